import { minifySync } from '@swc/core';
import { minify_sync as terser } from 'terser';
import { describe, expect, test } from 'vitest';
import { functionSpans } from '../../../../app/base/text/function-spans';
import { crash } from '../../../support/crash';
import { codes, engineWith, lookUpIn } from '../../../support/engine';
import { mapOf } from '../../../support/maps';

const SOURCE = `function weigh(parcel) {
  for (var i = 0; i < parcel.parts.length; i++) if (parcel.parts[i].isLost) return 0;
  return parcel.box.grams * parcel.count;
}
function tare() {
  for (var key in globalThis.scales) if (key.isBroken) return 0;
  return globalThis.pallet.grams;
}
globalThis.load = function load(parcels) {
  var sum = parcels.length;
  if (sum > 0) {
    sum += weigh(parcels[0]);
  }
  return sum;
};
globalThis.empty = function empty(count) {
  globalThis.counted = count;
  return count * tare();
};`;

const MINIFIERS = {
  swc: () => minifySync(SOURCE, { toplevel: true, sourceMap: true, inlineSourcesContent: true }),
  terser: () =>
    terser(
      { 'source.js': SOURCE },
      { toplevel: true, compress: { inline: false }, sourceMap: { includeSources: true } },
    ),
};

describe.each(Object.entries(MINIFIERS))('a call that %s inlines as a function', (_, build) => {
  const { code, map } = build();

  describe.each([
    ['with the bundle', { 'app.js': code }],
    ['with the map alone', {}],
  ])('%s', (_, bundle) => {
    test.each([
      ['load([{ parts: [] }])', ['weigh:3', 'load:12']],
      ['empty(2)', ['tare:7', 'empty:18']],
    ])('%s has its caller at the call', async (call, expected) => {
      expect(code.match(/}\(/g)).toHaveLength(2);
      const { frames } = await engineWith({ ...bundle, 'app.js.map': map });
      const found = frames(crash(code, call)).slice(0, 2);
      expect(found.map(({ original }) => `${original.function}:${original.line}`)).toEqual(
        expected,
      );
      expect(found.flatMap(codes)).toEqual([]);
    });
  });
});

describe('a call after a function, which no mapping points at', () => {
  const source =
    'function inner(a) {\n  return a.size;\n}\nfunction outer() {\n  return 1 + inner();\n}';
  const code = 'function outer(){return 1+function(a){return a.size}()}';
  const at = (text: string, line: number, column: number) => [code.indexOf(text), 0, line, column];
  const map = mapOf(
    [
      [
        at('function', 3, 0),
        at('return 1', 4, 2),
        at('function(a', 0, 0),
        at('a.', 1, 9),
        at('size', 1, 11),
      ],
    ],
    { sourcesContent: [source] },
  );
  const place = `1:${code.indexOf('}(') + 2}`;

  test.each([
    ['with the bundle', { 'app.js': code }],
    ['with the map alone', {}],
  ])('is approximate, and not named after that function, %s', async (_, bundle) => {
    const { frameAt } = await engineWith({ ...bundle, 'app.js.map': map });
    const frame = frameAt(`outer (app.js:${place})`);
    expect([frame.match, frame.original.function]).toEqual(['approximate', 'outer']);
    expect(codes(frame)).toContain('after-function');
  });

  test('is approximate in a look-up too', () => {
    expect(codes(lookUpIn({ 'app.js': code, 'app.js.map': map })(place))).toEqual([
      'after-function',
    ]);
  });
});

test.each([
  ['a=function(b){return"}"}(c)', ['function(b){return"}"}']],
  ['f(a=>a.b,async(c,d)=>{/[}]/.test(c)})(e)', ['a=>a.b', 'async(c,d)=>{/[}]/.test(c)}']],
  ['if(a){for(;;){}}x={y(){/*}*/}}', ['y(){/*}*/}']],
  [
    'function f<T>(a: T): Promise<T> { return a }',
    ['function f<T>(a: T): Promise<T> { return a }'],
  ],
])('the functions of %s are found by their brackets', (code, functions) => {
  expect(functionSpans(code).map(({ start, end }) => code.slice(start, end))).toEqual(functions);
});
