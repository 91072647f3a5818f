import { expect, test } from 'vitest';
import { lines, outlineWithGaps } from './read';

const read = (...rows: string[]) => outlineWithGaps(lines(...rows));
const [FIRST, SECOND] = ['    at t (a.js:1:4)', '    at e (a.js:1:9)'];
const SIGNS = [
  '    ... 3 more',
  '    ... skipping 90 frames',
  '    [...]',
  '    [4 frames hidden]',
  '    at n (https://ferry.test/a.js:1:2…',
  '    at n (<redacted>)',
];

test.each(SIGNS)('%j between frames is a gap', (sign) => {
  expect(read('Error: full', FIRST, sign, SECOND)).toEqual([
    ['Error: full', 't a.js:1:4', '… e a.js:1:9'],
  ]);
});

test.each(SIGNS)('%j under the message is a gap, and no part of the message', (sign) => {
  expect(read('Error: full', sign, FIRST, SECOND)).toEqual([
    ['Error: full', '… t a.js:1:4', 'e a.js:1:9'],
  ]);
});

test("an unreadable frame does not split Firefox's stack", () => {
  expect(read('t@a.js:1:4', 'n@https://ferry.test/[redacted]', 'e@a.js:1:9')).toEqual([
    ['', 't a.js:1:4', '… e a.js:1:9'],
  ]);
});

test("a line of source or another writer's line is no gap", () => {
  const whole = [['Error: full', 't a.js:1:4', 'e a.js:1:9']];
  expect(read('Error: full', FIRST, '      return seats.length;', SECOND)).toEqual(whole);
  expect(read('web | Error: full', `web | ${FIRST}`, 'db  | ready', `web | ${SECOND}`)).toEqual(
    whole,
  );
});

test('a gap in a record stays between the same frames when they are reversed', () => {
  const frame = (name: string, filename: string) => ({
    function: name,
    filename,
    lineno: 1,
    colno: 4,
  });
  const frames = [
    frame('e', 'a.js'),
    frame('call', 'Bridge.java'),
    frame('n', 'a.js'),
    frame('t', 'a.js'),
  ];
  expect(read(JSON.stringify({ frames }))).toEqual([
    ['', 't a.js:1:4', 'n a.js:1:4', '… e a.js:1:4'],
  ]);
});
