import { escapePattern } from '../../../base/text/pattern';
import type { Peek } from '../../../base/text/peek';
import type { Site } from '../../../base/text/site';
import type { Expectation } from '../expectation';
import { describeRole, lengthClassOf, type Observation } from './observation';

// A frame can be right without being at the name that the trace gives, as with `a[key]` or a
// callback. But if that name appears nearby, it is far more likely that a small edit moved the
// code.

/** How many characters on each side count as nearby. */
const REACH = 300;

function describeSearch(pattern: string, { before, after }: Peek): string {
  const code = before.slice(-REACH) + after.slice(0, REACH);
  return new RegExp(pattern).test(code) ? 'nearby' : 'not nearby';
}

/** `names` are the possible names of the called function, the likeliest first. */
export function observeCallNearby(
  expected: Expectation,
  names: ReadonlyArray<string | null>,
  site: Site,
  peek: Peek,
): Observation[] {
  const name = names.find((each) => each !== null);
  if (!name || (site.callee !== null && names.includes(site.callee))) return [];
  // `name(`, but not `function name(`.
  const call = `(?<![\\w$])(?<!function )${escapePattern(name)}\\(`;
  return [
    [
      `${describeRole(expected)}: call of its ${lengthClassOf(name)} name`,
      describeSearch(call, peek),
    ],
  ];
}

/** `outcome` is the result of looking for the property in the frame's own statement. */
export function observePropertyNearby(
  property: string,
  outcome: string,
  peek: Peek,
): Observation[] {
  if (!/^(?:absent|maybe computed|another.*)$/.test(outcome)) return [];
  const read = `\\.${escapePattern(property)}(?![\\w$])`;
  return [[`${lengthClassOf(property)} property that is ${outcome}`, describeSearch(read, peek)]];
}
