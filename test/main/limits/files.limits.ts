import { truncateSync, watch } from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, vi } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { watchFolders } from '../../../main/files/watch-folders';
import { engineOn, engineWith } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { zipOf } from '../../support/zip';
import { limitTest, lowerLimits, numbered, resultTextFor, times } from './limit-test';

// A system may have fewer watchers to give than the limit.
vi.mock('node:fs', async (importOriginal) => {
  const watcher = { on: () => watcher, close: () => undefined };
  return { ...(await importOriginal()), watch: vi.fn(() => watcher) };
});

const padded = (bytes: number, source = 'a.ts') =>
  JSON.stringify(mapOf([[[0, 0, 0, 0]]], { sources: [source] })) + ' '.repeat(bytes);
const [MAP, BOMB] = [padded(0), padded(2 ** 20)];

/** Sets the unpacked size that each entry declares. */
function declaring(size: number, zip: Buffer) {
  for (let at = zip.indexOf('PK\x01\x02'); at !== -1; at = zip.indexOf('PK\x01\x02', at + 1))
    zip.writeUInt32LE(size, at + 24);
  return zip;
}

limitTest('fileBytes', 'a huge file or entry is refused unread', async () => {
  const folder = folderWith({ 'app.js.map': MAP });
  truncateSync(`${folder}/app.js.map`, LIMITS.fileBytes + 1);
  const { workspace, frameAt } = await engineOn([folder]);
  const said = JSON.stringify([[...workspace.roots.values()], frameAt('app.js:1:1')]);
  expect(said).toContain('larger than the limit of 1 GiB');
  const huge = declaring(LIMITS.fileBytes + 1, zipOf({ 'app.js.map': MAP }));
  expect(await resultTextFor({ 'a.zip': huge })).toContain('larger than the limit of 1 GiB');
  const understated = declaring(10, zipOf({ 'app.js.map': BOMB }));
  expect(await resultTextFor({ 'a.zip': understated })).toContain('cannot be unpacked');
});

limitTest('fileBytes', 'nothing is unpacked past it, or twice', async () => {
  lowerLimits({ fileBytes: 65_536 });
  for (const files of [
    { 'app.js.map.gz': gzipSync(BOMB) },
    { 'app.js.map.br': brotliCompressSync(BOMB) },
    { 'app.js.map': brotliCompressSync(BOMB) },
    { 'a.zip': zipOf({ 'app.js.map': BOMB }) },
    { 'a.zip': zipOf({ 'app.js.map.gz': gzipSync(BOMB) }) },
  ])
    expect(await resultTextFor(files)).toContain('unpacked, is larger than the limit of 64 KiB');

  const inline = `data:application/json;base64,${gzipSync(BOMB).toString('base64')}`;
  for (const files of [
    { 'app.js.map.gz': gzipSync(gzipSync(BOMB)) },
    { 'app.js': `run();\n//# sourceMappingURL=${inline}` },
  ])
    expect(await resultTextFor(files)).toContain('cannot be used as a source map');

  const sections = Array(5).fill({ offset: { line: 0, column: 0 }, url: 'part.gz' });
  const linked = { 'app.js.map': { version: 3, sections }, 'part.gz': gzipSync(padded(30_000)) };
  expect(await resultTextFor(linked)).toContain(
    'sections link to is larger than the limit of 64 KiB',
  );
});

limitTest('textBytes', 'a long source is refused', async () => {
  lowerLimits({ textBytes: 49_152 });
  const map = mapOf([[[0, 0, 0, 0]]], { sourcesContent: ['a'.repeat(50_000)] });
  expect(await resultTextFor({ 'app.js.map': map })).toContain(
    'text is larger than the limit of 48 KiB',
  );
});

limitTest('archiveBytes', 'many large entries are refused', async () => {
  const zip = declaring(LIMITS.fileBytes, zipOf(numbered(17, (at) => [`${at}.map`, MAP])));
  expect(await resultTextFor({ 'a.zip': zip })).toContain('larger than the limit of 16 GiB');
});

limitTest(
  'archiveDepth',
  'deep folders are refused, and an inner archive is not opened',
  async () => {
    const deep = zipOf({ [`${'a/'.repeat(30_000)}app.js.map`]: MAP });
    expect(await resultTextFor({ 'a.zip': deep })).toContain('nest deeper than the limit of 100');
    const nested = zipOf({ 'b.zip': zipOf({ 'inner.js.map': MAP }), 'outer.js.map': MAP });
    const { workspace } = await engineWith({ 'a.zip': nested });
    expect(workspace.catalog.builds.map(({ id }) => id.split('!/')[1])).toEqual(['outer.js.map']);
  },
);

limitTest('buildBytes', 'a chain of large maps stops', async () => {
  lowerLimits({ buildBytes: 131_072 });
  const chain = numbered(5, (at) => [`${at || 'app'}.js.map`, padded(60_000, `${at + 1}.js`)]);
  expect(await resultTextFor(chain)).toContain(
    'build has read is larger than the limit of 128 KiB',
  );
});

limitTest('projectLevels', 'a source is found only in a project that is near', async () => {
  const nameAt = async (levels: number) => {
    const output = 'out/'.repeat(levels);
    const root = folderWith({
      'package.json': {},
      'a.js': 'function shout() { run(); }',
      [`${output}app.js.map`]: mapOf([[[0, 0, 0, 19]]], { sourceRoot: '../'.repeat(levels) }),
    });
    return (await engineOn([`${root}/${output}`])).frameAt('app.js:1:1').original.function;
  };
  expect(await nameAt(LIMITS.projectLevels)).toBe('shout');
  expect(await nameAt(LIMITS.projectLevels + 1)).toBeNull();
});

limitTest('watchedFolders', 'further folders get no watcher', () => {
  const folders = times(100_000, (at) => `/builds/${at}`);
  watchFolders('/builds', folders, () => undefined)();
  const watched = vi.mocked(watch).mock.calls.map(([folder]) => folder);
  expect(watched).toEqual(['/', ...folders.slice(0, LIMITS.watchedFolders)]);
});
