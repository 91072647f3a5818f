import { expect, test } from 'vitest';
import { codes, lookUpIn } from '../../../support/engine';
import { mapOf } from '../../../support/maps';

const LINES = [[[2, 0, 0, 0], [6, 0, 4, 2, 0], [12]], [[0, 0, 7, 0]], [[5, 0, 9, 0]]];
const map = mapOf(LINES, { names: ['total'] });

test.each([
  ['1:7', 'exact', 5, []],
  ['1:9', 'within', 5, []],
  ['1:1', 'unmapped', undefined, ['no-mapping']],
  ['1:14', 'unmapped', undefined, ['null-mapping']],
  ['3:2', 'approximate', 8, ['earlier-line']],
  ['3:900', 'approximate', 10, ['far-from-mapping']],
  ['9:1', 'unmapped', undefined, ['past-end']],
])('%s in a map alone is %s', (position, match, line, reasons) => {
  const answer = lookUpIn({ 'app.js.map': map })(position);
  expect([answer.match, answer.original?.line, codes(answer)]).toEqual([match, line, reasons]);
});

test('an answer has its source, its 1-based place and its name', () => {
  const { original } = lookUpIn({ 'app.js.map': { ...map, sourceRoot: 'src' } })('1:7');
  expect(original).toMatchObject({ source: 'src/a.js', line: 5, column: 3, name: 'total' });
});

test('a position past the end of its line in the bundle has no answer', () => {
  const answer = lookUpIn({ 'app.js': 'a();b();c();d();\ne()\n     f()', 'app.js.map': map })(
    '2:30',
  );
  expect(answer.original).toBeNull();
  expect(answer.reasons[0].text).toContain(
    '2:30 is past the end of app.js, whose line 2 has 3 columns',
  );
});

test('indentation belongs to the code that follows it', () => {
  const answer = lookUpIn({ 'app.js': 'a();b();c();d();\ne()\n     f()', 'app.js.map': map })(
    '3:2',
  );
  expect(answer).toMatchObject({ match: 'within', original: { line: 10 } });
});

test('a long string does not put the code after it in doubt', () => {
  const bundle = `\n\n     "${'x'.repeat(500)}".y`;
  expect(lookUpIn({ 'app.js': bundle, 'app.js.map': map })('3:508').match).toBe('within');
});

test('code past the end of the mapped statement is in doubt, unless the next mapping agrees', () => {
  const at = lookUpIn({
    'app.js': 'try{await a()}finally{await b()}',
    'app.js.map': mapOf([
      [
        [0, 0, 0, 0],
        [10, 0, 1, 8],
        [14, 0, 2, 0],
        [28, 0, 2, 16],
      ],
    ]),
  });
  expect(codes(at('1:5'))).toEqual(['between-statements']);
  expect(at('1:23').match).toBe('within');
});

test('a map of whole lines does not give a trusted column', () => {
  const answer = lookUpIn({ 'app.js.map': mapOf([[[0, 0, 0, 0]], [[0, 0, 1, 0]]]) })('2:9');
  expect([answer.match, answer.original.line, codes(answer)]).toEqual([
    'approximate',
    2,
    ['line-only-map'],
  ]);
});

test('a mapping past the end of its source is in doubt', () => {
  expect(codes(lookUpIn({ 'a.map': { ...map, sourcesContent: ['one line'] } })('1:7'))).toEqual([
    'past-source-end',
  ]);
});

test('a damaged map answers up to the damage, and not after it', () => {
  const at = lookUpIn({ 'app.js.map': mapOf([], { mappings: 'AAAA,IAAI;AACA,I!AI,IAAI;AACA' }) });
  expect([at('1:5').match, at('2:1').match]).toEqual(['exact', 'exact']);
  expect([codes(at('2:9')), codes(at('3:1'))]).toEqual([['damaged-map'], ['damaged-map']]);
});

test('a mapping to a source that is not listed gives no answer', () => {
  const answer = lookUpIn({ 'app.js.map': mapOf([[[0, 3, 0, 0]]]) })('1:1');
  expect([answer.match, answer.original, codes(answer)]).toEqual([
    'unresolved',
    null,
    ['invalid-mapping'],
  ]);
});
