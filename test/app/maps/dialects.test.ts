import { describe, expect, test } from 'vitest';
import { codes, engineWith, lookUpIn, problemsIn } from '../../support/engine';
import { mapOf } from '../../support/maps';
import { signed } from '../../support/vlq';

const place = ({ original }) =>
  original && `${original.source}:${original.line}:${original.column}`;

describe('index maps', () => {
  const section = (column: number, body: object) => ({ offset: { line: 0, column }, ...body });
  const one = (source: string, column = 0) =>
    mapOf(
      [
        [
          [column, 0, 0, 0],
          [column + 2, 0, 0, 2],
        ],
      ],
      { sources: [source] },
    );

  test('a mapping does not reach into the next section', () => {
    const at = lookUpIn({
      'a.map': {
        version: 3,
        sections: [section(0, { map: one('a.js') }), section(10, { map: one('b.js', 5) })],
      },
    });
    expect(['1:9', '1:12', '1:16'].map(at).map(place)).toEqual(['a.js:1:3', null, 'b.js:1:1']);
  });

  test('a section may be a file of its own, and a missing one does not affect the others', () => {
    const sections = [
      section(0, { url: 'parts/a.map' }),
      section(10, { url: 'gone.map' }),
      section(20, { url: 'index.map' }),
    ];
    const at = lookUpIn({ 'index.map': { version: 3, sections }, 'parts/a.map': one('a.js') });
    expect(place(at('1:1'))).toBe('parts/a.js:1:1');
    expect(at('1:11').reasons[0].text).toContain('gone.map');
    expect(at('1:41').reasons[0].text).toContain('index.map includes itself');
  });
});

test.each(['ignoreList', 'x_google_ignoreList'])('%s marks library code', async (field) => {
  const map = mapOf(
    [
      [
        [0, 0, 0, 0],
        [5, 1, 0, 0],
      ],
    ],
    { sources: ['own.js', 'vendor.js'], [field]: [1] },
  );
  const { frameAt } = await engineWith({ 'app.js.map': map });
  expect([frameAt('app.js:1:1').library, frameAt('app.js:1:6').library]).toEqual([false, true]);
});

test.each([
  ['webpack://shop/./src/a.ts', 'src/a.ts'],
  ['webpack://@team/shop/./src/a.vue?3f2a', 'src/a.vue'],
  ['webpack:///src/a.ts', 'src/a.ts'],
  ['turbopack:///[project]/app/page.tsx', 'app/page.tsx'],
  ['file:///C:/work/a.ts', 'C:/work/a.ts'],
  ['..\\..\\src\\a.ts', 'src/a.ts'],
  [null, '(unnamed source 1)'],
])('the source %s shows as %s', (source, path) => {
  expect(
    lookUpIn({ 'a.map': mapOf([[[0, 0, 0, 0]]], { sources: [source] }) })('1:1').original.path,
  ).toBe(path);
});

describe('range mappings', () => {
  const LINES = [
    [
      [0, 0, 0, 10],
      [10, 0, 1, 0],
      [20, 0, 2, 0],
      [30, 0, 3, 5],
    ],
    [[8]],
  ];
  const ranged = (rangeMappings: string, options = {}) =>
    lookUpIn({ 'a.map': mapOf(LINES, { rangeMappings }) }, options);

  test.each([
    ['J', 'bitset'],
    ['BD', 'vlq1'],
    ['AD', 'vlq0'],
  ])('%s selects the first and fourth segment as %s', (text, rangeEncoding) => {
    for (const at of [ranged(text, { rangeEncoding }), ranged(text)]) {
      const answers = ['1:4', '1:14', '1:34', '2:3'].map(at);
      expect(answers.map(place)).toEqual(['a.js:1:14', 'a.js:2:1', 'a.js:4:9', 'a.js:5:3']);
      expect(answers.map(({ match }) => match)).toEqual(['exact', 'within', 'exact', 'exact']);
    }
  });

  test('a guessed encoding is reported wherever it changes the result', () => {
    const at = ranged('B');
    expect(['1:1', '1:4', '1:14', '1:24'].map(at).map(codes)).toEqual([
      [],
      ['range-encoding-guess'],
      ['range-encoding-guess'],
      [],
    ]);
    expect(problemsIn({ 'a.map': mapOf(LINES, { rangeMappings: 'B' }) })[0].text).toContain(
      'read as vlq0, and also fits vlq1',
    );
  });

  test('segments are counted as written, before sorting', () => {
    const map = mapOf(
      [
        [
          [10, 0, 1, 0],
          [0, 0, 0, 0],
        ],
      ],
      { rangeMappings: 'A' },
    );
    expect(
      ['1:3', '1:13'].map(lookUpIn({ 'a.map': map }, { rangeEncoding: 'vlq0' })).map(place),
    ).toEqual(['a.js:1:1', 'a.js:2:3']);
  });
});

