import { expect, test } from 'vitest';
import { findVisit, NO_HISTORY, record } from '../../renderer/core/selection/visits';

/** A visit to a line of a source, which became five characters of the bundle. */
function visit(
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

const lines = ({ visits }) => visits.map(({ link }) => link.original.position.line);
const after = (...visits) => visits.reduce(record, NO_HISTORY);
const caret = { pickedIn: 'original' };

test('small moves of the caret make one visit, and jumps make their own', () => {
  const history = after(
    visit(1),
    visit(2, caret),
    visit(3, caret),
    visit(9, caret),
    visit(30, caret),
  );
  expect(lines(history)).toEqual([1, 9, 30]);
  expect(lines(after(visit(1, caret), visit(2, { ...caret, source: 'b.ts' })))).toEqual([1, 2]);
});

test('stepping through segments or generated places makes one visit', () => {
  expect(lines(after(visit(1), visit(50, { column: 105 }), visit(70, { column: 110 })))).toEqual([
    70,
  ]);
  expect(after(visit(1), visit(1, { place: 1 })).visits).toMatchObject([{ place: 1 }]);
});

test('a frame or a doubt is never swallowed by what follows', () => {
  expect(lines(after(visit(1, { frame: {} }), visit(2, { column: 105 })))).toEqual([1, 2]);
  expect(lines(after(visit(1, { match: 'approximate' }), visit(1)))).toEqual([1, 1]);
});

test('a new visit drops the way forward, and the oldest go at a hundred', () => {
  const history = after(visit(1), visit(2), visit(3));
  expect(lines(record({ ...history, index: 0 }, visit(4)))).toEqual([1, 4]);
  const long = after(...Array.from({ length: 120 }, (_, line) => visit(line)));
  expect([lines(long)[0], long.index]).toEqual([20, 99]);
});

test('visits to closed builds are passed over', () => {
  const { visits } = after(visit(1), visit(2, { build: 'closed' }), visit(3, { build: 'closed' }));
  const isOpen = (build: string) => build === 'app';
  expect(findVisit(visits, 2, -1, isOpen)).toBe(0);
  expect(findVisit(visits, 1, 1, isOpen)).toBeNull();
});
