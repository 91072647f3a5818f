import { expect, test } from 'vitest';
import { quotationIn, standsThere } from '../../../app/fit/quotation';
import { siteAt } from '../../../app/fit/site';

/** The code on each side of a `‸`. */
function peekAt(code: string) {
  const [before, after] = code.split('‸');
  return { before, after };
}

test.each([
  ['return ‸n(t)', 'call', 'n'],
  ['e.‸map(r)', 'call', 'map'],
  ['e.map‸(r)', 'call', 'map'],
  ['e[t]‸()', 'call', null],
  ['e[‸"a-b"]()', 'call', null],
  ['throw ‸new a.Failure(t)', 'call', 'Failure'],
  ['t+=‸await n()', 'call', null],
  ['‸load<Cart>(id)', 'call', 'load'],
  ['e.price.‸cents*t', 'access', null],
  ['e.price‸.cents*t', 'access', null],
  ['t*‸e.price', 'access', null],
  ['e.limit‸=-1', 'access', null],
  ['for(const e ‸of t)', 'access', null],
  ['}‸)(e)', 'access', null],
  ['function ‸n(t){', 'word', null],
  ['‸if(t)', 'word', null],
  ['e‸+t', 'operator', null],
  ['if‸(t)', 'structure', null],
  ['e=‸{};', 'structure', null],
  ['e.pri‸ce', 'nothing', null],
  ['return‸ e', 'nothing', null],
])('%s is a site of the kind %s', (code, kind, callee) => {
  expect(siteAt(peekAt(code))).toEqual({ kind, callee });
});

const V8 = "TypeError: Cannot read properties of undefined (reading 'cents')";
const SAFARI = "TypeError: undefined is not an object (evaluating 'n(t).price.cents')";
const FIREFOX = `TypeError: can't access property "cents", e.price is undefined`;

test.each([
  [V8, 'e.price.‸cents', true],
  [V8, 'e.‸price.cents', false],
  [V8, 'e.price‸[unit]', null],
  [SAFARI, 'n(t).price‸.cents', true],
  [SAFARI, 'n‸(t).price.cents', false],
  [FIREFOX, '‸return 2*e.price.cents', true],
  [FIREFOX, 'e.price.‸cents()', true],
  [FIREFOX, '‸n();return e.price.cents', false],
])('%s, at %s: %s', (message, code, stands) => {
  const peek = peekAt(code);
  const isCall = siteAt(peek).kind === 'call';
  expect(standsThere(quotationIn(message), peek, isCall)).toBe(stands);
});
