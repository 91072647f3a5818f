import {
  allGeneratedPositionsFor,
  FlattenMap,
  originalPositionFor,
  TraceMap,
} from '@jridgewell/trace-mapping';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Stage } from '../../../app/artifacts/lookup/stage';
import { ReverseIndex } from '../../../app/inspect/explore/reverse-index';
import { readMap } from '../../../app/maps/read-map';
import { readMapJson } from '../../../app/maps/read-map-json';
import { mapOf } from '../../support/maps';

const SOURCES = ['a.js', 'src/b.ts', '../c "quoted".js'];
const NAMES = ['x', 'a,b', 'λ', ']'];
const RUNS = { seed: 426, numRuns: 200 };

// Small numbers collide, and large ones need every length of VLQ.
const number = fc.oneof({ weight: 6, arbitrary: fc.nat(40) }, fc.nat(2000), fc.nat(2 ** 30 - 1));
const segment = fc
  .tuple(number, fc.nat(2), fc.nat(30), number, fc.nat(3), fc.constantFrom(1, 4, 4, 5, 5))
  .map((fields) => fields.slice(0, fields[5]));
const line = fc.oneof(
  fc.array(segment, { maxLength: 6 }),
  fc.array(segment, { maxLength: 400, size: 'max' }),
);
const lines = fc
  .tuple(fc.array(line, { minLength: 1, maxLength: 5 }), fc.boolean())
  .map(([all, isSorted]) =>
    isSorted ? all.map((one) => one.toSorted((a, b) => a[0] - b[0])) : all,
  );

function read(json: object, indent = 0) {
  const options = { rangeEncoding: 'auto' as const, readLinked: () => new Uint8Array() };
  return readMap(readMapJson(Buffer.from(JSON.stringify(json, null, indent))), options);
}

function ours(map: ReturnType<typeof read>, line: number, column: number) {
  const mapping = map.mappingAt({ line, column });
  const original = mapping?.start.line === line ? mapping.original : null;
  if (!original) return { source: null, line: null, column: null, name: null };
  const { source, position, name } = original;
  return { source: source.name, line: position.line + 1, column: position.column, name };
}

function expectSameAnswers(map: ReturnType<typeof read>, oracle: TraceMap, places: number[][]) {
  const theirs = places.map(([line, column]) =>
    originalPositionFor(oracle, { line: line + 1, column }),
  );
  expect(places.map(([line, column]) => ours(map, line, column))).toEqual(theirs);
}

const around = (all: number[][][]) =>
  all.flatMap((one, line) =>
    one.flatMap(([column]) =>
      [column, column + 1, Math.max(column - 1, 0)].map((at) => [line, at]),
    ),
  );

test('generated to original, encoded or decoded', () => {
  const property = fc.property(lines, fc.nat(2), fc.boolean(), (all, indent, isDecoded) => {
    const json = mapOf(all, { sources: SOURCES, names: NAMES });
    expectSameAnswers(
      read(isDecoded ? { ...json, mappings: all } : json, indent),
      new TraceMap(json),
      around(all),
    );
  });
  fc.assert(property, RUNS);
});

test('original to generated', () => {
  const property = fc.property(lines, (all) => {
    const json = mapOf(all, { sources: SOURCES, names: NAMES });
    const oracle = new TraceMap(json);
    const stage = new Stage({}, read(json), '/a.map', '/a', () => null, null);
    const originals = all.flat().filter((fields) => fields.length > 1);
    const inOrder = (found) => found.toSorted((a, b) => a.line - b.line || a.column - b.column);

    const theirs = originals.map(([, source, line, column]) =>
      allGeneratedPositionsFor(oracle, { source: SOURCES[source], line: line + 1, column }).map(
        (found) => ({ ...found, line: found.line - 1 }),
      ),
    );
    const found = originals.map(([, source, line, column]) =>
      ReverseIndex.of(stage, stage.map.sources[source]).generatedFor({ line, column }),
    );
    expect(found.map(inOrder)).toEqual(theirs.map(inOrder));
  });
  fc.assert(property, RUNS);
});

test('index maps', () => {
  const property = fc.property(fc.array(fc.tuple(lines, fc.nat(50)), { maxLength: 3 }), (parts) => {
    const sections = parts.map(([all, column], at) => ({
      offset: { line: at * 5, column },
      map: mapOf(all, { sources: SOURCES, names: NAMES }),
    }));
    const places = parts.flatMap(([all, shift], at) =>
      around(all).map(([line, column]) => [line + at * 5, column + (line === 0 ? shift : 0)]),
    );
    expectSameAnswers(
      read({ version: 3, sections }),
      new FlattenMap({ version: 3, sections }),
      places,
    );
  });
  fc.assert(property, { ...RUNS, numRuns: 60 });
});

test.each([
  ['plain names', 0, 'é'],
  ['plain names, indented', 1, ''],
  ['names with commas', 0, 'a,b'],
  ['null for some', 0, null],
])('a name deep in a long list of %s', (_, indent, odd) => {
  const names = Array.from({ length: 30_000 }, (_, at) => (at % 7 ? `name${at}` : odd));
  const picks = fc
    .sample(fc.nat(names.length - 1), { seed: 1, numRuns: 300 })
    .concat(0, names.length - 1);
  const map = read(
    mapOf([picks.map((name, column) => [column, 0, 0, 0, name])], { names }),
    indent,
  );
  expect(picks.map((_, column) => ours(map, 0, column).name)).toEqual(
    picks.map((name) => names[name]),
  );
});
