// Prints the milliseconds that trace-mapping takes to read, parse and decode a map.
const { readFileSync } = require('node:fs');
const { decodedMappings, TraceMap } = require('@jridgewell/trace-mapping');

const started = performance.now();
decodedMappings(new TraceMap(readFileSync(process.argv[2], 'utf8')));
console.log(performance.now() - started);
