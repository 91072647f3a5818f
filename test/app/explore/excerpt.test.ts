import fc from 'fast-check';
import { expect, test } from 'vitest';
import { excerptAround } from '../../../app/explore/excerpt';
import { TextFile } from '../../../app/text/text-file';
import { covers, fromEditor, toEditor } from '../../../renderer/editors/rows';

test('lines end where JavaScript ends them', () => {
  const { rows } = excerptAround('a.js', new TextFile('a\r\nb\rc\u2028d\u2029\ne'), {
    line: 0,
    column: 0,
  });
  expect(rows.map(({ text }) => text)).toEqual(['a', 'b', 'c', 'd', '', 'e']);
});

test('any position of any file is in a bounded excerpt, at its own character', () => {
  const line = fc.tuple(
    fc.constantFrom('f(x);', 'abc', '🛒;'),
    fc.constantFrom(1, 40, 3000, 200_000),
  );
  const property = fc.property(
    fc.array(line, { minLength: 1, maxLength: 5 }),
    fc.nat(),
    (lines, pick) => {
      const file = new TextFile(lines.map(([piece, times]) => piece.repeat(times)).join('\n'));
      const position = file.positionOf(pick % file.text.length);
      const excerpt = excerptAround('a.js', file, position);
      const shown = toEditor(excerpt, position);

      expect(covers(excerpt, position)).toBe(true);
      expect(fromEditor(excerpt, shown)).toEqual(position);
      expect(excerpt.rows[shown.line - 1].text[shown.column - 1]).toBe(
        file.line(position.line)[position.column],
      );
      expect(excerpt.rows.map(({ text }) => text).join('').length).toBeLessThan(320_000);
      expect(excerpt.rows.every(({ text }) => text.length <= 8000)).toBe(true);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 150 });
});
