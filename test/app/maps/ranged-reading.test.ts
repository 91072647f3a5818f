import { expect, test } from 'vitest';
import { attempt } from '../../../app/base/failure';
import { readMap } from '../../../app/maps/read-map';
import { readMapJson } from '../../../app/maps/read-map-json';
import { largeBuild } from '../../support/large-build';

const { map } = largeBuild();
const TEXT = JSON.stringify(map);

/** Lends at most `maxBorrowed` bytes for a window of the usual size, to cut values at many places. */
function ranged(bytes: Buffer, maxBorrowed = Number.POSITIVE_INFINITY) {
  return {
    length: bytes.length,
    subarray: (start: number, end?: number) => bytes.subarray(start, end),
    borrow: (start: number, end: number) =>
      bytes.subarray(start, end - start > 256 * 1024 ? end : Math.min(end, start + maxBorrowed)),
    index: (_, build) => build(),
  };
}

function treeOf(value) {
  const children = attempt(() => [...value.members(), ...value.items().entries()]);
  const below = children.ok ? children.value.map(([key, child]) => [key, treeOf(child)]) : children;
  return [value.kind, value.start, value.end, below];
}

test.each([
  String.raw` { "sourcesContent" : [ "a\\", "\\\"b\"\\\\", null , "" ], "names":["a]","b"], "n":-12.5e3 } `,
  '{"sections":[{"offset":{"line":0,"column":0},"map":{"sourcesContent":[],"names":["a"]}},{}]}',
  '{"a":1,"a":[true],"list":[1,2 3]}',
  '{"mappings":"AAAA',
  '{"mappings":"AAAA"} x',
  '{"names":["a",',
  '{"a" 1}',
  '{a:1}',
  '{"a":}',
])('wherever a window ends, %s has the same values or error as in memory', (text) => {
  const bytes = Buffer.from(text);
  const inMemory = attempt(() => treeOf(readMapJson(bytes)));
  for (let window = 1; window <= bytes.length; window++) {
    const json = attempt(() => readMapJson(ranged(bytes, window)));
    expect(json.ok ? { ok: true, value: treeOf(json.value) } : json).toEqual(inMemory);
    if (json.ok) expect(json.value.constructor.name).toBe('OutlinedValue');
  }
});

function summaryOf(bytes) {
  const read = readMap(readMapJson(bytes), { rangeEncoding: 'auto', readLinked: () => null });
  const tables = read.sections.map((section) => section.segments());
  const samples = read.sampleMappings(500);
  expect(samples.length).toBeGreaterThan(0);
  return [
    tables.map(({ count, brokenAt, isLineOnly }) => [count, brokenAt, isLineOnly]),
    samples.map(({ start, original }) => [start, original?.position, original?.name]),
    read.sources.map((source) => source.embeddedText() === map.sourcesContent[0]),
  ];
}

const withMappings = (mappings: string) => JSON.stringify({ ...map, mappings });
const section = (line: number) => ({ offset: { line, column: 0 }, map });

test.each([
  ['a byte-order mark and a guard line', `\uFEFF)]}'\n${TEXT}`],
  ['indentation', JSON.stringify(map, null, 2)],
  ['escapes in its mappings', TEXT.replace(',EAA', ',\\u0045AA')],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
])('a large map with %s reads by ranges as the plain one does in memory', (_, text) => {
  expect(text).not.toBe(TEXT);
  expect(summaryOf(ranged(Buffer.from(text)))).toEqual(summaryOf(Buffer.from(TEXT)));
});

test.each([
  ['sections', JSON.stringify({ version: 3, sections: [section(0), section(5)] })],
  ['a malformed segment', withMappings(`${map.mappings}AA,AAAA`)],
  ['unsorted segments', withMappings(`${map.mappings}UAAA,DAAA`)],
  ['a long run of empty lines', withMappings(';'.repeat(300_000) + map.mappings)],
])('a large map with %s reads the same by ranges as in memory', (_, text) => {
  const bytes = Buffer.from(text);
  expect(summaryOf(ranged(bytes))).toEqual(summaryOf(bytes));
});
