import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { nestsTooDeeply } from '../../../main/engine/nesting';
import { mapscope } from '../../support/command';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';

const SHAPES = {
  brackets: (depth: number) => `${'[('.repeat(depth / 2)}1${')]'.repeat(depth / 2)}`,
  functions: (depth: number) => `${'function(){return '.repeat(depth)}1${'}'.repeat(depth)}`,
  sums: (depth: number) => `a${'+a'.repeat(depth)}`,
  choices: (depth: number) => `${'a?b:'.repeat(depth)}c`,
  arrows: (depth: number) => `${'a=>'.repeat(depth)}c`,
  blocks: (depth: number) => `0;if(a){}${' else if(a){}'.repeat(depth)}`,
  branches: (depth: number) => `0;if(a)b${';else if(a)b'.repeat(depth)}`,
  labels: (depth: number) => `0;${'a:'.repeat(depth)}b`,
  conditions: (depth: number) => `0;${'if(a)'.repeat(depth)}b`,
  loops: (depth: number) => `0;${'do '.repeat(depth)}b;${'while(a);'.repeat(depth)}`,
  keywords: (depth: number) => `${'typeof '.repeat(depth)}b`,
  calls: (depth: number) => `a${'()'.repeat(depth)}`,
  sequences: (depth: number) => `0;if(a)b${',c;else if(a)b'.repeat(depth)}`,
  comments: (depth: number) => `0;if(a)b${'; // c\nelse if(a)b'.repeat(depth)}`,
  generics: (depth: number) => `a as ${'Map<A,'.repeat(depth)}B${'>'.repeat(depth)}`,
  templates: (depth: number) => `${'`${'.repeat(depth)}a${'}`'.repeat(depth)}`,
  tags: (depth: number) => `${'<a>b, '.repeat(depth)}${'</a>'.repeat(depth)}`,
};

test.each(Object.keys(SHAPES))('deeply nested %s lose at most the function name', (shape) => {
  const depths = [500, 1990, 2990, 5990, 100_000];
  const mapWith = (depth: number) =>
    mapOf([[[0, 0, 0, 13]]], { sourcesContent: [`function f(){g()\nx=${SHAPES[shape](depth)}}`] });
  const folder = folderWith(
    Object.fromEntries(depths.map((depth) => [`a${depth}.js.map`, mapWith(depth)])),
  );
  const input = depths.map((depth) => `    at a${depth}.js:1:1`).join('\n');

  const { frames } = mapscope(['symbolicate', '--artifacts', folder, '--json'], { input }).json()[0]
    .traces[0];
  expect(frames.map(({ original }) => original.column)).toEqual([14, 14, 14, 14, 14]);
  expect([frames[0].original.function, frames[4].reasons[0].code]).toEqual([
    'f',
    'source-unparsable',
  ]);
});

test('long files and long strings are not deep', () => {
  expect(nestsTooDeeply(readFileSync('node_modules/acorn/dist/acorn.mjs', 'utf8').repeat(5))).toBe(
    false,
  );
  expect(nestsTooDeeply('export const a = b(c).d\n'.repeat(20_000))).toBe(false);
  expect(nestsTooDeeply(`<p>${'<b>a</b><br/>'.repeat(500)}</p>`)).toBe(false);
  expect(nestsTooDeeply(`const image = "${'ab+/('.repeat(50_000)}";`)).toBe(false);
});
