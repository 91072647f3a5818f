// Compares what Mapscope decodes with the golden files of tc39/source-map-tests, in the given folder.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unwrap } from '../../app/base/failure';
import { START } from '../../app/base/position';
import { debugIdOfMap } from '../../app/maps/debug-id';
import { readMap } from '../../app/maps/read-map';
import { readMapJson } from '../../app/maps/read-map-json';

/** Some of those files have a comma before a closing brace, which JSON does not allow. */
function readJsonText(path: string) {
  return readFileSync(path, 'utf8').replace(/,(\s*\})/g, '$1');
}

function decode(path: string) {
  const map = readMap(readMapJson(Buffer.from(readJsonText(path))), {
    rangeEncoding: 'auto',
    readLinked: readFileSync,
  });
  const scopes = unwrap(map.sections[0].scopes());
  const sources = map.sources.map((source) => ({
    url: source.name,
    content: source.embeddedText(),
    ignored: source.ignored,
    scope: scopes ? (scopes.original[source.index]?.[0] ?? null) : undefined,
  }));
  const inOrder = (scope) => [scope, ...scope.children.flatMap(inOrder)];
  const definitions = scopes?.original.flat().flatMap(inOrder);
  const asGolden = ({ definition, isStackFrame, isHidden, children, ...range }) => ({
    ...range,
    definitionIndex: definition && definitions.indexOf(definition),
    stackFrameType: isStackFrame ? (isHidden ? 'hidden' : 'original') : 'none',
    children: children.map(asGolden),
  });
  const mappings = [...map.mappingsFrom(START)].map(({ start }) => start);
  const debugId = debugIdOfMap(map.json) ?? undefined;
  return JSON.parse(
    JSON.stringify({
      file: map.file,
      sources,
      mappings,
      ranges: scopes?.ranges.map(asGolden),
      debugId,
    }),
  );
}

const folder = process.argv[2];
const goldens = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.golden'),
);
assert.ok(goldens.length > 0, `${folder} has no golden files`);
for (const name of goldens) {
  const golden = join(folder, name);
  assert.deepEqual(
    { name, ...decode(golden.replace(/\.golden$/, '')) },
    { name, ...JSON.parse(readJsonText(golden)) },
  );
}
console.log(`goldens: ${goldens.length} passed, 0 failed`);
