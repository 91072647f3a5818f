import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { problemsIn } from '../../../support/engine';
import { mapOf, minify } from '../../../support/maps';

const codesIn = (files: Record<string, unknown>) => problemsIn(files).map(({ code }) => code);

describe('errors', () => {
  const base = {
    version: 3,
    sources: ['a.js'],
    sourcesContent: ['abc def\nghi'],
    names: ['abc'],
    mappings: 'AAAA,IAAI',
  };
  const section = (line: number, map: unknown = base) => ({ offset: { line, column: 0 }, map });
  const errorsOf = (map: object) =>
    problemsIn({ 'a.map': map }).filter(({ severity }) => severity === 'error');

  test.each([
    [{ version: '3' }, '"version" is "3", and must be the number 3.'],
    [{ sources: undefined, mappings: '' }, '"sources" is missing, and must be a list.'],
    [{ sources: ['http://[a'] }, '"sources[0]" is "http://[a", and must be a URL.'],
    [{ names: ['a', null] }, '"names[1]" is null, and must be a string.'],
    [{ ignoreList: [1] }, '"ignoreList[0]" is 1, and must be an index into 1 source.'],
    [{ debugId: 'nope' }, '"debugId" is "nope", and must be a UUID.'],
    [{ mappings: [[[0, 0, 0, 0]]] }, '"mappings" is [[[0,0,0,0]]], and must be a string.'],
    [
      { mappings: 'AAAA;;AAAA,C$A' },
      'Line 3, segment 2 ("C$A") has "$", which is not a base64 digit.',
    ],
    [{ mappings: 'AAAA,' }, 'Line 1, segment 2 ("") is empty.'],
    [
      { mappings: 'AAA' },
      'Line 1, segment 1 ("AAA") has 3 numbers, where a segment has 1, 4 or 5.',
    ],
    [{ mappings: 'AAAg' }, 'Line 1, segment 1 ("AAAg") ends in the middle of its numbers.'],
    [
      { mappings: 'ggggggE' },
      'Line 1, segment 1 ("ggggggE") has a number that needs more than 32 bits.',
    ],
    [
      { mappings: 'AAAA,CAFA' },
      'Line 1, segment 2 ("CAFA") gives original line -2, which is negative.',
    ],
    [
      { mappings: 'AAAAE' },
      'Line 1, segment 1 ("AAAAE") gives name index 2, and the map has 1 name.',
    ],
  ])('%j', (change, text) => {
    expect(errorsOf({ ...base, ...change }).map((error) => error.text)).toEqual([text]);
  });

  test.each([
    [[section(2), section(1)], '"sections[1]" starts at 2:1, before the section above it, at 3:1.'],
    [
      [section(0), section(0)],
      '"sections[1]" starts at 1:1, and the section above it runs to 1:5.',
    ],
    [
      [section(0), section(7, { ...base, mappings: 'ACAA' })],
      'Line 8, segment 1 ("ACAA") gives source index 1, and the map has 1 source.',
    ],
    [
      [{ offset: { line: 0 }, map: base }],
      '"sections[0].offset.column" is missing, and must be a whole number from 0.',
    ],
  ])('in sections: %#', (sections, text) => {
    expect(errorsOf({ version: 3, sections }).map((error) => error.text)).toEqual([text]);
  });

  test('repeats are grouped, each with its line, segment and value', () => {
    const [error, ...others] = errorsOf({ ...base, mappings: `ACAA${';CAAA'.repeat(99)}` });
    expect(others).toEqual([]);
    expect(error).toMatchObject({ count: 100, text: expect.stringContaining('(99 more like it)') });
    expect(error.occurrences[1]).toMatchObject({ line: 2, column: 2, segment: 1, value: 'CAAA' });
  });

  test('bad JSON is found even inside a field that nothing reads', () => {
    expect(
      codesIn({ 'a.map': JSON.stringify({ ...base, x_note: [1] }).replace('[1]', '[1,,tru]') }),
    ).toEqual(['invalid-json']);
  });
});

