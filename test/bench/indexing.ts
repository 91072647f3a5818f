import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'pathe';
import { LocalEngine } from '../../main/engine/local-engine';
import { writeFiles } from '../support/folders';
import { minify } from '../support/maps';
import { median } from './measure';

const FOLDER = resolve('.cache/bench/debug-ids');
const RELEASES = 50;
const CHUNKS = 100;

function createReleases() {
  const source = readFileSync(
    'node_modules/monaco-editor/esm/vs/editor/common/model/textModel.js',
    'utf8',
  );
  const { code, map } = minify(source);
  for (let release = 0; release < RELEASES; release++) {
    for (let chunk = 0; chunk < CHUNKS; chunk++) {
      const debugId = crypto.randomUUID();
      writeFiles(`${FOLDER}/${release}`, {
        [`${chunk}.js`]: `${code}//# debugId=${debugId}\n//# sourceMappingURL=${chunk}.js.map\n`,
        [`${chunk}.js.map`]: { ...map, debugId },
      });
    }
  }
}

/** The plain way to learn each map's debug ID. */
function parseEveryMap() {
  const names = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.map'),
  );
  return names.map((name) => JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8')).debugId);
}

async function seconds(work: () => unknown) {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

export async function benchIndexing() {
  if (!existsSync(`${FOLDER}/${RELEASES - 1}/${CHUNKS - 1}.js.map`)) createReleases();
  const rounds = [];
  for (let round = 0; round < 3; round++) {
    const engine = new LocalEngine();
    const open = () => engine.open(FOLDER, 'artifacts');
    let ids: string[];
    rounds.push([
      await seconds(open),
      await seconds(open),
      await seconds(() => (ids = parseEveryMap())),
    ]);
    assert.ok(
      ids.length === RELEASES * CHUNKS &&
        ids.every((id) => engine.workspace.catalog.byDebugId(id).length === 1),
    );
  }
  const times = [0, 1, 2].map((at) => median(rounds.map((round) => round[at])));
  console.log('| 5,000 bundles with their maps | Time | Against parsing |\n|---|---|---|');
  for (const [at, title] of [
    'First opening',
    'Second opening',
    'Parsing every map for its debug ID',
  ].entries()) {
    console.log(`| ${title} | ${times[at].toFixed(2)} s | ${(times[at] / times[2]).toFixed(2)}× |`);
  }
}
