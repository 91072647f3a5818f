import { expect, test } from 'vitest';
import { isProfileFile } from '../../../app/api/profile-file';
import { finish } from '../../../app/base/support/steps';
import { fromText } from '../../../app/base/text/peek';
import { TextFile } from '../../../app/base/text/text-file';
import { functionHeadAt } from '../../../app/profiles/function-head';
import { nameProfile } from '../../../app/profiles/name-profile';
import { readProfile } from '../../../app/profiles/read-profile';
import { summariseProfile } from '../../../app/profiles/summarise-profile';
import { engineWith } from '../../support/engine';

const { workspace } = await engineWith({});
const node = (id: number, functionName: string, rest: object = {}) => ({
  id,
  callFrame: { functionName },
  ...rest,
});

function summaryOf(profile: unknown) {
  const text = typeof profile === 'string' ? profile : JSON.stringify(profile);
  const recording = readProfile('a.json', text);
  return summariseProfile(recording, finish(nameProfile(workspace, recording, [])));
}

const costsOf = (profile: unknown) =>
  summaryOf(profile).functions.map(({ label, self, total }) => `${label} ${self} ${total}`);

const RECURSIVE = [
  node(1, '(root)', { children: [2, 5] }),
  node(2, 'walk', { children: [3] }),
  node(3, 'visit', { children: [4] }),
  node(4, 'walk'),
  node(5, '(idle)'),
];

test('a sample lasts until the next, recursion counts once, and idle time is left out', () => {
  const profile = { nodes: RECURSIVE, samples: [2, 3, 4, 5], timeDeltas: [9000, 1000, 2000, 4000] };
  expect(costsOf(profile)).toEqual(['walk 5 7', 'visit 2 6']);
  expect(summaryOf(profile).total).toBe(7);
});

test('samples that are out of order are put in order', () => {
  const profile = { nodes: RECURSIVE, samples: [2, 4, 3, 5], timeDeltas: [0, 3000, -2000, 6000] };
  expect(costsOf(profile)).toEqual(['walk 5 7', 'visit 2 6']);
});

test('hit counts stand in for missing samples', () => {
  const nodes = [
    node(1, 'outer', { children: [2], hitCount: 1 }),
    node(2, 'inner', { hitCount: 3 }),
  ];
  expect(costsOf({ nodes, startTime: 1000, endTime: 9000 })).toEqual(['inner 6 6', 'outer 2 8']);
});

test("only the engine's own functions are called native", () => {
  const at = { lineNumber: 0, columnNumber: 5 };
  const nodes = [
    { functionName: 'parse' },
    { functionName: 'emit', url: 'node:events', ...at },
    { functionName: 'evaluated', url: '', ...at },
    { functionName: 'placeless', url: 'https://shop.example/a.js', lineNumber: -1 },
  ].map((callFrame, id) => ({ id, callFrame }));
  const codes = summaryOf({ nodes }).functions.map(({ reasons }) => reasons[0].code);
  expect(codes).toEqual(['native', 'native', 'no-mapping', 'no-mapping']);
});

test('a very deep call tree is added up', () => {
  const nodes = Array.from({ length: 50_000 }, (_, id) => node(id, 'deep', { parent: id - 1 }));
  expect(costsOf({ nodes, samples: [49_999], timeDeltas: [1000] })).toEqual(['deep 1 1']);
});

function thread(pid: number, id: string, name: string, source = 'Internal') {
  const chunk = (ts: number, data: object) => ({
    name: 'ProfileChunk',
    ph: 'P',
    pid,
    id,
    ts,
    args: { data },
  });
  return [
    { name: 'Profile', ph: 'P', pid, tid: 1, id, ts: 0, args: { data: { source } } },
    chunk(2, {
      cpuProfile: { nodes: [node(2, name, { parent: 1 })], samples: [2] },
      timeDeltas: [2000],
    }),
    chunk(1, { cpuProfile: { nodes: [node(1, 'main')], samples: [1] }, timeDeltas: [10] }),
  ];
}

