import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { engineWith } from '../../support/engine';
import { mapOf } from '../../support/maps';
import { zipOf } from '../../support/zip';

// At their real size, these limits take gigabytes to reach.
vi.mock('../../../app/api/limits', async (importOriginal) => {
  const real = await importOriginal<typeof import('../../../app/api/limits')>();
  const lowered = { fileBytes: 65_536, textBytes: 49_152, buildBytes: 131_072, sectionCount: 50 };
  return { ...real, LIMITS: { ...real.LIMITS, ...lowered } };
});

const padded = (bytes: number, source = 'a.ts') =>
  JSON.stringify(mapOf([[[0, 0, 0, 0]]], { sources: [source] })) + ' '.repeat(bytes);
const BOMB = padded(2 ** 20);
const sectionsOf = (count: number, section: object) => ({
  version: 3,
  sections: Array(count).fill({ offset: { line: 0, column: 0 }, ...section }),
});
const inline = (bytes: Buffer) =>
  `run();\n//# sourceMappingURL=data:application/json;base64,${bytes.toString('base64')}`;
const chain = [0, 1, 2, 3, 4].map((at) => [
  `${at || 'app'}.js.map`,
  padded(60_000, `${at + 1}.js`),
]);

test.each([
  ['gzip', { 'app.js.map.gz': gzipSync(BOMB) }, /unpacked, is larger than the limit of 64 KiB/],
  ['brotli', { 'app.js.map.br': brotliCompressSync(BOMB) }, /larger than the limit of 64 KiB/],
  ['unmarked brotli', { 'app.js.map': brotliCompressSync(BOMB) }, /larger than the limit of 64/],
  ['an entry', { 'a.zip': zipOf({ 'app.js.map': BOMB }) }, /larger than the limit of 64 KiB/],
  ['gzip in an entry', { 'a.zip': zipOf({ 'app.js.map.gz': gzipSync(BOMB) }) }, /limit of 64 KiB/],
  ['gzip in gzip', { 'app.js.map.gz': gzipSync(gzipSync(BOMB)) }, /cannot be used as a source map/],
  ['inline gzip', { 'app.js': inline(gzipSync(BOMB)) }, /cannot be used as a source map/],
  [
    'one file linked many times',
    { 'app.js.map': sectionsOf(5, { url: 'part.gz' }), 'part.gz': gzipSync(padded(30_000)) },
    /sections link to is larger than the limit of 64 KiB/,
  ],
  [
    'sections that hold nothing',
    { 'app.js.map': sectionsOf(51, { map: { sections: [] } }) },
    /more sections than the limit of 50/,
  ],
  ['a chain of large maps', Object.fromEntries(chain), /build has read is larger than the limit/],
  [
    'a long text',
    { 'app.js.map': mapOf([[[0, 0, 0, 0]]], { sourcesContent: ['a'.repeat(50_000)] }) },
    /text is larger than the limit of 48 KiB/,
  ],
])('%s is not unpacked past the limit', async (_, files, why) => {
  const frame = (await engineWith(files)).frameAt('app.js:1:1');
  expect(frame.reasons.map(({ text }) => text).join('\n')).toMatch(why);
});

test('an archive inside another is not opened', async () => {
  const inner = zipOf({ 'inner.js.map': padded(0) });
  const { workspace } = await engineWith({
    'a.zip': zipOf({ 'b.zip': inner, 'outer.js.map': padded(0) }),
  });
  expect(workspace.catalog.builds.map(({ id }) => id.split('!/')[1])).toEqual(['outer.js.map']);
});
