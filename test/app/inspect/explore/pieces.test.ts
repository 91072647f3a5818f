import { expect, test } from 'vitest';
import { callsOn } from '../../../support/calls';
import { mapOf, minify } from '../../../support/maps';

const EVERYTHING = { start: { line: 0, column: 0 }, end: { line: 999, column: 0 } };

/** Each piece of the generated file or the first source, with its text. */
async function piecesOf(code: string, map: object, span = EVERYTHING) {
  const call = await callsOn({ 'app.js': code, 'app.js.map': map });
  const read = async (source: string | null, text: string) =>
    (await call('pieces', { source, span })).map((piece) => ({
      ...piece,
      text: text.split('\n')[piece.line].slice(piece.column, piece.end),
    }));
  return {
    call,
    generated: await read(null, code),
    original: await read('0', map.sourcesContent[0]),
  };
}

const texts = (pieces, kind: string) =>
  pieces.filter((piece) => piece.kind === kind).map(({ text }) => text);

test('types, comments and unused code are dropped, and a template of many lines is not', async () => {
  const { code, map } = minify(
    [
      '// Greets.',
      'interface Person {',
      '  name: string;',
      '}',
      'function unused() {}',
      'console.log(`Hello',
      '  wide world',
      '`);',
    ].join('\n'),
    'a.ts',
    { format: 'iife' },
  );
  const { original } = await piecesOf(code, map);
  expect(texts(original, 'dropped')).toEqual([
    '// Greets.',
    'interface Person {',
    'name: string;',
    '}',
    'function unused() {}',
  ]);
});

test('declarations of a CSS rule that is mapped as a whole are not dropped', async () => {
  const sourcesContent = ['.a {\n  color: red;\n}\n/* spare */'];
  const { original } = await piecesOf('.a{color:red}', mapOf([[[0, 0, 0, 0]]], { sourcesContent }));
  expect(texts(original, 'dropped')).toEqual(['/* spare */']);
});

test('a null mapping is a piece with no original, and a hint is only for a changed name', async () => {
  const map = mapOf([[[0], [4, 0, 0, 0, 0], [6, 0, 0, 6, 1]]], {
    names: ['total', 'sum'],
    sourcesContent: ['total.sum'],
  });
  const { generated } = await piecesOf('h();t.sum', map);
  expect(generated.map(({ text, kind, hint }) => [text, kind, hint])).toEqual([
    ['h();', 'null', undefined],
    ['t.', 'mapped', { column: 5, name: 'total' }],
    ['sum', 'mapped', undefined],
  ]);
});

test('a range mapping covers each line up to the next mapping, character by character', async () => {
  const map = mapOf([[[2, 0, 1, 0]], [], [], [[0]]], {
    rangeMappings: 'B',
    sourcesContent: ['// head\none();\ntwo();\nthree();'],
  });
  const { call, generated, original } = await piecesOf('!{one();\ntwo();\nthree();\n}', map);
  expect(texts(generated, 'range')).toEqual(['one();', 'two();', 'three();']);
  expect(texts(original, 'range')).toEqual(['one();', 'two();', 'three();']);
  expect(texts(original, 'dropped')).toEqual(['// head']);
  const link = await call('linkFromOriginal', { source: '0', position: { line: 2, column: 3 } });
  expect(link.generatedSpans[0].start).toEqual({ line: 1, column: 3 });
});

test('only the pieces that touch a span are given', async () => {
  const map = mapOf([[0, 2, 4, 6].map((column) => [column, 0, 0, column])], {
    sourcesContent: ['a;b;c;d;'],
  });
  const span = { start: { line: 0, column: 3 }, end: { line: 0, column: 5 } };
  const { generated, original } = await piecesOf('a;b;c;d;', map, span);
  expect([texts(generated, 'mapped'), texts(original, 'mapped')]).toEqual([
    ['b;', 'c;'],
    ['b;', 'c;'],
  ]);
});
