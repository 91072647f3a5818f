import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stageId } from '../../../../app/api/stage-id';
import { callsOnFile } from '../../../support/file-calls';
import { mapOf, minify } from '../../../support/maps';

const LINK = '//# sourceMappingURL=app.js.map';

function sizeOf(bundle: string | Uint8Array, map: object) {
  return callsOnFile({ 'app.js': bundle, 'app.js.map': map }).call('size');
}

/** The bytes of each file and each kind of overhead. Checks every sum on the way. */
function leaves(node, found = {}) {
  if (node.children.length === 0 && node.kind !== 'bundle')
    found[node.file?.path ?? node.kind] = node.bytes;
  else expect(node.children.reduce((sum, { bytes }) => sum + bytes, 0)).toBe(node.bytes);
  for (const child of node.children) leaves(child, found);
  return found;
}

/** One line with ten bytes from each source. */
function sizeOfSources(sources: string[]) {
  const segments = sources.map((_, index) => [index * 10, index, 0, 0]);
  return sizeOf('x'.repeat(sources.length * 10), mapOf([segments], { sources }));
}

describe('the bytes of a text', () => {
  const code = fc.string({
    unit: fc.constantFrom('a', ' ', 'é', '商', '😀', '€'),
    minLength: 1,
    maxLength: 5,
  });
  const piece = fc.record({ code, source: fc.option(fc.nat(2)) });
  const line = fc.record({
    indent: fc.constantFrom('', '  '),
    pieces: fc.array(piece, { minLength: 1, maxLength: 120, size: 'max' }),
    end: fc.constantFrom('\n', '\r\n', '\r', '\u2028'),
  });

  test('go to the sources that a bundle was put together from', async () => {
    const shape = fc.record({
      isWide: fc.boolean(),
      hasMark: fc.boolean(),
      isReversed: fc.boolean(),
      isIndexed: fc.boolean(),
    });
    const property = fc.asyncProperty(
      fc.array(line, { maxLength: 8 }),
      shape,
      async (lines, shape) => {
        const sources = ['a.js', 'lib/b.js', 'lib/deep/c.js'];
        const expected = {};
        const parts: Buffer[] = [];
        const write = (owner: string, text: string) => {
          if (text === '') return;
          parts.push(Buffer.from(text, shape.isWide ? 'utf16le' : 'utf8'));
          expected[owner] = (expected[owner] ?? 0) + parts.at(-1).length;
        };
        if (shape.hasMark || shape.isWide) write('byte-order-mark', '\uFEFF');
        const decoded = lines.map(({ indent, pieces, end }) => {
          write('unmapped', indent);
          let column = indent.length;
          const segments = pieces.map(({ code, source }) => {
            write(sources[source] ?? 'unmapped', code);
            column += code.length;
            return source === null ? [column - code.length] : [column - code.length, source, 0, 0];
          });
          write('line-ends', end);
          return shape.isReversed ? segments.reverse() : segments;
        });
        write('map-comment', LINK);
        const sections = decoded.map((segments, line) => ({
          offset: { line, column: 0 },
          map: mapOf([segments], { sources }),
        }));
        const map = shape.isIndexed ? { version: 3, sections } : mapOf(decoded, { sources });
        const { root } = await sizeOf(Buffer.concat(parts), map);
        expect(leaves(root)).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });

  test('add up to the file, whatever it and its map hold', async () => {
    const byte = fc.oneof(
      fc.nat(255),
      fc.constantFrom(0, 10, 13, 0xe2, 0x80, 0xa8, 0xf0, 0xff, 0xfe),
    );
    const mappings = fc.array(
      fc.constantFrom('A', 'CAAA', 'KAAA', 'FAAA', 'ECAA', 'EDAA', 'ggBAAA', '!', ';', ';'),
    );
    const property = fc.asyncProperty(
      fc.array(byte, { minLength: 1, maxLength: 60 }),
      mappings,
      async (bytes, parts) => {
        const { root } = await sizeOf(Uint8Array.from(bytes), {
          version: 3,
          sources: ['a.js'],
          mappings: parts.join(),
        });
        expect(Object.values(leaves(root)).every((size) => size > 0)).toBe(true);
        expect(root.bytes).toBe(bytes.length);
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 250 });
  });

  test('count a malformed sequence as the one column that an engine sees', async () => {
    const bundle = Uint8Array.of(0x61, 0xe2, 0x82, 0xff, 0x62, 0x63);
    const map = mapOf(
      [
        [
          [0, 0, 0, 0],
          [3, 1, 0, 0],
        ],
      ],
      { sources: ['a.js', 'b.js'] },
    );
    expect(leaves((await sizeOf(bundle, map)).root)).toEqual({ 'a.js': 4, 'b.js': 2 });
  });

  test('stay with a range mapping past the end of its line', async () => {
    const map = mapOf([[[0, 0, 0, 0]], [[3]]], { rangeMappings: 'A' });
    expect(leaves((await sizeOf('ab\ncdefg', map)).root)).toEqual({
      'a.js': 5,
      'line-ends': 1,
      unmapped: 2,
    });
  });

  test('include an inline map', async () => {
    const comment = `/*# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(mapOf([[[0, 0, 0, 0]]])))} */`;
    const { root } = await callsOnFile({ 'app.css': `a{top:0}${comment}` }).call('size');
    expect(root.children).toMatchObject([
      { name: '(inline map)', bytes: comment.length },
      { name: 'a.js', bytes: 8 },
    ]);
  });
});

test('a chain leads to the first sources, and each stage has its own sizes', async () => {
  const compiled = minify(
    'export function area(box: Box) {\n  return box.width * box.height;\n}',
    'area.ts',
    { minify: false },
  );
  const minified = minify(compiled.code, 'area.js');
  const { build, call } = callsOnFile({
    'min.js': minified.code,
    'min.js.map': minified.map,
    'area.js.map': compiled.map,
  });
  const { root } = await call('size');
  expect(root.bytes).toBe(minified.code.length);
  expect(root.children[0].file).toEqual({ path: 'area.ts', keys: ['0/0'] });
  expect((await call('size', { build: stageId(build, '0') })).root).toMatchObject({
    name: 'area.js',
    bytes: compiled.code.length,
  });
});

test('in WebAssembly, the last segment ends with the code section', async () => {
  const sized = (...bytes: number[]) => [bytes.length, ...bytes];
  const link = [
    0,
    ...sized(...sized(...Buffer.from('sourceMappingURL')), ...sized(...Buffer.from('a.wasm.map'))),
  ];
  const module = Uint8Array.of(
    0,
    0x61,
    0x73,
    0x6d,
    1,
    0,
    0,
    0,
    10,
    ...sized(1, 10, 13, 4, 5, 6),
    11,
    ...sized(7, 8),
    ...link,
  );
  const map = mapOf(
    [
      [
        [11, 0, 0, 0],
        [13, 1, 0, 0],
      ],
    ],
    { sources: ['a.c', 'b.c'] },
  );
  const { root } = await callsOnFile({ 'a.wasm': module, 'a.wasm.map': map }).call('size');
  expect(leaves(root)).toEqual({ 'a.c': 2, 'b.c': 3, unmapped: 15, 'map-comment': link.length });
});

describe('explains when sizes are not exact', () => {
  const map = mapOf([
    [
      [0, 0, 0, 0],
      [7, 0, 0, 7],
    ],
  ]);

  test('with a map alone', async () => {
    const report = await callsOnFile({ 'app.js.map': map }).call('size');
    expect(report).toMatchObject({
      measured: 'map',
      root: { bytes: 7 },
      reasons: [{ code: 'bundle-missing' }],
    });
  });

  test('with a damaged map', async () => {
    const report = await sizeOf('abcdefghij', { ...map, mappings: 'AAAA,EAAA,!' });
    expect(report.reasons).toMatchObject([{ code: 'damaged-map' }]);
    expect(leaves(report.root)).toEqual({ 'a.js': 3, unmapped: 7 });
  });

  test('with a compressed bundle', async () => {
    const report = await callsOnFile({
      'app.js.gz': gzipSync(`abcdefghij\n${LINK}`),
      'app.js.map': map,
    }).call('size');
    expect(report).toMatchObject({
      root: { bytes: 11 + LINK.length },
      reasons: [{ code: 'compressed' }],
    });
  });
});

describe('a package is bundled twice', () => {
  test.each([
    ['node_modules/ms', 'node_modules/debug/node_modules/ms', 'ms', [null, null]],
    ['../node_modules/@a/b', '../../node_modules/@a/b', '@a/b', [null, null]],
    ['webpack://app/./node_modules/ms', 'webpack://app/../../node_modules/ms', 'ms', [null, null]],
    [
      'node_modules/.pnpm/@a+b@1.0.0_c@2.0.0/node_modules/@a/b',
      'node_modules/.pnpm/@a+b@2.1.0-rc.1/node_modules/@a/b',
      '@a/b',
      ['1.0.0', '2.1.0-rc.1'],
    ],
    [
      '.yarn/cache/ms-npm-2.0.0-9e1101a471-0e6a22b8b7.zip/node_modules/ms',
      'C:\\app\\node_modules\\ms',
      'ms',
      ['2.0.0', null],
    ],
  ])('from %s and %s', async (first, second, name, versions) => {
    const { duplicates, root } = await sizeOfSources([
      `${first}/a.js`,
      `${first}/lib/b.js`,
      `${second}/a.js`,
    ]);
    expect(duplicates).toMatchObject([
      {
        name,
        bytes: 30,
        copies: [
          { bytes: 20, version: versions[0] },
          { bytes: 10, version: versions[1] },
        ],
      },
    ]);
    expect(root.children[0].children).toMatchObject([
      { kind: 'package', name, children: [{ kind: 'copy' }, { kind: 'copy' }] },
    ]);
  });

  test('but not where only the spelling, the scope or a loader differs', async () => {
    const { duplicates, root } = await sizeOfSources([
      'node_modules/ms/a.js',
      './src/../node_modules/ms/b.js',
      'webpack://app/./node_modules/loader/index.js!./node_modules/ms/c.js',
      'node_modules/@types/ms/a.js',
    ]);
    expect(duplicates).toEqual([]);
    expect(root.children[0].children).toMatchObject([
      { name: 'ms', bytes: 30 },
      { name: '@types/ms' },
    ]);
  });
});

describe("code that is not the user's", () => {
  /** The names on the way to each file. */
  const routes = ({ name, children }, above: string[] = []): string[] =>
    children.length === 0
      ? [[...above, name].slice(1).join(' > ')]
      : children.flatMap((child) => routes(child, [...above, name]));

  test('is grouped by kind where the bundler made it', async () => {
    const { root } = await sizeOfSources([
      'webpack://shop/?9add',
      'webpack://shop/external commonjs "next/dist/server/index.js"',
      'webpack://shop/webpack/runtime/compat',
      'webpack://shop/./external.js',
    ]);
    expect(routes(root).sort()).toEqual([
      '(generated by the bundler) > entries > unnamed module 9add',
      '(generated by the bundler) > externals > external commonjs "next/dist/server/index.js"',
      '(generated by the bundler) > runtime > webpack/runtime/compat',
      'external.js',
    ]);
    expect(root.children[0]).toMatchObject({ kind: 'generated', bytes: 30 });
  });

  test("counts for Next.js where it is Next's own src/, and is not a second copy", async () => {
    const { root, duplicates } = await sizeOfSources([
      'webpack://_N_E/../../src/client/link.tsx',
      'webpack://_N_E/./node_modules/next/dist/api/link.js',
      'webpack://_N_E/./src/client/link.tsx',
    ]);
    expect(routes(root).sort()).toEqual([
      'node_modules > next > dist/api > link.js',
      'node_modules > next > src/client > link.tsx',
      'src/client > link.tsx',
    ]);
    expect(duplicates).toEqual([]);
  });

  test('counts once for a scoped package, however its @ is written', async () => {
    const { root } = await sizeOfSources(['node_modules/%40a/b/x.js', 'node_modules/@a/b/y.js']);
    expect(root.children[0].children).toMatchObject([{ name: '@a/b', bytes: 20 }]);
    const nested = await sizeOfSources(['node_modules/next/compiled/%40edge/%5Bid%5D.js']);
    expect(routes(nested.root)).toEqual(['node_modules > next > compiled/@edge > [id].js']);
  });

  test('counts for the package whose own map leads to it', async () => {
    const one = (source: string) => mapOf([[[0, 0, 0, 0]]], { sources: [source] });
    const { root } = await callsOnFile({
      'app.js': 'run()',
      'app.js.map': one('node_modules/dash/index.js'),
      'node_modules/dash/index.js': 'run()\n//# sourceMappingURL=index.js.map',
      'node_modules/dash/index.js.map': one('webpack://dash/./src/run.js'),
    }).call('size');
    expect(routes(root)).toEqual(['node_modules > dash > src > run.js']);
  });
});
