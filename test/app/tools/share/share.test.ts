import { describe, expect, test } from 'vitest';
import { decodeVisualiserLink } from '../../../../app/artifacts/shared/visualiser-link';
import EXAMPLES from '../../../../assets/lessons/examples.json';
import { callsOn } from '../../../support/calls';
import { engineOn, engineWith } from '../../../support/engine';
import { folderWith, writeFiles } from '../../../support/folders';
import { INLINED_CALL, mapOf, minify } from '../../../support/maps';
import { callsIn, linkOf, shareAndOpen } from '../../../support/sharing';

const SOURCE = 'export function greet(name: string) {\n  return `héllo 🌍 ` + name.trim();\n}\n';
const { code, map, placeOf } = minify(SOURCE, '../src/greet.ts', { charset: 'utf8' });
const AT_TRIM = `app.js:${placeOf('trim')}`;
const ONE_SEGMENT = [[[0, 0, 0, 0]]];
const inline = (json: object) =>
  `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(json)).toString('base64')}`;

/** Where each position of a bundle leads. */
async function answersOf({ workspace }, name: string, text: string) {
  const call = callsIn(workspace, name);
  const answers = [];
  for (const [line, { length }] of text.split('\n').entries()) {
    for (let column = 0; column < length; column++) {
      const link = await call('linkFromGenerated', { position: { line, column } });
      answers.push([link.match, link.original?.source.key, link.original?.position]);
    }
  }
  return answers;
}

