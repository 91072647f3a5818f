import fc from 'fast-check';
import { expect, test } from 'vitest';
import { START } from '../../../../app/base/position';
import { TextFile } from '../../../../app/base/text/text-file';
import { byteExcerpt } from '../../../../app/inspect/explore/excerpts/byte-excerpt';
import { textExcerpt } from '../../../../app/inspect/explore/excerpts/text-excerpt';
import {
  covers,
  displayedText,
  fromEditor,
  rowLabel,
  toEditor,
} from '../../../../renderer/core/selection/rows';

const pretty = (name: string, text: string) =>
  textExcerpt(name, new TextFile(text), START, { isPretty: true });

test('lines end where JavaScript ends them', () => {
  const { rows } = textExcerpt('a.js', new TextFile('a\r\nb\rc\u2028d\u2029\ne\n'), START);
  expect(rows.map(({ text }) => text)).toEqual(['a', 'b', 'c', 'd', '', 'e', '']);
});

test('pretty-printing indents and spaces code, and labels each row with its true place', () => {
  const excerpt = pretty('a.js', 'function f(a,b){if(a)return"x;{y";g(/;}/,b*2)}\nf()');
  expect(excerpt.rows.map((row) => [rowLabel(excerpt, row), displayedText(row)])).toEqual([
    ['1', 'function f(a, b) {'],
    ['1:17', '  if (a) return "x;{y";'],
    ['1:35', '  g(/;}/, b * 2)'],
    ['1:46', '}'],
    ['2', 'f()'],
  ]);
});

test('CSS is pretty-printed as CSS', () => {
  expect(pretty('a.css', 'a:hover{color:red;top:-1px}').rows.map(displayedText)).toEqual([
    'a:hover {',
    '  color: red;',
    '  top: -1px',
    '}',
  ]);
});

const PIECES = ['f(x);', 'abc', '🛒;', 'if(a){b=`c;{d`}', '  x = "}" ;\r\n', '}])', '/* a\n\tb */'];
const files = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(1, 40, 3000, 60_000)), {
    minLength: 1,
    maxLength: 4,
  })
  .map((lines) => new TextFile(lines.map(([piece, times]) => piece.repeat(times)).join('\n')));

test.each([
  ['as written', false, 150],
  ['pretty-printed', true, 25],
])('any character of any file is drawn at its own position, %s', (_, isPretty, numRuns) => {
  const property = fc.property(files, fc.nat(), (file, pick) => {
    const offset = pick % file.text.length;
    fc.pre(!/[\r\n]/.test(file.text[offset]));
    const position = file.positionOf(offset);
    const excerpt = textExcerpt('a.js', file, position, { isPretty });
    const shown = toEditor(excerpt, position);

    expect(covers(excerpt, position)).toBe(true);
    expect(fromEditor(excerpt, shown)).toEqual(position);
    expect(displayedText(excerpt.rows[shown.line - 1])[shown.column - 1]).toBe(file.text[offset]);
    expect(excerpt.rows.every(({ text }) => text.length <= 6001)).toBe(true);

    const { from, to } = excerpt.extent;
    expect(to - from).toBeLessThanOrEqual(160_000);
    const isWhole =
      excerpt.rows.map(({ text }) => text).join('') ===
      file.text.slice(from, to).replace(/[\r\n]/g, '');
    expect(isWhole).toBe(true);
  });
  fc.assert(property, { seed: 7, numRuns });
});

test('rows do not shift as the view slides through a large file', () => {
  const file = new TextFile('function f(a){return a?[1,2]:{b:a}}var c=f(3);'.repeat(8000));
  const [here, further] = [150_000, 190_000].map((column) =>
    textExcerpt('a.js', file, { line: 0, column }, { isPretty: true }),
  );
  const shared = ({ rows }) => rows.filter(({ column }) => column > 150_000 && column < 190_000);
  expect(here.extent.from).toBeLessThan(further.extent.from);
  expect(shared(here)).toEqual(shared(further));
  expect(displayedText(further.rows[0])).toMatch(/^(?:var|function) /);
});

test('a binary file is rows of bytes, addressed by offset', () => {
  const excerpt = byteExcerpt(
    'a.wasm',
    Uint8Array.from({ length: 20 }, (_, at) => at * 3),
    START,
  );
  expect(excerpt.rows.map((row) => `${rowLabel(excerpt, row)} ${row.text}`).at(-1)).toBe(
    '0x10 30 33 36 39',
  );
  expect(toEditor(excerpt, { line: 0, column: 10 })).toEqual({ line: 2, column: 7 });
  expect(fromEditor(excerpt, { line: 2, column: 8 })).toEqual({ line: 0, column: 10 });
});
