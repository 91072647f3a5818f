import { truncateSync } from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { codes, engineOn, engineWith, lookUpIn, problemsIn } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';

const map = mapOf(
  [
    [
      [0, 0, 0, 0],
      [4, 0, 1023, 2, 0],
    ],
  ],
  { names: ['größe'], sources: ['src/ü.js'] },
);
const text = JSON.stringify(map);
const ANSWER = {
  match: 'exact',
  original: { source: 'src/ü.js', line: 1024, column: 3, name: 'größe' },
};
const utf16 = (content: string) => Buffer.from(content, 'utf16le');
const escapeAll = (content: string) =>
  content.replace(/./g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);

test.each([
  ['with a byte-order mark', `\uFEFF${text}`],
  ['in UTF-16', utf16(`\uFEFF${text}`)],
  ['in big-endian UTF-16 with no mark', utf16(text).swap16()],
  ['indented, with CRLF', JSON.stringify(map, null, '\t').replaceAll('\n', '\r\n')],
  ['with its keys reversed', Object.fromEntries(Object.entries(map).reverse())],
  ['with escaped slashes', text.replaceAll('/', '\\/')],
  [
    'with every string escaped',
    text.replace(/"([^"]*)"/g, (_, content) => `"${escapeAll(content)}"`),
  ],
  ['behind a guard line', `)]}' ignore this\n${text}`],
  ['with fields that look like its own', { x_note: { mappings: 'AAAA', sources: ['"]'] }, ...map }],
  ['in gzip', gzipSync(text)],
  ['in brotli', brotliCompressSync(text)],
])('a map saved %s is read, and is valid', (_, content) => {
  expect(map.mappings).toContain('/');
  expect(lookUpIn({ 'app.js.map': content })('1:5')).toMatchObject(ANSWER);
  expect(problemsIn({ 'app.js.map': content }).map(({ code }) => code)).toEqual(['source-missing']);
});

const sized = (bytes: Buffer) => Buffer.concat([Buffer.from([bytes.length]), bytes]);
const wasmLinking = (url: string) =>
  Buffer.concat([
    Buffer.from('\0asm\x01\0\0\0\x01\x01\0\0'),
    sized(Buffer.concat([sized(Buffer.from('sourceMappingURL')), sized(Buffer.from(url))])),
  ]);

test.each([
  [
    'a comment',
    'app.js',
    'f();g()\n//# sourceMappingURL=maps/the%20map.map?v=2\n\n// a last remark\n',
  ],
  ['an old comment', 'app.js', 'f();g()//@ sourceMappingURL=maps/the%20map.map'],
  [
    'a comment in UTF-16',
    'app.js',
    utf16(`\uFEFFf();g()${'\n'.repeat(5000)}//# sourceMappingURL=maps/the%20map.map`),
  ],
  [
    'a compressed comment',
    'app.js.gz',
    gzipSync('f();g()\n//# sourceMappingURL=maps/the%20map.map'),
  ],
  ['a CSS comment', 'app.css', 'a{b:c}\n/*# sourceMappingURL=maps/the%20map.map */\n'],
  ['a wasm section', 'app.wasm', wasmLinking('maps/the map.map')],
  [
    'a base64 data URL',
    'app.js',
    `f();g()\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${Buffer.from(text + ' '.repeat(9000)).toString('base64')}\n`,
  ],
  [
    'a percent-encoded data URL',
    'app.js',
    `f();g()\n//# sourceMappingURL=data:application/json,${encodeURIComponent(text)}`,
  ],
])('a map is found through %s', (_, name, bundle) => {
  expect(lookUpIn({ [name]: bundle, 'maps/the map.map': map })('1:5')).toMatchObject(ANSWER);
});

test('a link inside a string does not count, and the map beside the bundle does', () => {
  const bundle = 'f();g(`\n//# sourceMappingURL=other.map\n`)';
  expect(
    lookUpIn({ 'app.js': bundle, 'other.map': mapOf([]), 'app.js.map.gz': gzipSync(text) })('1:5'),
  ).toMatchObject(ANSWER);
});

test.each([
  ['html-page', '\n<!DOCTYPE html><title>404</title>'],
  ['xml-page', '<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>'],
  ['git-lfs-pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n'],
  ['empty-file', ''],
  ['truncated-json', text.slice(0, -9)],
  ['invalid-json', text.replace(',', ';')],
  ['not-a-map', '{"message":"Not Found"}'],
  ['invalid-gzip', gzipSync(text).subarray(0, 30)],
])('a file that is not a map gets its own error: %s', async (code, content) => {
  expect(codes((await engineWith({ 'app.js.map': content })).frameAt('app.js:1:5'))).toEqual([
    code,
  ]);
});

test('a .json file that is opened by itself is taken for a map, whatever is in it', () => {
  expect(lookUpIn({ 'saved.json': text })('1:5')).toMatchObject(ANSWER);
  expect(() => lookUpIn({ 'saved.json': `// a remark\n${text}` })('1:5')).toThrow(
    'It starts with "// a remark',
  );
});

test('a wasm frame is looked up by its offset', async () => {
  const { frameAt } = await engineWith({ 'app.wasm': wasmLinking('other.map'), 'other.map': map });
  expect(frameAt('mix (https://example.com/app.wasm:wasm-function[3]:0x4)')).toMatchObject({
    generated: { line: null, wasmOffset: 4 },
    match: 'exact',
    original: { line: 1024 },
  });
  expect(codes(frameAt('wasm://wasm/8ce27fde:wasm-function[3]:0x4'))[0]).toBe('no-file-name');
});

test('a map past the size limit is refused without being read', async () => {
  const folder = folderWith({ 'app.js.map': text });
  truncateSync(`${folder}/app.js.map`, 2 ** 30 + 1);
  expect((await engineOn([folder])).frameAt('app.js:1:5').reasons[0].text).toContain(
    'larger than the limit of 1 GiB',
  );
});

test('sections past the depth limit are refused', () => {
  const nest = (depth: number) =>
    depth === 0
      ? map
      : { version: 3, sections: [{ offset: { line: 0, column: 0 }, map: nest(depth - 1) }] };
  expect(lookUpIn({ 'a.map': nest(100) })('1:5')).toMatchObject(ANSWER);
  expect(() => lookUpIn({ 'a.map': nest(101) })('1:5')).toThrow('deeper than the limit of 100');
});
