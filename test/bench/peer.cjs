// The baseline for one trace: a script that looks up its positions with the named library.
const { readFileSync } = require('node:fs');

const [library, mapPath, tracePath] = process.argv.slice(2);

async function openMap() {
  const json = readFileSync(mapPath, 'utf8');
  if (library === 'srcmap') {
    // Its lines are 0-based.
    const map = new (require('@srcmap/sourcemap-wasm').SourceMap)(json);
    return ({ line, column }) => {
      const found = map.originalPositionFor(line - 1, column);
      return { line: found.line + 1, column: found.column };
    };
  }
  if (library === 'source-map') {
    const consumer = await new (require('source-map').SourceMapConsumer)(json);
    return (position) => consumer.originalPositionFor(position);
  }
  const { TraceMap, originalPositionFor } = require('@jridgewell/trace-mapping');
  const map = new TraceMap(json);
  return (position) => originalPositionFor(map, position);
}

openMap().then((lookUp) => {
  const places = [...readFileSync(tracePath, 'utf8').matchAll(/:(\d+):(\d+)$/gm)];
  const found = places.map(([, line, column]) =>
    lookUp({ line: Number(line), column: column - 1 }),
  );
  console.log(JSON.stringify(found.map(({ line, column }) => [line, column + 1])));
});
