// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are code to scan
import { expect, test } from 'vitest';
import { isInString } from '../../../../app/base/text/in-string';

const LEAD = 'function a(){return 1}function b(n){if(n)n++;';

test.each([
  ['throw Error("one ‸of them")', true],
  ["log('a;b', ‸n)", false],
  ['log(`one ‸of ${n}`)', true],
  ['log(`one of ${n.‸size} things`)', false],
  ['log(`a ${`b ${n}`} c`,‸n)', false],
  ['n=/["]/.test(n)&&‸n.trim("")', false],
  ['log("a\\\nb"),‸run("c")', false],
  ['parse(`class A { m() { return 1 } }`),‸run(`b`)', false],
])('in %s the position is in a string: %s', (marked, wanted) => {
  const [before, after] = marked.split('‸');
  expect(isInString({ before: LEAD + before, after })).toBe(wanted);
});
