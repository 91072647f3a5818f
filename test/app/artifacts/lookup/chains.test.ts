import { expect, test } from 'vitest';
import { codes, lookUpIn } from '../../../support/engine';
import { mapOf, minify } from '../../../support/maps';

/** A map that sends the first position of a file to one line further down in `source`. */
const step = (source: string, fromLine: number, fields = {}) =>
  mapOf([...Array.from({ length: fromLine }, () => []), [[0, 0, fromLine + 1, 0]]], {
    sources: [source],
    ...fields,
  });
const inline = (map: object) =>
  `//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`;

test('maps are followed to the end, with or without the files between them', () => {
  const at = lookUpIn({
    'min.js.map': step('steps/bundle.js', 0),
    'steps/bundle.js': '\ncode()\n//# sourceMappingURL=../other/name.map',
    'other/name.map': step('compiled.js', 1),
    'other/compiled.js.map': step('source.ts', 2),
  });
  expect(at('1:1')).toMatchObject({ match: 'exact', original: { source: 'source.ts', line: 4 } });
});

test('a map inside an embedded source is followed', () => {
  const sourcesContent = [`\ncode()\n${inline(step('a.ts', 1))}`];
  expect(lookUpIn({ 'a.js.map': step('a.js', 0, { sourcesContent }) })('1:1').original.source).toBe(
    'a.ts',
  );
});

test('a source with the name of its own bundle is not followed as a chain', () => {
  const answer = lookUpIn({
    'a.js': 'x',
    'a.js.map': step('a.js', 0, { sourcesContent: ['\ny'] }),
  })('1:1');
  expect(answer).toMatchObject({
    match: 'exact',
    reasons: [],
    original: { source: 'a.js', line: 2 },
  });
});

test('the map of a different file with the same name is not followed', () => {
  const at = lookUpIn({
    'min.js.map': step('bundle.js', 0, { sourcesContent: ['\nbuilt()'] }),
    'bundle.js': '\nrebuiltSince()',
    'bundle.js.map': step('wrong.ts', 1),
  });
  expect(at('1:1').original.source).toBe('bundle.js');
});

test('a long chain is followed, up to its limit', () => {
  const chain = (length: number) =>
    Object.fromEntries(
      Array.from({ length }, (_, at) => [
        `${at}.js.map`,
        mapOf([[[0, 0, 0, 0]]], { sources: [`${at + 1}.js`] }),
      ]),
    );
  expect(lookUpIn(chain(1000))('1:1')).toMatchObject({
    match: 'exact',
    original: { source: '1000.js' },
  });
  expect(codes(lookUpIn(chain(1001))('1:1'))).toEqual(['chain-too-long']);
});

test('a file that was built again since is not followed into its new map', () => {
  const compile = (source: string) => minify(source, 'a.ts', { minify: false });
  const source =
    'export function price(line) {\n  const cents = line.cents;\n  return cents * line.quantity;\n}';
  const minified = minify(compile(source).code, 'lib.js');
  const answerWith = ({ code, map }) =>
    lookUpIn({
      'min.js.map': { ...minified.map, sourcesContent: undefined },
      'lib.js': code,
      'lib.js.map': map,
    })(minified.placeOf('quantity'));
  expect(answerWith(compile(source))).toMatchObject({
    match: 'exact',
    original: { source: 'a.ts' },
  });
  const stale = answerWith(compile(`export function coupon() {\n  return 1;\n}\n${source}`));
  expect([stale.match, stale.original.source, codes(stale)]).toEqual([
    'approximate',
    'lib.js',
    ['chain-broken'],
  ]);
});

test('a cycle is refused', () => {
  const answer = lookUpIn({ 'a.js.map': step('b.js', 0), 'b.js.map': step('a.js', 1) })('1:1');
  expect([answer.match, codes(answer)]).toEqual(['approximate', ['chain-cycle']]);
});

test('a missing or broken map stops the chain at the intermediate file, with a reason', () => {
  const first = { 'a.js.map': step('b.js', 0), 'b.js': '\nx\n//# sourceMappingURL=b.js.map' };
  const answers = [
    lookUpIn(first)('1:1'),
    lookUpIn({ ...first, 'b.js.map': '{"version":3,"ma' })('1:1'),
  ];
  expect(answers.map(({ original }) => original.source)).toEqual(['b.js', 'b.js']);
  expect(answers.map(codes)).toEqual([['chain-incomplete'], ['chain-broken']]);
});