test('revision 2, with its trailing comma and both kinds of name', () => {
  const text =
    '{"version":2,"lineMaps":["E/QB!ATC","%"],"mappings":[[0,3,4,0],\n[0,9,9],\n[0,7,0,"inline"],\n],"sources":["a.js"],"names":["listed"]}';
  const at = lookUpIn({ 'a.map': text });
  expect(['1:2', '1:3', '1:7', '1:8', '1:27', '1:28', '2:1'].map(at).map(place)).toEqual([
    null,
    'a.js:3:5',
    'a.js:3:5',
    'a.js:7:1',
    'a.js:7:1',
    null,
    null,
  ]);
  expect([at('1:3').original.name, at('1:8').original.name]).toEqual(['listed', 'inline']);
  expect(problemsIn({ 'a.map': text })[0]).toMatchObject({
    severity: 'error',
    text: expect.stringContaining('revision 2'),
  });
});

describe('React Native', () => {
  const LINES = [[0, 1, 2, 3, 4].map((line) => [line * 10, 0, line, 4])];

  test("Metro's function map names frames where there is no source", async () => {
    const names = [
      '<global>',
      'Cart#constructor',
      'Cart#get__total',
      'lines.map$argument_0',
      'format',
    ];
    const mappings = [signed(0, 0, 0), ...names.slice(1).map(() => signed(2, 1, 1))].join(';');
    const { frameAt } = await engineWith({
      'main.jsbundle.map': mapOf(LINES, { x_facebook_sources: [[{ names, mappings }]] }),
    });
    const frames = [0, 10, 20, 30, 40].map((offset) =>
      frameAt(`f (address at main.jsbundle:1:${offset})`),
    );
    expect(frames.map(({ original }) => original.function)).toEqual([
      null,
      'Cart',
      'Cart.total',
      null,
      'format',
    ]);
    expect(frames[3]).toMatchObject({
      label: 'map callback',
      match: 'exact',
      original: { functionFrom: 'metro' },
    });
  });

  test('the modules of a RAM bundle and its segments are found by number', async () => {
    const module = (source: string) =>
      mapOf(
        [
          [],
          [],
          [
            [0, 0, 6, 0],
            [4, 0, 7, 0],
          ],
        ],
        { sources: [source], x_facebook_offsets: [0, 2] },
      );
    const { frameAt } = await engineWith({
      'index.bundle.map': { ...module('main.js'), x_facebook_segments: { 3: module('lazy.js') } },
    });
    expect(['f (1.js:1:5)', 'f (seg-3_1.js:1:5)', 'f (9.js:1:5)'].map(frameAt).map(place)).toEqual([
      'main.js:8:1',
      'lazy.js:8:1',
      null,
    ]);
  });

  test('an offset in a Hermes function is added to where the function starts', () => {
    const at = lookUpIn({ 'a.map': mapOf(LINES, { x_hermes_function_offsets: { 0: [0, 25] } }) });
    expect([place(at('hermes:1:5')), codes(at('hermes:0:2:5'))]).toEqual([
      'a.js:4:5',
      ['unknown-function'],
    ]);
  });

  test("the Hermes compiler's own map counts bytes, and chains to Metro's", async () => {
    const { frameAt } = await engineWith({
      'index.hbc.map': mapOf(
        [
          [
            [0, 0, 0, 0],
            [40, 0, 0, 9],
            [50, 0, 0, 15],
          ],
        ],
        { sources: ['index.js'], x_hermes_function_offsets: { 0: [0] } },
      ),
      'index.js': '"商店";a();b()',
      'index.js.map': mapOf([
        [
          [5, 0, 1, 0],
          [9, 0, 2, 0],
        ],
      ]),
    });
    expect(place(frameAt('f (address at index.hbc:1:40)'))).toBe('a.js:2:1');
  });
});
