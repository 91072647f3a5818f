// The usual script: parse the profile, look each frame up in one known map, and print it again.
const { readFileSync, writeFileSync } = require('node:fs');
const { TraceMap, originalPositionFor } = require('@jridgewell/trace-mapping');

const [mapPath, input, output] = process.argv.slice(2);
const map = new TraceMap(readFileSync(mapPath, 'utf8'));
const profile = JSON.parse(readFileSync(input, 'utf8'));
for (const { callFrame } of profile.nodes) {
  if (!callFrame.url) continue;
  const { lineNumber, columnNumber } = callFrame;
  const found = originalPositionFor(map, { line: lineNumber + 1, column: columnNumber });
  if (!found.source) continue;
  callFrame.functionName = found.name ?? callFrame.functionName;
  callFrame.url = found.source;
  callFrame.lineNumber = found.line - 1;
  callFrame.columnNumber = found.column;
}
writeFileSync(output, JSON.stringify(profile));
