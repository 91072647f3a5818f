import fc from 'fast-check';
import { expect, test } from 'vitest';
import { callsOnFile } from '../../../support/file-calls';
import { mapOf } from '../../../support/maps';

function callsOnMap(map: object) {
  return callsOnFile({ 'app.js.map': map }).call;
}

const withMappings = (mappings: string) => ({
  version: 3,
  sources: ['a.js'],
  names: ['n'],
  mappings,
});
const text = (pieces) => pieces.map(({ text }) => text).join('');

test('a segment is taken apart into digits, deltas and totals', async () => {
  const call = callsOnMap(withMappings('KAAA;;AAgBC,EADDA,C'));
  const { segment, previous, next, total, why } = await call('segmentAnatomy', {
    at: { line: 2, column: 1 },
  });
  expect(segment).toMatchObject({
    index: 1,
    text: 'AAgBC',
    original: { position: { line: 16, column: 1 } },
  });
  expect(segment.written.fields).toEqual([
    { characters: 'A', digits: [0], delta: 0, before: 0, after: 0 },
    { characters: 'A', digits: [0], delta: 0, before: 0, after: 0 },
    { characters: 'gB', digits: [32, 1], delta: 16, before: 0, after: 16 },
    { characters: 'C', digits: [2], delta: 1, before: 0, after: 1 },
  ]);
  expect([text(segment.written.before), text(segment.written.after)]).toEqual([
    'KAAA;;',
    ',EADDA,C',
  ]);
  expect([previous, next, total]).toEqual([0, 2, 4]);
  expect(why).toMatch(/No segment starts at 3:2.*greatest lower bound.*1 column earlier/);
  expect((await call('segmentAnatomy', { at: 3 })).segment).toMatchObject({
    kind: 'null',
    text: 'C',
  });
});

test('any segment, sorted or not, decodes to the numbers that were encoded', async () => {
  const number = fc.oneof(fc.nat(20), fc.nat(2 ** 28));
  const segment = fc
    .tuple(fc.tuple(number, fc.nat(1), number, number, fc.nat(1)), fc.constantFrom(1, 4, 5))
    .map(([fields, length]) => fields.slice(0, length));
  const lines = fc.array(fc.array(segment, { maxLength: 300, size: 'max' }), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.asyncProperty(
    lines,
    fc.boolean(),
    fc.array(fc.nat(), { minLength: 6 }),
    async (given, isSorted, picks) => {
      const sorted = given.map((line) => line.toSorted((a, b) => a[0] - b[0]));
      const map = mapOf(isSorted ? sorted : given, {
        sources: ['a.js', 'b.js'],
        names: ['x', 'y'],
      });
      const call = callsOnMap(map);
      const all = sorted.flat();
      fc.pre(all.length > 0);
      for (const at of [0, all.length - 1, ...picks.map((pick) => pick % all.length)]) {
        const { segment } = await call('segmentAnatomy', { at });
        const { fields, before, after } = segment.written;
        expect(fields.map((field) => field.after)).toEqual(all[at]);
        expect(fields.map((field) => field.before + field.delta)).toEqual(all[at]);
        expect(map.mappings).toContain(text(before) + segment.text + text(after));
        for (const piece of [before[0], before.at(-2), after[1], after.at(-1)].filter((piece) =>
          /^\w/.test(piece?.text ?? ''),
        )) {
          const { rows } = await call('segmentPage', { from: piece.index, count: 1 });
          expect(rows[0].text).toBe(piece.text);
        }
      }
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 16 });
});

test('the segments of an index map are numbered through its sections', async () => {
  const section = (line: number, column: number, mappings: string) => ({
    offset: { line, column },
    map: withMappings(mappings),
  });
  const call = callsOnMap({
    version: 3,
    sections: [section(0, 0, 'AAAA,CAAC'), section(1, 0, ''), section(2, 10, 'EAAA;AACA')],
  });
  const { rows, total } = await call('segmentPage', { from: 1, count: 10 });
  expect(total).toBe(4);
  expect(rows.map(({ text, start }) => `${text} ${start.line} ${start.column}`)).toEqual([
    'CAAC 0 1',
    'EAAA 2 12',
    'AACA 3 0',
  ]);
  expect((await call('segmentAnatomy', { at: 2 })).segment.remarks).toEqual([
    'It is in section 3, whose offset adds 2 lines and 10 columns.',
  ]);
  expect(await call('segmentPlace', { position: { line: 1, column: 5 } })).toEqual({
    index: null,
    previous: 1,
    next: 2,
  });
  expect((await call('mapOutline')).sections.map(({ segments }) => segments)).toEqual([2, 0, 2]);
});

test.each([
  ['a tie', withMappings('AAAA,AAAC'), 1, /takes the first of them, not this one/],
  [
    'a range',
    { ...withMappings('AAAE'), rangeMappings: 'A' },
    { line: 0, column: 4 },
    /carries over to 1:7/,
  ],
  [
    'an earlier line',
    withMappings('AAAA;;AAAA'),
    { line: 1, column: 4 },
    /last of an earlier line/,
  ],
  ['nothing before', withMappings('KAAA'), { line: 0, column: 1 }, /finds nothing/],
  ['damage', withMappings('AAAA,!,CAAA'), { line: 0, column: 5 }, /malformed segment/],
  ['a negative column', withMappings('FAAA'), 0, /negative/],
  ['an empty map', withMappings(''), 0, /finds nothing/],
])('the choice is explained for %s', async (_, map, at, why) => {
  expect((await callsOnMap(map)('segmentAnatomy', { at })).why).toMatch(why);
});

test.each([
  [/already decoded/, { version: 3, sources: ['a.js'], mappings: [[[0, 0, 3, 4]]] }],
  [/revision 2/, { version: 2, sources: ['a.js'], lineMaps: ['IA'], mappings: [[0, 4, 4]] }],
])('a map without VLQs says so: %s', async (remark, map) => {
  const { segment } = await callsOnMap(map)('segmentAnatomy', { at: 0 });
  expect(segment).toMatchObject({ written: null, original: { position: { line: 3, column: 4 } } });
  expect(segment.remarks[0]).toMatch(remark);
});
