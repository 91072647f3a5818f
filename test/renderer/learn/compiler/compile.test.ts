import { typescript } from 'monaco-editor/languages/features/typescript/lib/typescriptServices';
import { expect, test } from 'vitest';
import { TARGETS } from '../../../../renderer/learn/compiler/compilation';
import { compile } from '../../../../renderer/learn/compiler/compile';
import { STARTER } from '../../../../renderer/learn/playground/starter';
import { lookUpIn, problemsIn } from '../../../support/engine';

const OPTIONS = TARGETS.flatMap((target) =>
  [true, false].map((minifies) => ({ target, minifies })),
);

function build(source: string, options = { target: 'ESNext', minifies: true }) {
  return compile(typescript, { name: 'a', source, ...options });
}

function placeOf(text: string, code: string) {
  const lines = text.slice(0, text.indexOf(code)).split('\n');
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

test.each(OPTIONS)('the map leads back to the TypeScript: %o', (options) => {
  const { code, map } = build(STARTER, options).output;
  expect(code.includes('async')).toBe(options.target === 'ESNext');
  expect(code.includes('__generator')).toBe(options.target === 'ES5');
  expect(code.includes('sum + price')).toBe(!options.minifies);
  const files = { 'a.js': code, 'a.js.map': map };
  const { line, column } = placeOf(code, 'fetch');
  expect(lookUpIn(files)(`${line}:${column}`)).toMatchObject({
    match: 'exact',
    original: { source: 'a.ts', ...placeOf(STARTER, 'fetch') },
  });
  expect(problemsIn(files).filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each(OPTIONS)('a source that leaves no code is still in the map: %o', (options) => {
  for (const source of ['', 'type A = 1;']) {
    const map = JSON.parse(build(source, options).output.map);
    expect(map).toMatchObject({ sources: ['a.ts'], sourcesContent: [source] });
  }
});

test('a syntax error has its place', () => {
  expect(build('let a = 1;\nlet b = ;').errors).toEqual([
    { text: 'Expression expected.', position: { line: 1, column: 8 } },
  ]);
});

test('a fault that only the minifier sees is placed in the source', () => {
  const [error] = build('type A = 1;\n\nlet a = 1;\nlet a = 2;').errors;
  expect(error.text).toContain('"a" is redeclared');
  expect(error.position).toEqual({ line: 3, column: 4 });
});

test('a source too deep for the compiler gives an error', () => {
  expect(build('('.repeat(100_000)).errors[0].text).toContain('The compiler stopped');
});
