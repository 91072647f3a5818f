import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addOffset, comparePositions, subtractOffset } from '../../../app/base/position';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { inspect, run } from '../../support/tools';
import { unsigned } from '../../support/vlq';

const RUNS = { seed: 426, numRuns: 60 };
const upTo = (max: number) => fc.integer({ min: 0, max });

/** Null mappings, null sources, empty lines, shared columns, names and ranges all occur. */
function plainMap(sources: Array<string | null>) {
  const segment = fc.record({
    numbers: fc.tuple(upTo(7), upTo(sources.length - 1), upTo(3), upTo(8), upTo(2)),
    length: fc.constantFrom(1, 4, 4, 5, 5),
    isRange: fc.constantFrom(false, false, true),
  });
  return fc.array(fc.array(segment, { maxLength: 4 }), { maxLength: 3 }).map((unsorted) => {
    const lines = unsorted.map((line) => line.toSorted((a, b) => a.numbers[0] - b.numbers[0]));
    const ranges = lines.map((line) =>
      line
        .flatMap(({ isRange, length }, index) => (isRange && length > 1 ? [index] : []))
        .map((index, at, all) => unsigned(index - (all[at - 1] ?? 0)))
        .join(''),
    );
    const segments = lines.map((line) =>
      line.map(({ numbers, length }) => numbers.slice(0, length)),
    );
    return mapOf(segments, { sources, names: ['x', 'y', ''], rangeMappings: ranges.join(';') });
  });
}

const offset = fc.record({ line: upTo(3), column: upTo(9) });

/** Sections may be empty, leave gaps, and overlap. */
function anyMap(sources: Array<string | null>) {
  const sections = fc.array(fc.record({ offset, map: plainMap(sources) }), { maxLength: 3 });
  const index = sections.map((list) => ({
    version: 3,
    sections: list.toSorted((a, b) => comparePositions(a.offset, b.offset)),
  }));
  return fc.oneof(plainMap(sources), index);
}

const GRID = Array.from({ length: 9 * 20 }, (_, at) => ({
  line: Math.floor(at / 20),
  column: at % 20,
}));

/** A result from a mapping on an earlier line must stay marked as such, or become unmapped. */
function expectSame(before, after, where: object) {
  if (before.isBorrowed && after.place === null) return;
  const [was, is] = [before, after].map(({ place, isBorrowed }) =>
    JSON.stringify({ where, place, isBorrowed }),
  );
  if (was !== is) expect(is).toBe(was);
}

test.each(['flatten', 'embed-sources', 'strip-sources'] as const)(
  '%s into another folder keeps every look-up of any map',
  (tool) => {
    const check = (map: object) => {
      const root = folderWith({ 'in/app.js.map': map });
      run(tool, `${root}/in/app.js.map`, `${root}/out/deep/app.js.map`);
      const [before, after] = ['in', 'out/deep'].map((at) => inspect(`${root}/${at}/app.js.map`));
      expect(after.errors()).toEqual([]);
      for (const { line, column } of GRID)
        expectSame(before.at(line, column), after.at(line, column), { line, column });
    };
    fc.assert(fc.property(anyMap(['a.ts', '../b.ts', null]), check), RUNS);
  },
);

test('a flattened chain of three maps answers as the chain does', () => {
  const maps = fc.tuple(
    anyMap(['mid/b.js', 'a.ts']),
    anyMap(['../c.js', 'b.ts']),
    anyMap(['c.ts', null]),
  );
  const check = ([first, second, third]) => {
    const root = folderWith({ 'app.js.map': first, 'mid/b.js.map': second, 'c.js.map': third });
    run('flatten', `${root}/app.js.map`, `${root}/out/app.js.map`);
    const [before, after] = [inspect(`${root}/app.js.map`), inspect(`${root}/out/app.js.map`)];
    expect(after.errors()).toEqual([]);
    for (const { line, column } of GRID)
      expectSame(before.at(line, column), after.at(line, column), { line, column });
  };
  fc.assert(fc.property(maps, check), RUNS);
});

test('a shifted map answers at the shifted place, and has nothing for the prefix', () => {
  const check = (map: object, by) => {
    const root = folderWith({ 'app.js.map': map });
    const path = `${root}/app.js.map`;
    run('shift', path, `${root}/out.js.map`, { inputs: [{ path, offset: by }] });
    const [before, after] = [inspect(path), inspect(`${root}/out.js.map`)];
    expect(after.errors()).toEqual([]);
    for (const place of GRID) {
      const moved = addOffset(place, by);
      expectSame(before.at(place.line, place.column), after.at(moved.line, moved.column), place);
      if (comparePositions(place, by) < 0)
        expect(after.at(place.line, place.column).place).toBeNull();
    }
  };
  fc.assert(fc.property(anyMap(['a.ts', null]), offset, check), RUNS);
});

test('in a joined map, each place answers from its own map alone', () => {
  const start = fc.record({
    line: fc.integer({ min: 2, max: 5 }),
    column: fc.integer({ min: 8, max: 12 }),
  });
  const check = (first: object, second: object, at) => {
    const root = folderWith({ 'a/a.js.map': first, 'b/b.js.map': second });
    const inputs = [{ path: `${root}/b/b.js.map`, offset: at }, { path: `${root}/a/a.js.map` }];
    run('join', '', `${root}/all.js.map`, { inputs });
    const [b, a] = inputs.map(({ path }) => inspect(path));
    const joined = inspect(`${root}/all.js.map`);
    expect(joined.errors()).toEqual([]);
    for (const place of GRID) {
      const [own, local] =
        comparePositions(place, at) < 0 ? [a, place] : [b, subtractOffset(place, at)];
      expectSame(own.at(local.line, local.column), joined.at(place.line, place.column), place);
    }
  };
  fc.assert(
    fc.property(plainMap(['x.ts', '../s.ts']), anyMap(['x.ts', '../s.ts']), start, check),
    RUNS,
  );
});
