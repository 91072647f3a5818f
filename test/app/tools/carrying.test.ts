import remapping from '@jridgewell/remapping';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { inspect, readJson, run } from '../../support/tools';

const ID = '85314830-023f-4cf1-a267-535f4e37bb17';
const ONE = [
  [
    [0, 0, 0, 0],
    [4, 0, 0, 9],
  ],
];
const section = (line: number, column: number, map: object) => ({ offset: { line, column }, map });

function apply(tool, files: Record<string, unknown>, offset?) {
  const root = folderWith(files);
  const path = `${root}/${Object.keys(files)[0]}`;
  const result = run(tool, path, `${root}/out.js.map`, { inputs: [{ path, offset }] });
  const after = inspect(`${root}/out.js.map`);
  expect(after.errors()).toEqual([]);
  return { ...result, root, before: inspect(path), after, json: readJson(`${root}/out.js.map`) };
}

test('flattening keeps the debug ID, ignored sources and x_ fields, and names what it drops', () => {
  const functions = [{ names: ['f'], mappings: 'AAA' }];
  const { json, lost } = apply('flatten', {
    'app.js.map': {
      version: 3,
      debugId: ID,
      x_team: { name: 'shop' },
      sections: [
        section(0, 0, mapOf(ONE, { x_team: 'other', x_tool: 1 })),
        section(
          1,
          0,
          mapOf(ONE, {
            sources: ['b.js'],
            sourceRoot: 'lib',
            ignoreList: [0],
            x_facebook_sources: [functions],
          }),
        ),
        section(2, 0, mapOf(ONE)),
      ],
    },
  });
  expect(json).toMatchObject({
    debugId: ID,
    x_team: { name: 'shop' },
    x_tool: 1,
    sources: ['a.js', 'lib/b.js'],
    ignoreList: [1],
    x_facebook_sources: [null, functions],
  });
  expect(lost).toEqual([{ code: 'field', text: expect.stringContaining('"x_team" of a section') }]);
});

test('shifting drops the fields that describe only the old generated file', () => {
  const map = mapOf(ONE, { debugId: ID, x_google_linecount: 1, x_team: 'shop' });
  const { json, codes } = apply('shift', { 'app.js.map': map }, { line: 1, column: 0 });
  expect(Object.keys(json).sort()).toEqual(['mappings', 'names', 'sources', 'version', 'x_team']);
  expect(codes).toEqual(['debug-id', 'field']);
});

test('a revision 2 map becomes revision 3', () => {
  const mappings = [
    [0, 1, 0],
    [0, 2, 0],
    [0, 7, 3, 0],
  ];
  const old = { version: 2, lineMaps: ['E/QB!ATC'], mappings, sources: ['a.js'], names: ['n'] };
  const { after, root } = apply('flatten', { 'app.js.map': old });
  expect([1, 2, 26, 27].map((column) => after.at(0, column).place)).toEqual([
    null,
    { source: `${root}/a.js`, line: 1, column: 1, name: null },
    { source: `${root}/a.js`, line: 7, column: 4, name: 'n' },
    null,
  ]);
});

test('code that a later map cannot trace is unmapped, although remapping gives it a wrong source', () => {
  const outer = mapOf(
    [
      [
        [0, 0, 0, 5],
        [4, 0, 0, 0],
      ],
    ],
    { sources: ['mid.js'] },
  );
  const inner = mapOf([[[5, 0, 3, 0]]], { sources: ['a.ts'] });
  const { json } = apply('flatten', { 'app.js.map': outer, 'mid.js.map': inner });
  const peer = remapping(outer, (file) => (file === 'mid.js' ? inner : null));
  const sourceAt = (map) => originalPositionFor(new TraceMap(map), { line: 1, column: 4 }).source;
  expect([sourceAt(json), sourceAt(peer)]).toEqual([null, 'a.ts']);
});

const SCOPES = {
  single: { scopes: 'BAAA,BFAAA,DC,CAY,CBG,ECAA,ECAC,GB,HAABC,IABA,FH,FA' },
  split: { scopes: ['BAAA,BFAAA,DC,CAY,CBG'], ranges: 'ECAAA,ECAAC,GB,HAABC,IABA,FH,FA' },
};

