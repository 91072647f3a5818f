// The baseline for `--filter`: a script that rewrites only positions, with trace-mapping and one
// map.
const { createReadStream, readFileSync } = require('node:fs');
const { createInterface } = require('node:readline');
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');

const [mapPath, logPath] = process.argv.slice(2);
const map = new TraceMap(readFileSync(mapPath, 'utf8'));

function rewrite(_, line, column) {
  const found = originalPositionFor(map, { line: Number(line), column: column - 1 });
  return `(${found.source}:${found.line}:${found.column + 1})`;
}

let pending = '';
createInterface(createReadStream(logPath))
  .on('line', (line) => {
    pending += `${line.replace(/https:\S+:(\d+):(\d+)/, rewrite)}\n`;
    if (pending.length < 65_536) return;
    process.stdout.write(pending);
    pending = '';
  })
  .on('close', () => process.stdout.write(pending));
