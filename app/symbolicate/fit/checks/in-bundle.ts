import type { Position } from '../../../base/position';
import { isInString } from '../../../base/text/in-string';
import type { GeneratedText, Peek } from '../../../base/text/peek';
import { type Site, siteAt } from '../../../base/text/site';
import { restOfStatement, startOfStatement } from '../../../base/text/statement';
import type { JsEngine } from '../../../reports/js-engines/js-engine';
import type { Expectation } from '../expectation';
import { describeNearest, findCode, findProperty, propertyOf } from '../quotation';
import { observeCall } from './call';
import { describeFunctionAround, FUNCTION_REACH, findFunctionEdge } from './function-around';
import { observeCallNearby, observePropertyNearby } from './nearby';
import {
  describeRole,
  describeToken,
  isBetweenTokens,
  lengthOf,
  makesError,
  type Observation,
} from './observation';

/** How much code each way is enough to tell a token, and what a message quotes. */
export const TOKEN_REACH = 120;

/** `a[key]` and `{[key]:a}` can read any property. */
function hasComputedKey({ pointsBeforeFault }: JsEngine, { before, after }: Peek): boolean {
  if (!pointsBeforeFault) return /^[\w$.?]*\[|^[\w$]*\]/.test(after) || /\][\s:]*$/.test(before);
  return `${startOfStatement(before)}${restOfStatement(after)}`.includes('[');
}

/** The first observation is the one that says most about the position. */
function observeQuotation(
  engine: JsEngine,
  expected: Expectation,
  peek: Peek,
  site: Site,
): Observation[] {
  const { role, fault } = expected;
  if (!fault) return [];
  const property = propertyOf(fault);
  const { code } = fault;
  const nearest = (found: Parameters<typeof describeNearest>[0]): string =>
    makesError(expected, site) ? 'made here' : describeNearest(found, peek);
  if (property === null) {
    if (code === null) return [];
    return [[`${role}: ${lengthOf(code)} code`, nearest(findCode(engine, code, peek))]];
  }
  const found = nearest(findProperty(property, peek));
  const outcome = found === 'absent' && hasComputedKey(engine, peek) ? 'maybe computed' : found;
  // Asked of every kind of fault together, so that a rare kind is not weighed on a few crashes.
  const ofPresence: Observation = [
    `${lengthOf(property)} property`,
    outcome === 'absent' ? 'absent' : 'maybe there',
  ];
  if (outcome === 'absent') return [ofPresence];
  const ofProperty: Observation = [`${role}: ${lengthOf(property)} property`, outcome];
  const nearby = observePropertyNearby(property, outcome, peek);
  if (code === null || outcome === 'made here') return [ofProperty, ofPresence, ...nearby];
  const isThere = findCode(engine, code, peek).length > 0;
  const check = `code of a property that is ${found === 'absent' ? 'absent' : 'near'}`;
  return [ofProperty, [check, isThere ? 'near' : 'absent'], ofPresence, ...nearby];
}

/** The message quotes only an object, and the position is at the property that is read from it. */
function isAtFailedRead(engine: JsEngine, { fault }: Expectation, peek: Peek): boolean {
  if (fault?.operation !== 'other' || fault.code === null || fault.property !== null) return false;
  return (
    peek.before.endsWith('.') && findCode(engine, fault.code, peek).some(({ end }) => end === -1)
  );
}

/** What the tokens at a position say. It is quick enough to try at thousands of shifts. */
export function observeTokens(
  engine: JsEngine,
  expected: Expectation,
  peek: Peek | null,
): Observation[] {
  const site = siteAt(peek);
  if (!peek || isBetweenTokens(site)) return [['position', site.kind]];
  if (isInString(peek)) return [['position', 'inside a string']];
  // Safari's position for this is that of whatever it last evaluated.
  if (expected.role === 'failed destructuring') return [['position', 'at a token']];
  // The measured engines point earlier, but the code that failed cannot speak against a build.
  if (isAtFailedRead(engine, expected, peek)) return [['position', 'at a token']];
  const quoted = observeQuotation(engine, expected, peek, site);
  const { callee } = expected;
  const names = callee ? [callee.calledAs, callee.name] : [];
  const context = quoted[0] ? `${expected.role}, ${quoted[0][1]}` : describeRole(expected);
  return [
    ['position', 'at a token'],
    ...quoted,
    [`${context}: token`, describeToken(expected, site, peek)],
    ...observeCall(expected, names, site, peek),
    ...observeCallNearby(expected, names, site, peek),
  ];
}

/** Adds how the position lies to the function that the frame names. */
export function withFunctionAround(
  bundle: GeneratedText,
  expected: Expectation,
  position: Position,
  ofTokens: Observation[],
): Observation[] {
  const { own, role } = expected;
  const name = own.name ?? own.outer;
  if (name === null) return ofTokens;
  const check = `${own.name === null ? 'outer ' : ''}function with a ${lengthOf(name)} name`;
  const peek = bundle.peek(position, FUNCTION_REACH) ?? { before: '', after: '' };
  const edge = findFunctionEdge(peek, name);
  if (!edge) return [...ofTokens, [check, describeFunctionAround(peek, name)]];
  // A message that names a property or a call must still be borne out at a function's edge.
  if (role.startsWith('failed') || ofTokens.length === 1)
    return [...ofTokens, [check, 'around it']];
  return [
    ['position', 'at a token'],
    [`${describeRole(expected)}: token`, edge],
  ];
}