describe('a shared file', () => {
  test('keeps a map that needs no change as it was written, faults included', async () => {
    const text = JSON.stringify({ ...map, mappings: 'AAAA,!!' }, null, 3);
    const { saved, build } = await shareAndOpen({ 'app.js': code, 'app.js.map': text });
    expect(build).toEqual({ name: 'app.js', code, map: text, chain: [] });
    expect(saved).toMatchObject({ fileName: 'app.mapscope', sources: 1, warnings: [] });
    expect(saved.bytes).toBe(Buffer.byteLength(saved.text));
  });

  test('holds sources from disk, and names those that were not found', async () => {
    const sources = ['../src/greet.ts', '../src/gone.ts', '../src/lost.ts'];
    const { saved, reader } = await shareAndOpen({
      'dist/app.js': code,
      'dist/app.js.map': { ...map, sources, sourcesContent: undefined },
      'src/greet.ts': SOURCE,
    });
    expect(saved.warnings).toEqual([
      'The text of src/greet.ts is not in the map, and is added from disk.',
      'The text of src/gone.ts and 1 other source was not found, so it is left out.',
    ]);
    expect(reader.frameAt(AT_TRIM)).toMatchObject({
      match: 'exact',
      original: { line: 2, function: 'greet' },
    });
  });

  const { sourcesContent, ...withoutText } = JSON.parse(EXAMPLES.chain['price.min.js.map']);
  const section = (line: number, fields: object) => ({ offset: { line, column: 0 }, ...fields });
  test.each([
    ['a chain', { 'price.min.js': '', ...EXAMPLES.chain }, '0/0'],
    [
      'a chain on disk',
      { 'price.min.js': '', ...EXAMPLES.chain, 'price.min.js.map': withoutText },
      '0/0',
    ],
    ['an index map', EXAMPLES.joined, '1'],
    ['scopes', INLINED_CALL, '0'],
    [
      'linked and nested sections',
      {
        'app.js': `${code}${code}`,
        'app.js.map': {
          version: 3,
          sections: [
            section(0, { url: 'parts/a.map' }),
            section(1, { map: { version: 3, sections: [section(0, { map })] } }),
          ],
        },
        'parts/a.map': map,
      },
      '1',
    ],
  ])('answers every position as the original did: %s', async (_, files, key) => {
    const { author, reader } = await shareAndOpen(files);
    const [[name, bundle]] = Object.entries(files);
    const text = bundle.split('//# ')[0];
    const answers = await answersOf(reader, name, text);
    expect(answers).toEqual(await answersOf(author, name, text));
    expect(answers.map(([, source]) => source)).toContain(key);
  });

  test('holds a map whose bundle is missing, and says so', async () => {
    const { saved, reader } = await shareAndOpen({ 'app.js.map': map });
    expect(saved.warnings).toEqual(['app.js is missing or is not text, so it is left out.']);
    expect(reader.frameAt(AT_TRIM).original.line).toBe(2);
  });

  test.each([
    [
      ['/home/dev/work/shop/src/a.ts', '/home/dev/work/shop/lib/b.ts'],
      ['shop/src/a.ts', 'shop/lib/b.ts'],
    ],
    [
      ['file:///Users/dev/a.ts', 'src/b.ts'],
      ['a.ts', 'src/b.ts'],
    ],
    [
      ['C:\\Users\\dev\\shop\\a.ts', 'file:///C:/Users/dev/shop/b.ts'],
      ['shop/a.ts', 'shop/b.ts'],
    ],
    [
      ['/builds/dev/shop/a.ts', '/opt/dev/node_modules/x/b.js'],
      ['shop/a.ts', 'node_modules/x/b.js'],
    ],
    [
      ['webpack:///home/dev/shop/a.ts', 'webpack://shop//home/dev/shop/b.ts'],
      ['shop/a.ts', 'shop/b.ts'],
    ],
    [
      [`${'../'.repeat(12)}home/dev/shop/a.ts`, '../home/banner/b.ts'],
      ['shop/a.ts', '../home/banner/b.ts'],
    ],
  ])('shortens the absolute paths in %j', async (sources, expected) => {
    const fields = { sources, sourcesContent: ['a', 'b'], file: '/home/dev/app.js' };
    const { saved, build } = await shareAndOpen({
      'app.js': 'a\n//# sourceMappingURL=file:///home/dev/app.js.map',
      'app.js.map': mapOf(ONE_SEGMENT, fields),
    });
    expect(JSON.parse(build.map).sources).toEqual(expected);
    expect(saved.text).not.toMatch(/dev|mapscope-test/);
    expect(saved.warnings).toEqual([]);
  });

  test('takes absolute paths out of sourceRoot and inline maps, at every stage', async () => {
    const inner = { ...map, sourceRoot: '/home/dev/shop/src', sources: ['greet.ts'] };
    const outer = mapOf(ONE_SEGMENT, {
      sources: ['mid.js'],
      sourcesContent: [code + inline(inner)],
    });
    const { saved, reader } = await shareAndOpen({ 'app.js': `x${inline(outer)}` });
    expect(saved.text).not.toMatch(/dev|base64/);
    expect(reader.frameAt('app.js:1:1').original.source).toBe('src/greet.ts');
  });

  test("warns of the build's own folder in a source's text", async () => {
    const folder = folderWith();
    const sourcesContent = [`import("${folder}/page.js")`];
    writeFiles(folder, { 'app.js': 'a', 'app.js.map': mapOf(ONE_SEGMENT, { sourcesContent }) });
    const { warnings } = await callsIn((await engineOn([folder])).workspace)('shareAsLink');
    expect(warnings).toEqual([expect.stringContaining('still mentions /')]);
  });

  test('warns of a path that is part of the code', async () => {
    const { saved } = await shareAndOpen({
      'app.js': 'jsxDEV({ fileName: "/home/dev/shop/a.tsx" })',
      'app.js.map': mapOf(ONE_SEGMENT, { sources: ['/home/dev/shop/a.tsx'], sourcesContent: [''] }),
    });
    expect(saved.warnings).toEqual([expect.stringContaining('still mentions /home/dev,')]);
  });
});

describe('a copied link', () => {
  test('counts UTF-8 bytes, and holds the sources from disk', async () => {
    const call = await callsOn({
      'dist/app.js': code,
      'dist/app.js.map': { ...map, sourcesContent: undefined },
      'src/greet.ts': SOURCE,
    });
    const { text } = await call('shareAsLink');
    const written = decodeVisualiserLink(text).map;
    expect(JSON.parse(written)).toEqual({ ...map, file: 'app.js' });
    expect(text).toBe(linkOf(code, written));
  });

  test('flattens a chain, since the visualiser reads one map', async () => {
    const { workspace } = await engineWith(EXAMPLES.chain);
    const { text } = await callsIn(workspace, 'price.min.js')('shareAsLink');
    const { sources, sourcesContent } = JSON.parse(EXAMPLES.chain['price.js.map']);
    expect(JSON.parse(decodeVisualiserLink(text).map)).toMatchObject({ sources, sourcesContent });
  });

  test('warns when it is long, and needs the bundle', async () => {
    const long = await callsOn({ 'app.js': code + ' '.repeat(30_000), 'app.js.map': map });
    expect((await long('shareAsLink')).warnings).toEqual([expect.stringContaining('may cut off')]);
    const alone = await callsOn({ 'app.js.map': map });
    await expect(alone('shareAsLink')).rejects.toThrow('app.js is missing or is not text');
  });
});
