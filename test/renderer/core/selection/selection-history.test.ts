import { expect, test } from 'vitest';
import {
  findOpenEntry,
  NO_HISTORY,
  record,
} from '../../../../renderer/core/selection/selection-history';

/** A history entry for a line of a source, which became five characters of the bundle. */
function entry(
  line: number,
  { column = line * 100, source = 'a.ts', match = 'exact', ...rest } = {},
) {
  const link = {
    match,
    original: { source: { name: source }, position: { line, column: 0 } },
    generatedSpans: [{ start: { line: 0, column }, end: { line: 0, column: column + 5 } }],
  };
  return { build: 'app', link, place: 0, pickedIn: null, frame: null, revision: 0, ...rest };
}

const lines = ({ entries }) => entries.map(({ link }) => link.original.position.line);
const after = (...visits) => visits.reduce(record, NO_HISTORY);
const caret = { pickedIn: 'original' };

test('small moves of the caret make one entry, and jumps make their own', () => {
  const history = after(
    entry(1),
    entry(2, caret),
    entry(3, caret),
    entry(9, caret),
    entry(30, caret),
  );
  expect(lines(history)).toEqual([1, 9, 30]);
  expect(lines(after(entry(1, caret), entry(2, { ...caret, source: 'b.ts' })))).toEqual([1, 2]);
});

test('stepping through segments or generated spans makes one entry', () => {
  expect(lines(after(entry(1), entry(50, { column: 105 }), entry(70, { column: 110 })))).toEqual([
    70,
  ]);
  expect(after(entry(1), entry(1, { place: 1 })).entries).toMatchObject([{ place: 1 }]);
});

test('a frame or an approximate result is never merged with the next entry', () => {
  expect(lines(after(entry(1, { frame: {} }), entry(2, { column: 105 })))).toEqual([1, 2]);
  expect(lines(after(entry(1, { match: 'approximate' }), entry(1)))).toEqual([1, 1]);
});

test('a new entry drops the Forward entries, and only the last hundred are kept', () => {
  const history = after(entry(1), entry(2), entry(3));
  expect(lines(record({ ...history, index: 0 }, entry(4)))).toEqual([1, 4]);
  const long = after(...Array.from({ length: 120 }, (_, line) => entry(line)));
  expect([lines(long)[0], long.index]).toEqual([20, 99]);
});

test('entries in closed builds are skipped', () => {
  const { entries } = after(entry(1), entry(2, { build: 'closed' }), entry(3, { build: 'closed' }));
  const isOpen = (build: string) => build === 'app';
  expect(findOpenEntry(entries, 2, -1, isOpen)).toBe(0);
  expect(findOpenEntry(entries, 1, 1, isOpen)).toBeNull();
});