test.each(Object.entries(SCOPES))('%s scopes move with their sections', (_, fields) => {
  const map = (name: string) =>
    mapOf(ONE, { sources: [`${name}.js`], names: [name, 'v'], ...fields });
  const index = { version: 3, sections: [section(0, 0, map('f')), section(2, 10, map('g'))] };
  const { before, after, lost } = apply('flatten', { 'app.js.map': index });
  const [first, second] = before.stage.map.sections.map((each) => each.scopes().value);
  const flat = after.stage.map.sections[0].scopes().value;
  expect(lost).toEqual([]);
  expect(flat.original).toEqual([...first.original, ...second.original]);
  expect(flat.ranges[0]).toEqual(first.ranges[0]);
  expect(flat.ranges[1].children[0]).toMatchObject({
    start: { line: 2, column: 10 },
    end: { line: 2, column: 17 },
    definition: { name: 'g', variables: ['v'] },
    callSite: { source: 1, line: 1, column: 0 },
    bindings: [[{ expression: 'g' }, { from: { line: 2, column: 11 }, expression: 'v' }]],
  });
});

test('scopes of an intermediate file are dropped, with a warning', () => {
  const outer = mapOf(ONE, { sources: ['mid.js'], names: ['f', 'v'], ...SCOPES.single });
  const { json, codes } = apply('flatten', { 'app.js.map': outer, 'mid.js.map': mapOf(ONE) });
  expect(json.scopes).toBeUndefined();
  expect(codes).toContain('scopes');
});

test('damaged mappings and unreadable sections become unmapped code', () => {
  const sections = [
    section(0, 0, mapOf([], { mappings: 'AAAA,CKAA;ADAA;!!;AAAA' })),
    { offset: { line: 9, column: 0 }, url: 'absent.map' },
  ];
  const { codes, after } = apply('flatten', { 'app.js.map': { version: 3, sections } });
  expect(codes.sort()).toEqual(['damaged-map', 'invalid-mapping', 'unreadable-section']);
  expect([0, 1].map((column) => after.at(0, column).match)).toEqual(['exact', 'unmapped']);
  expect([3, 9].map((line) => after.at(line, 0).match)).toEqual(['unmapped', 'unmapped']);
});

test('embedding takes what is on disk, and the debug ID is still found', () => {
  const text = `const a = value;\n${'// padding\n'.repeat(900)}`;
  const map = mapOf(ONE, { sources: ['a.js', 'absent.js'], x_pad: { text }, debugId: ID });
  const { json, codes, after } = apply('embed-sources', { 'app.js.map': map, 'a.js': text });
  expect(json.sourcesContent).toEqual([text, null]);
  expect(codes).toEqual(['source-missing']);
  expect(after.build.debugId).toBe(ID);
});

test('stripping keeps a chain whose next map was inline in a source', () => {
  const inner = mapOf([[[0, 0, 6, 0]]], { sources: ['a.ts'], sourcesContent: ['secret'] });
  const text = `x\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(inner))}`;
  const outer = mapOf([[[0, 0, 0, 0]]], { sources: ['mid.js'], sourcesContent: [text] });
  const { json, after, root } = apply('strip-sources', { 'app.js.map': outer });
  expect(json.sourcesContent).toBeUndefined();
  expect(after.at(0, 0).place).toMatchObject({ source: `${root}/a.ts`, line: 7 });
});

test('maps that overlap are not joined', () => {
  const root = folderWith({ 'a.js.map': mapOf(ONE), 'b.js.map': mapOf(ONE) });
  const inputs = [
    { path: `${root}/a.js.map` },
    { path: `${root}/b.js.map`, offset: { line: 0, column: 4 } },
  ];
  expect(() => run('join', '', `${root}/c.map`, { inputs })).toThrow(
    'b.js.map starts at 1:5, and a.js.map runs to 1:5',
  );
});
