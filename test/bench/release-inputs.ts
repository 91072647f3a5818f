import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import { FOLDER, monacoInput, traceOf } from './inputs';

const RELEASES = 100;
const CRASHED = 50;
const EDITS_PER_RELEASE = 5;
/** Multiples of the golden ratio spread the edits evenly, in no order. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** The usual build, to which statements can be added. */
function editableBuild(bundlePath: string, mapPath: string) {
  let code = readFileSync(bundlePath, 'utf8');
  const map = JSON.parse(readFileSync(mapPath, 'utf8'));
  const lines = decode(map.mappings);
  const [segments] = lines;

  /** Adds a call before a `let`. The source gets it at its end, where it moves no mapping. */
  function addStatement(edit: number) {
    const statement = `track("${'x'.repeat(edit % 61)}",${edit});`;
    const from = Math.floor(((edit * GOLDEN_RATIO) % 1) * segments.length);
    const at = segments.findLastIndex(
      ([column], index) => index <= from && code.startsWith(';let ', column - 1),
    );
    const [column, source] = segments[at];
    code = code.slice(0, column) + statement + code.slice(column);
    for (let later = at; later < segments.length; later++) segments[later][0] += statement.length;
    map.sourcesContent[source] += `\n${statement}\n`;
  }
  return {
    addStatement,
    code: () => code,
    map: () => JSON.stringify({ ...map, mappings: encode(lines) }),
  };
}

/**
 * A hundred releases with the same file names, each a few edits after the last, and a crash in the
 * middle one. No two share a file. The folder without bundles holds hard links to the same maps.
 */
export async function releasesInput() {
  const folder = `${FOLDER}/releases`;
  const input = {
    withBundles: `${folder}/with-bundles`,
    mapsOnly: `${folder}/maps-only`,
    crashed: `1.${CRASHED}.0`,
    trace: `${folder}/trace.txt`,
  };
  if (existsSync(input.trace)) return input;

  rmSync(folder, { recursive: true, force: true });
  const usual = await monacoInput('Usual', 1);
  const build = editableBuild(usual.bundle, usual.map);
  let trace = '';
  for (let release = 0; release < RELEASES; release++) {
    for (let edit = 1; edit <= EDITS_PER_RELEASE; edit++)
      build.addStatement(release * EDITS_PER_RELEASE + edit);
    const [full, bare] = [input.withBundles, input.mapsOnly].map((all) => `${all}/1.${release}.0`);
    for (const path of [full, bare]) mkdirSync(path, { recursive: true });
    writeFileSync(`${full}/app.js`, build.code());
    writeFileSync(`${full}/app.js.map`, build.map());
    linkSync(`${full}/app.js.map`, `${bare}/app.js.map`);
    if (release === CRASHED) trace = traceOf(build.code());
  }
  writeFileSync(input.trace, trace);
  return input;
}
