import type { Position } from '../../../base/position';
import { isInString } from '../../../base/text/in-string';
import type { GeneratedText, Peek } from '../../../base/text/peek';
import { type Site, siteAt } from '../../../base/text/site';
import { restOfStatement, startOfStatement } from '../../../base/text/statement';
import type { JsEngine } from '../../../reports/js-engines/js-engine';
import type { Expectation } from '../expectation';
import { describeNearest, findCode, findProperty, propertyOf } from '../quoted-code';
import { observeCall } from './call';
import { describeFunctionAround, FUNCTION_REACH, findFunctionEdge } from './function-around';
import { observeCallNearby, observePropertyNearby } from './nearby';
import {
  describeRole,
  describeToken,
  isBetweenTokens,
  lengthClassOf,
  makesError,
  type Observation,
} from './observation';

/**
 * How many characters on each side are enough to identify a token and find what a message quotes.
 */
export const TOKEN_REACH = 120;

/** The code after the position in `‸a.b[key]` or `a[‸key]`. */
const AT_SUBSCRIPT = /^[\w$.?]*\[|^[\w$]*\]/;
/** The code before the position in `a[key]‸` or `{[key]:‸a}`. */
const AFTER_SUBSCRIPT = /\][\s:]*$/;

/** `a[key]` and `{[key]:a}` can read any property. */
function hasComputedKey({ pointsBeforeFault }: JsEngine, { before, after }: Peek): boolean {
  if (!pointsBeforeFault) return AT_SUBSCRIPT.test(after) || AFTER_SUBSCRIPT.test(before);
  return `${startOfStatement(before)}${restOfStatement(after)}`.includes('[');
}

/**
 * Checks for the property or code that the message quotes. The most informative observation comes
 * first, since the check of the token depends on it.
 */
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
    return [[`${role}: ${lengthClassOf(code)} code`, nearest(findCode(engine, code, peek))]];
  }
  const found = nearest(findProperty(property, peek));
  const outcome = found === 'absent' && hasComputedKey(engine, peek) ? 'maybe computed' : found;
  // This check is shared by all kinds of fault, so that a rare kind's weight does not rest on a few
  // crashes.
  const presenceObservation: Observation = [
    `${lengthClassOf(property)} property`,
    outcome === 'absent' ? 'absent' : 'maybe there',
  ];
  if (outcome === 'absent') return [presenceObservation];
  const propertyObservation: Observation = [
    `${role}: ${lengthClassOf(property)} property`,
    outcome,
  ];
  const nearby = observePropertyNearby(property, outcome, peek);
  if (code === null || outcome === 'made here')
    return [propertyObservation, presenceObservation, ...nearby];
  const isThere = findCode(engine, code, peek).length > 0;
  const check = `code of a property that is ${found === 'absent' ? 'absent' : 'near'}`;
  return [
    propertyObservation,
    [check, isThere ? 'near' : 'absent'],
    presenceObservation,
    ...nearby,
  ];
}

/** The message quotes only an object, and the position is at the property that is read from it. */
function isAtFailedRead(engine: JsEngine, { fault }: Expectation, peek: Peek): boolean {
  if (fault?.operation !== 'other' || fault.code === null || fault.property !== null) return false;
  return (
    peek.before.endsWith('.') && findCode(engine, fault.code, peek).some(({ end }) => end === -1)
  );
}

/** Checks the tokens at a position. It is fast enough to repeat for thousands of shifts. */
export function observeTokens(
  engine: JsEngine,
  expected: Expectation,
  peek: Peek | null,
): Observation[] {
  const site = siteAt(peek);
  if (!peek || isBetweenTokens(site)) return [['position', site.kind]];
  if (isInString(peek)) return [['position', 'inside a string']];
  // Safari reports the position of whatever it last evaluated, so any token is possible.
  if (expected.role === 'failed destructuring') return [['position', 'at a token']];
  // The engines that were measured point earlier than this, but a position on the very code that
  // failed must not count against a build.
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

/** Adds the check that the position is inside the function that the frame names. */
export function withFunctionAround(
  bundle: GeneratedText,
  expected: Expectation,
  position: Position,
  tokenObservations: Observation[],
): Observation[] {
  const { ownName, role } = expected;
  const name = ownName.name ?? ownName.outer;
  if (name === null) return tokenObservations;
  const check = `${ownName.name === null ? 'outer ' : ''}function with a ${lengthClassOf(name)} name`;
  const peek = bundle.peek(position, FUNCTION_REACH) ?? { before: '', after: '' };
  const edge = findFunctionEdge(peek, name);
  if (!edge) return [...tokenObservations, [check, describeFunctionAround(peek, name)]];
  // Keep the token checks if the message names a property or a call, or if only the position was
  // checked. Otherwise replace them: any token is normal in a function's head or at its end.
  if (role.startsWith('failed') || tokenObservations.length === 1)
    return [...tokenObservations, [check, 'around it']];
  return [
    ['position', 'at a token'],
    [`${describeRole(expected)}: token`, edge],
  ];
}
