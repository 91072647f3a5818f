import { transformSync } from '@swc/core';
import { describe, expect, test } from 'vitest';
import { unwrap } from '../../../app/base/failure';
import { answerCall } from '../../../app/engine/engine';
import { engineWith, problemsIn } from '../../support/engine';
import { mapOf } from '../../support/maps';
import { signed, unsigned } from '../../support/vlq';

// `function boom(code){throw code}⏎boom(1)` became `throw 1`, where `code` is 1 from column 3 on.
const NAMES = ['boom', 'code', '1'];
const ORIGINAL = ['BAAA', 'BFAAA', 'DC', `CA${unsigned(31)}`, 'CBH'];
const INLINED = ['GA', 'HAADD', 'IABA', 'FH', 'FA'];
const FORMS = {
  'one string': { scopes: [...ORIGINAL, '/AB', 'ECAA', 'ECAC', ...INLINED].join() },
  'split, with one string of ranges': {
    scopes: [ORIGINAL.join()],
    ranges: ['ECAAA', 'ECAAC', ...INLINED].join(),
  },
  'split, with a list of ranges': {
    scopes: [ORIGINAL.join()],
    ranges: [['ECAAA', 'ECAAC', ...INLINED].join(), 'EBBA,FC'],
  },
  'the draft of 2024': {
    originalScopes: [[signed(0, 0, 0), signed(0, 0, 5, 0, 1), signed(0, 31), signed(1, 7)].join()],
    generatedRanges: [
      signed(0, 1, 0, 0),
      signed(0, 3, 0, 1, 0, 1, 0, -2, -1, 0, 3, 2),
      signed(7),
      signed(0),
    ].join(),
  },
};

describe.each(Object.entries(FORMS))('%s', (_, fields) => {
  const files = {
    'app.js.map': mapOf(
      [
        [
          [0, 0, 0, 20],
          [6, 0, 0, 26],
        ],
      ],
      { names: NAMES, ...fields },
    ),
  };

  test('an inlined call expands into frames', async () => {
    expect((await engineWith(files)).frames('Error\n    at app.js:1:1')).toMatchObject([
      { label: 'boom', inlined: true, original: { line: 1, column: 21, functionFrom: 'scopes' } },
      { label: '(top level)', inlined: false, original: { line: 2, column: 1, function: null } },
    ]);
  });

  test('a variable has the binding of its position', async () => {
    const { workspace } = await engineWith(files);
    const bindingsAt = async (column: number) =>
      unwrap(
        await answerCall(workspace, 'linkFromGenerated', {
          build: workspace.catalog.builds[0].id,
          position: { line: 0, column },
        }),
      ).bindings;
    expect(await bindingsAt(0)).toEqual([{ name: 'code', expression: null, scope: 'boom' }]);
    expect(await bindingsAt(6)).toEqual([{ name: 'code', expression: '1', scope: 'boom' }]);
  });
});

test("a hidden function merges with its caller, and the compiler's helpers fold away", async () => {
  // Columns 0-10 are a helper, 10-40 are `load`, and 20-30 are a block of it that became a function.
  const scopes = ['BFAAA', 'BABA', 'CBA', 'CBA', 'EEA', 'FK', 'EGAA', 'EOKC', 'FK', 'FK'].join();
  const map = mapOf([[[0], [10, 0, 0, 5], [20, 0, 1, 4], [30, 0, 2, 0], [40, 0, 9, 0]]], {
    names: ['load'],
    scopes,
  });
  const trace = ['Error', ...[21, 3, 31, 41].map((column) => `    at app.js:1:${column}`)].join(
    '\n',
  );
  expect((await engineWith({ 'app.js.map': map })).frames(trace)).toMatchObject([
    { label: 'load', original: { line: 2 }, folded: [{ column: 3 }, { column: 31 }] },
    { original: { line: 10 }, folded: [] },
  ]);
});

test('the source wins over the mangled scope names that swc writes', async () => {
  const source =
    'function lineTotal(line) { return line.price.cents }\nexport const all = [lineTotal, lineTotal];';
  const jsc = {
    target: 'es2022',
    minify: { mangle: true },
    experimental: { emitSourceMapScopes: true },
  };
  const { code, map } = transformSync(source, {
    filename: 'a.js',
    sourceMaps: true,
    minify: true,
    swcrc: false,
    jsc,
  });
  const files = { 'app.js': code, 'app.js.map': map };
  expect(JSON.parse(map).scopes).toBeTypeOf('string');
  expect(
    (await engineWith(files)).frameAt(`app.js:1:${code.indexOf('cents') + 1}`).original.function,
  ).toBe('lineTotal');
  expect(problemsIn(files)).toEqual([]);
});

test('malformed scopes leave the mappings usable, and the warning quotes the item', async () => {
  const files = {
    'app.js.map': mapOf([[[0, 0, 4, 0]]], {
      sourcesContent: ['\n\n\n\nf()'],
      scopes: 'BAAA,CKA,ECAG',
    }),
  };
  expect((await engineWith(files)).frameAt('app.js:1:1').original.line).toBe(5);
  expect(problemsIn(files)).toMatchObject([
    { severity: 'warning', text: expect.stringContaining('Item 3 ("ECAG")') },
  ]);
});
