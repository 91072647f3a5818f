import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Workspace } from '../../../app/artifacts/workspace/workspace';
import { answerCall } from '../../../app/engine/engine';
import { parseSyntax } from '../../support/engine';
import { mapOf, minify } from '../../support/maps';

const { code, map } = minify(
  'export function total(lines) {\n  return lines.map((line) => line.price.cents);\n}',
);
const plain = mapOf(
  [
    [
      [0, 0, 0, 0],
      [4, 0, 1, 2, 0],
    ],
  ],
  { names: ['boom', 'x'] },
);
const SEEDS = [
  map,
  {
    ...plain,
    rangeMappings: 'AB',
    debugId: '85314830-023f-4cf1-a267-535f4e37bb17',
    ignoreList: [0],
  },
  { ...plain, scopes: 'BAAA,BFAAA,DC,CAY,CBG,ECAA,ECAC,GB,HAABC,IABA,FH,FA' },
  { ...plain, scopes: ['BAAA,BFAAA,CAY,CBG'], ranges: ['ECAAA,ECAAC,IABA,FH,FA'] },
  { ...plain, originalScopes: ['AAA,AAKAC,AwB,CM'], generatedRanges: 'ACAA,AGACACAHCACD,O,A' },
  {
    ...plain,
    x_facebook_sources: [[{ names: ['<global>', 'f'], mappings: 'AAA;ECE' }]],
    x_facebook_offsets: [0],
  },
  {
    ...plain,
    mappings: [
      [
        [0, 0, 0, 0],
        [4, 0, 1, 2, 0],
      ],
    ],
  },
  {
    version: 3,
    sections: [
      { offset: { line: 0, column: 0 }, map: plain },
      { offset: { line: 0, column: 9 }, url: 'app.js.map' },
    ],
  },
  {
    version: 2,
    lineMaps: ['E/QB!ATC'],
    mappings: [
      [0, 1, 0],
      [0, 1, 4, 'f'],
      [0, 2, 0, 0],
    ],
    sources: ['a.js'],
    names: ['g'],
  },
].map((seed) => JSON.stringify(seed));

const PIECES = [
  ...'"\\[]{},:;-019ABCEFHg/+! \n',
  'null',
  '1e99',
  '-1',
  '0.5',
  '[]',
  '{}',
  '""',
  'gggggggB',
  '\u0000',
  '🛒',
];
const edit = fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom('', ...PIECES));
const VALUES = [null, 7, -1, 1e99, '', 'x', [], {}, [null], [[null]], [[[1e99]]], [{}]];

/** Edits of the text mostly break the JSON, so half of the cases swap one of its values instead. */
function mutate(seed: string, edits: Array<[number, number, string]>, swap: number | null) {
  if (swap === null) {
    return edits.reduce(
      (text, [at, cut, piece]) =>
        text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut),
      seed,
    );
  }
  let seen = 0;
  return JSON.stringify(JSON.parse(seed), (_, value) =>
    ++seen === 2 + (edits[0][0] % 30) ? VALUES[swap] : value,
  );
}

function workspaceWith(mapText: string) {
  const contents = new Map([
    ['/app.js', Buffer.from(code)],
    ['/app.js.map', Buffer.from(mapText)],
  ]);
  const stat = (path) =>
    contents.has(path)
      ? { kind: 'file', size: contents.get(path).length, realPath: path, version: '1' }
      : null;
  const read = (path) => contents.get(path) ?? Buffer.from('');
  const workspace = new Workspace(
    {
      files: {
        stat,
        read,
        readEnds: (path) => ({ head: read(path), tail: read(path) }),
        list: () => [],
      },
      parseSyntax,
      pause: async () => {},
    },
    'auto',
  );
  return { workspace, build: workspace.openFile('/app.js').id };
}

test('no damaged map crashes or hangs a reader', async () => {
  const outcomes = new Set<string>();
  const swap = fc.option(fc.nat(VALUES.length - 1), { freq: 2 });
  const property = fc.asyncProperty(
    fc.constantFrom(...SEEDS),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    swap,
    async (...change) => {
      const { workspace, build } = workspaceWith(mutate(...change));
      const calls = {
        symbolicate: {
          text: 'Error\n    at f (app.js:1:5)\n    at g (app.js:1:30)\n    at 0.js:1:1',
        },
        validate: { build, onlyIfQuick: false },
        entryOf: { build },
        listSources: { build },
        mapFields: { build },
        mapOutline: { build },
        scopeRows: { build, side: 'generated' },
        segmentPage: { build, from: 0, count: 4 },
        segmentAnatomy: { build, at: 1 },
        size: { build },
        linkFromGenerated: { build, position: { line: 0, column: 5 } },
        linkFromSource: { build, source: '0' },
      };
      for (const [method, request] of Object.entries(calls)) {
        const reply = JSON.stringify(await answerCall(workspace, method, request));
        expect(reply).not.toContain('internal-error');
        for (const [, code] of reply.matchAll(/"code":"([\w-]+)"/g)) outcomes.add(code);
      }
    },
  );
  await fc.assert(property, { seed: 426, numRuns: 6000 });
  // Check that some mutations were valid JSON, and so reached each field's reader.
  expect([...outcomes]).toEqual(
    expect.arrayContaining([
      'invalid-json',
      'damaged-map',
      'invalid-scopes',
      'invalid-range-mappings',
      'invalid-section',
    ]),
  );
});
