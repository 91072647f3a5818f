import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { unwrap } from '../../../app/base/failure';
import { LIMITS } from '../../../app/base/limits';
import { answerCall } from '../../../app/engine/engine';
import { callsOn } from '../../support/calls';
import { engineOn } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { zipOf } from '../../support/zip';
import { limitTest, lowerLimits, numbered, retainedBytes, times } from './limit-test';

const MEBIBYTE = 2 ** 20;
const BUDGET = 16 * MEBIBYTE;
/** The engine's own bounded caches, and its code as that is compiled. */
const SLACK = 6 * MEBIBYTE;
const MAP = mapOf([[[0, 0, 0, 0]]]);
const START = { line: 0, column: 0 };

/** How much more is held after some calls about each build in a folder. */
async function growthFrom(folder: string, calls: Array<[method: string, request: object]>) {
  const { workspace } = await engineOn([folder]);
  const before = retainedBytes();
  for (const { id: build } of workspace.catalog.builds) {
    for (const [method, request] of calls)
      unwrap(await answerCall(workspace, method, { build, ...request }));
  }
  const growth = retainedBytes() - before;
  expect(workspace.catalog.builds).not.toEqual([]);
  return growth;
}

limitTest('cacheBytes', 'bundles count with their decoded text', async () => {
  lowerLimits({ cacheBytes: BUDGET });
  const code = `// →\n${'run();\n'.repeat(200_000)}`;
  const folder = folderWith({
    ...numbered(20, (at) => [`${at}.js`, code]),
    ...numbered(20, (at) => [`${at}.js.map`, MAP]),
  });
  const growth = await growthFrom(folder, [['excerpt', { source: null, around: START }]]);
  expect(growth).toBeLessThan(BUDGET + SLACK);
});

limitTest('cacheBytes', 'maps count with their decoded sources', async () => {
  lowerLimits({ cacheBytes: BUDGET });
  const map = { ...MAP, sourcesContent: [`// →\n${'run(argument);\n'.repeat(100_000)}`] };
  const folder = folderWith(numbered(20, (at) => [`${at}.js.map`, map]));
  const growth = await growthFrom(folder, [['excerpt', { source: '0', around: START }]]);
  expect(growth).toBeLessThan(BUDGET + SLACK);
});

/** Each source has 10,000 mappings. */
function indexedMap(sources: number) {
  const lines = times(sources, (source) => times(10_000, (at) => [at, source, at >> 2, at & 3]));
  return mapOf(lines, { sources: times(sources, (at) => `${at}.ts`) });
}

limitTest('cacheBytes', 'reverse indexes count, of many builds and of one', async () => {
  lowerLimits({ cacheBytes: BUDGET });
  const link = (source: number) => ['linkFromSource', { source: String(source) }];
  const many = folderWith(numbered(20, (at) => [`${at}.js.map`, indexedMap(1)]));
  expect(await growthFrom(many, [link(0)])).toBeLessThan(BUDGET + SLACK);
  const one = folderWith({ 'app.js.map': indexedMap(20) });
  expect(await growthFrom(one, times(20, link))).toBeLessThan(BUDGET + SLACK);
});

limitTest(
  'heldArchiveBytes',
  'an archive that was dropped is read again, unless it changed',
  async () => {
    lowerLimits({ heldArchiveBytes: BUDGET });
    const padding = randomBytes(2 * MEBIBYTE);
    const folder = folderWith(
      numbered(24, (at) => [`${10 + at}.zip`, zipOf({ [`${at}.js.map`]: MAP, padding })]),
    );
    const before = retainedBytes();
    const { frameAt } = await engineOn([folder]);
    expect(retainedBytes() - before).toBeLessThan(BUDGET + SLACK);
    expect(frameAt('0.js:1:1').original.source).toBe('a.js');
    writeFileSync(`${folder}/11.zip`, zipOf({ '1.js.map': { ...MAP, sources: ['other.js'] } }));
    expect(frameAt('1.js:1:1').reasons[0].text).toContain(
      'has changed or gone since it was opened',
    );
  },
);

async function examples() {
  const call = await callsOn({ 'app.js.map': MAP });
  const put = (folder: string, files: object[]) => call('putInMemory', { folder, files });
  return { call, put };
}

limitTest('memoryBytes', 'a large example is refused', async () => {
  const { put } = await examples();
  const text = 'é'.repeat(LIMITS.memoryBytes / 2);
  await put('full', [{ name: 'a.txt', text }]);
  const past = put('past', [{ name: 'a.txt', text: `${text}a` }]);
  await expect(past).rejects.toThrow('larger than the limit of 8 MiB');
});

limitTest('memoryFiles', 'an example of many files is refused', async () => {
  const { put } = await examples();
  const files = times(LIMITS.memoryFiles + 1, (at) => ({ name: `${at}.txt`, text: '' }));
  await put('full', files.slice(1));
  await expect(put('past', files)).rejects.toThrow('at most 32 files');
});

limitTest('memoryFolders', 'the example that was used least recently makes room', async () => {
  const { call, put } = await examples();
  const files = [{ name: 'a.js.map', text: JSON.stringify(MAP) }];
  const ids = [];
  for (let at = 0; at < LIMITS.memoryFolders; at++) ids.push((await put(`f${at}`, files))[0].id);
  await call('listSources', { build: ids[0] });
  await put('one-more', files);
  await expect(call('listSources', { build: ids[1] })).rejects.toThrow('no longer loaded');
  expect(await call('listSources', { build: ids[0] })).toHaveLength(1);
});