test('a trace keeps processes with one profile ID apart, and counts each thread once', () => {
  const events = [
    ...thread(1, '0x1', 'a'),
    ...thread(2, '0x1', 'b'),
    ...thread(2, '0x2', 'b', 'Inspector'),
  ];
  const costs = ['main 4 8', 'a 2 2', 'b 2 2'];
  expect(costsOf({ traceEvents: events })).toEqual(costs);
  // The format lets an array end without its bracket.
  expect(costsOf(JSON.stringify(events).replace(/\]$/, ',\n'))).toEqual(costs);
});

test('samples of unknown nodes are reported', () => {
  const { warnings } = summaryOf({ nodes: RECURSIVE, samples: [2, 99], timeDeltas: [1, 1] });
  expect(warnings).toMatchObject([{ text: expect.stringContaining('leave out 1 sample') }]);
});

test.each([
  ['', 'It is empty'],
  ['TypeError: x\n    at f (a.js:1:1)', 'text with no JSON, not a profile'],
  ['<!doctype html>', 'HTML or XML'],
  ['\n\uFFFD\u0001', 'binary data'],
  ['{"nodes":[{"id":1,"callFra', 'Its JSON is cut off'],
  [{ version: 3, mappings: '' }, 'a source map, not a profile'],
  [{ snapshot: {}, nodes: [1, 2] }, 'a heap snapshot'],
  [{ name: 'shop' }, 'JSON with no "nodes"'],
  [[1, 2], 'no trace events'],
  [{ traceEvents: [{ ph: 'X' }] }, 'no JavaScript samples'],
  [{ nodes: [{ id: 1 }] }, 'a node has no "callFrame"'],
  [{ nodes: RECURSIVE, samples: [2, 2], timeDeltas: [1] }, '2 samples and 1 time delta'],
  [
    { nodes: [node(1, 'a', { children: [2] }), node(2, 'b', { children: [1] })] },
    'its own ancestor',
  ],
])('%j is refused: %s', (profile, cause) => {
  expect(() => summaryOf(profile)).toThrow(cause);
});

test.each([
  ['function t|(a,b=")"){}', 't', 'function'],
  ['function t|(a){}', 'n', null],
  ['x=function|(a){}', 'x', 'function'],
  ['asyncMap|(a){}', 'asyncMap', 'function'],
  ['get total|(){}', 'get total', 'function'],
  ['catch|(e){}', 'catch', 'function'],
  ['if|(e){}', '', null],
  ['run|(a);', 'run', null],
  ['x=function*|(){}', 'x', 'generator'],
  ['x=|async a=>a', 'x', 'arrow'],
  ['x=a|b=>ab', 'x', null],
  ['x=|({a},[b])=>a', 'x', 'arrow'],
  ['x=|(()=>{})', 'x', null],
  ['x=|class extends y{}', 'x', 'class'],
  ['class x{|#a=1}', 'x', 'fields'],
  ['<script>|run()', '', 'script'],
])('at the bar in %s, a function recorded as "%s" is: %s', (code, name, kind) => {
  const bundle = fromText(new TextFile(code.replace('|', '')));
  const head = functionHeadAt(bundle, { line: 0, column: code.indexOf('|') }, name);
  expect(head?.kind ?? null).toBe(kind);
});

test.each([
  ['a.heapprofile', '', true],
  ['Trace-1.json.gz', '{"metadata": {"source": "DevTools"', true],
  ['trace.json', '[{"args":{},"ph":"M"', true],
  ['crash.json', '{"message":"no \\"traceEvents\\": here"}', false],
  ['app.js.map.gz', '{"version":3', false],
])('whether %s is a profile', async (name, head, expected) => {
  expect(await isProfileFile(name, async () => head)).toBe(expected);
});