describe('warnings', () => {
  const SOURCE = readFileSync('test/real-builds/program/timetable.ts', 'utf8');
  const { code, map } = minify(SOURCE, 'timetable.ts');
  const lines = minify(SOURCE, 'timetable.ts', { minify: false });
  const ID = '85314830-023f-4cf1-a267-535f4e37bb17';
  const withBundle = (bundle: string, change = {}) => ({
    'app.js': bundle,
    'app.js.map': { ...map, ...change },
  });

  test('a correct build has none', () => {
    expect(
      codesIn(
        withBundle(`${code}//# debugId=${ID.replaceAll('-', '').toUpperCase()}`, { debugId: ID }),
      ),
    ).toEqual([]);
  });

  test.each([
    ['source-missing', withBundle(code, { sourcesContent: [null] })],
    [
      'past-source-end',
      withBundle(code, { sourcesContent: [SOURCE.split('\n').slice(0, 30).join('\n')] }),
    ],
    ['name-mismatch', withBundle(code, { names: map.names.map((name) => `${name}Other`) })],
    ['past-bundle-end', withBundle(code.slice(0, -12))],
    [
      'debug-id-mismatch',
      withBundle(`${code}//# debugId=${ID}`, { debugId: ID.replace('8', '9') }),
    ],
    ['debug-id-mismatch', withBundle(code, { debugId: ID, debug_id: ID.replace('8', '9') })],
    [
      'foreign-map',
      withBundle(minify(readFileSync('test/real-builds/program/scenarios.js', 'utf8')).code),
    ],
    [
      'foreign-map',
      withBundle(
        minify(SOURCE.replace('get firstPlatform', 'get theFirstPlatform'), 'timetable.ts').code,
      ),
    ],
    [
      'intermediate-stage',
      withBundle(code, { sourcesContent: [`${SOURCE}\n//# sourceMappingURL=earlier.map`] }),
    ],
    [
      'line-only-map',
      { 'a.map': mapOf([[[0, 0, 0, 0]], [[0, 0, 1, 0]]], { sourcesContent: ['a\nb'] }) },
    ],
    ['no-mappings', withBundle(code, { mappings: '' })],
  ])('%s', (warning, files) => {
    expect(problemsIn(files)).toMatchObject([{ severity: 'warning', code: warning }]);
  });

  const comments = '// One\n// Two\nexport {};';
  const start = [[[0, 0, 0, 0]]];
  test.each([
    [
      "a bundler plugin's module",
      { 'a.map': mapOf(start, { sources: ['umd:react'], sourcesContent: [null] }) },
    ],
    [
      'a long line of data in TypeScript',
      { 'a.map': mapOf(start, { sources: ['a.ts'], sourcesContent: [`'${'a'.repeat(900)}'`] }) },
    ],
    [
      'a file of comments',
      {
        'b.js.map': mapOf([[[0, 0, 0, 0]], [[0, 0, 1, 0]]], { sourcesContent: [comments] }),
        'b.js': comments,
      },
    ],
  ])('none for %s', (_, files) => {
    expect(codesIn(files)).toEqual([]);
  });

  test.each([
    ['2 lines later', withBundle(`/*! Shop\n */\n${code}`)],
    ['13 columns later', withBundle(`/*! v2.4.1 */${code}`)],
    [
      '1 line and 5 columns later',
      withBundle(`#!/bin/node\n/*a*/${code}`, { sourcesContent: [SOURCE] }),
    ],
    ['3 lines later', { 'app.js': `\n\n\n${lines.code}`, 'app.js.map': lines.map }],
    ['1 line earlier', withBundle(code, { mappings: `;${map.mappings}` })],
  ])('a shift of %s is measured', (shift, files) => {
    expect(problemsIn(files)).toMatchObject([
      { code: 'shifted', text: expect.stringContaining(`is ${shift} than`) },
    ]);
  });

  test('a shift is measured without sources too', () => {
    expect(
      problemsIn(withBundle(`/*! v2 */${code}`, { sourcesContent: undefined }))[0].text,
    ).toContain('9 columns later');
  });
});

test('missing source text is not reported for code that the bundler generated', () => {
  const missingIn = (name: string, source: string) =>
    codesIn({ [name]: mapOf([[[0, 0, 0, 0]]], { sources: [source] }) });
  expect(missingIn('app.js.map', 'webpack://shop/webpack/bootstrap')).toEqual([]);
  expect(missingIn('app.js.map', 'webpack://shop/./src/a.module.css?1f2e')).toEqual([]);
  expect(missingIn('app.css.map', 'webpack://shop/./src/a.module.css')).toEqual(['source-missing']);
  expect(missingIn('app.js.map', 'webpack://shop/./src/a.js')).toEqual(['source-missing']);
});

describe('untouched output raises no warning', () => {
  test('where names in a component are those of the code made from it', () => {
    const codesFor = (source: string) => {
      const lines = Array.from({ length: 40 }, (_, line) => [[0, 0, line, 0, 0]]);
      const sourcesContent = ['$state(0)\n'.repeat(40)];
      return codesIn({
        'app.js.map': mapOf(
          lines.map(([segment]) => [segment, [4, ...segment.slice(1)]]),
          { sources: [source], sourcesContent, names: ['proxy'] },
        ),
      });
    };
    expect(codesFor('Cart.svelte')).toEqual([]);
    expect(codesFor('cart.js')).toEqual(['name-mismatch']);
  });

  test('where a chunk holds only a package that ships minified', () => {
    const sourcesContent = ['run();'.repeat(200)];
    const codesFor = (source: string) =>
      codesIn({ 'app.js.map': mapOf([[[0, 0, 0, 0]]], { sources: [source], sourcesContent }) });
    expect(codesFor('../node_modules/dash/dash.min.js')).toEqual([]);
    expect(codesFor('../steps/shop.min.js')).toEqual(['intermediate-stage']);
  });

  test('where an entry with an empty map only loads other chunks', () => {
    const map = { version: 3, sources: [], names: [], mappings: '' };
    const codesFor = (line: string) => codesIn({ 'page.js': line.repeat(20), 'page.js.map': map });
    expect(codesFor('R.c("server/chunks/cart.js")\n')).toEqual([]);
    expect(codesFor('lines.map((line) => line.price)\n')).toEqual(['no-mappings']);
  });
});
