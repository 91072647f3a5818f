import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMPTY_QUERY, type Query } from '../../../../app/api/calls/query';
import { compileQuery } from '../../../../app/base/text/find-in-text';

function findInText(text: string, query, from = 0) {
  return [...compileQuery(query)(text, from)].filter((found) => found !== null);
}

function starts(text: string, query: Partial<Query>, from = 0) {
  return [...findInText(text, { ...EMPTY_QUERY, ...query }, from)].map(({ start }) => start);
}

test('plain text is taken literally, in either case unless asked', () => {
  expect(starts('a.b aXb A.B', { text: 'a.b' })).toEqual([0, 8]);
  expect(starts('a.b aXb A.B', { text: 'A.B', matchCase: true })).toEqual([8]);
  expect(starts('f(x) f(x)', { text: 'f(' }, 1)).toEqual([5]);
  expect(starts('İİ ab', { text: 'AB' })).toEqual([3]);
  expect(starts('anything', { text: '' })).toEqual([]);
});

test.each([false, true])('a whole word is a whole identifier (pattern: %s)', (isPattern) => {
  const query = { wholeWord: true, isPattern };
  expect(starts('id $id id_ éid (id)', { ...query, text: 'id' })).toEqual([0, 16]);
  expect(starts('ba a a', { ...query, text: 'a a' })).toEqual([3]);
});

test('a pattern finds what JavaScript finds, also across the chunks of a long text', () => {
  const patterns = ['a+b', '^a', 'b$', '\\bab\\b', 'a*', '(a|b) ?b', 'b\\na'];
  const piece = fc.string({
    unit: fc.constantFrom('a', 'b', ' ', '\n'),
    minLength: 20,
    maxLength: 40,
  });
  const agrees = (source: string, text: string) => {
    const expected = [...text.matchAll(new RegExp(source, 'gm'))]
      .filter((match) => match[0] !== '')
      .map((match) => ({ start: match.index, end: match.index + match[0].length }));
    expect([...findInText(text, { ...EMPTY_QUERY, text: source, isPattern: true })]).toEqual(
      expected,
    );
  };
  const padding = fc.constantFrom('', 'x'.repeat(64 * 1024 - 10));
  fc.assert(
    fc.property(fc.constantFrom(...patterns), padding, piece, (source, before, text) =>
      agrees(source, before + text),
    ),
    { seed: 5, numRuns: 150 },
  );
});

test('a line ends before CRLF', () => {
  expect(starts('a;\r\nb;\r\n', { text: ';$', isPattern: true })).toEqual([1, 5]);
});

test('a pattern that makes JavaScript backtrack for ever still finishes', () => {
  expect(starts(`${'a'.repeat(5000)}!`, { text: '(a+)+$', isPattern: true })).toEqual([]);
});

test('a long text with no match still yields, so that the caller can pause', () => {
  const scan = compileQuery({ ...EMPTY_QUERY, text: 'y+z', isPattern: true });
  expect([...scan('x'.repeat(200_000))]).toEqual([null, null, null, null]);
});

test.each([
  ['(a', /missing closing \)/],
  ['a(?=b)', /Look-ahead/],
  ['(?<!a)b', /look-behind/],
  ['(a)\\1', /back-references/],
  ['[a-z]{900}\\d{900}', /too slow/],
  ['a'.repeat(1001), /at most 1000 characters/],
])('a pattern that cannot be used says why (%#)', (text, message) => {
  expect(() => starts('ab', { text, isPattern: true })).toThrow(message);
});
