import { expect, test } from 'vitest';
import { siteAt } from '../../../../app/base/text/site';
import { isStatementStart, restOfStatement } from '../../../../app/base/text/statement';
import { peekAt } from '../../../support/peek';

test.each([
  ['return ‸n(t)', 'callee', 'n'],
  ['e.‸map(r)', 'callee', 'map'],
  ['e.map‸(r)', 'arguments', 'map'],
  ['e[t]‸()', 'arguments', null],
  ['e[‸"a-b"]()', 'callee', null],
  ['throw ‸new a.Failure(t)', 'new', 'Failure'],
  ['t+=‸await n()', 'await', null],
  ['‸load<Cart>(id)', 'callee', 'load'],
  ['e.price.‸cents*t', 'property', null],
  ['e.price‸.cents*t', 'dot', null],
  ['e.price‸[unit]', 'index', null],
  ['t*‸e.price', 'object', null],
  ['e.limit‸=-1', 'assignment', null],
  ['for(const e ‸of t)', 'iterable', null],
  ['function ‸n(t){', 'function head', null],
  ['‸if(t)', 'statement keyword', null],
  ['e‸+t', 'operator', null],
  ['e‸!==t', 'operator', null],
  ['e=‸{};', 'literal', null],
  ['e(t)‸;', 'separator', null],
  ['return‸ e', 'space', null],
  ['e.pri‸ce', 'inside token', null],
  ['e.ap‸ply(t)', 'inside token', null],
  ['e!‸==t', 'inside token', null],
  ['e!=‸=t', 'inside token', null],
  ['e&‸&t', 'inside token', null],
])('%s is a site of the kind %s', (code, kind, callee) => {
  expect(siteAt(peekAt(code))).toMatchObject({ kind, callee });
});

test.each([
  ['a();‸return b', true],
  ['if(a)‸b()', true],
  ['a=>‸a.b', true],
  ['return ‸b()', false],
  ['x={‸a:1}', false],
])('a statement starts at %s: %s', (code, isStart) => {
  expect(isStatementStart(peekAt(code))).toBe(isStart);
});

test.each([
  ['a(";");b()', 'a(";")'],
  ['a(()=>{b();c()}).d;e', 'a(()=>{b();c()}).d'],
  ['return a}function b(){', 'return a'],
])('the first statement of %s is %s', (code, statement) => {
  expect(restOfStatement(code)).toBe(statement);
});
