import { escapePattern } from '../../../base/text/pattern';
import type { Peek } from '../../../base/text/peek';
import type { Site } from '../../../base/text/site';
import type { Expectation } from '../expectation';
import { describeRole, lengthOf, type Observation } from './observation';

// A frame may be right though it is not at the name that the trace gives, as with `a[key]` or a
// callback. That is far less likely where the name does stand nearby, as it would after a small edit.

const REACH = 300;

function describeSearch(pattern: string, { before, after }: Peek): string {
  const code = before.slice(-REACH) + after.slice(0, REACH);
  return new RegExp(pattern).test(code) ? 'nearby' : 'not nearby';
}

/** `names` are those that the called function goes by, the likeliest first. */
export function observeCallNearby(
  expected: Expectation,
  names: ReadonlyArray<string | null>,
  site: Site,
  peek: Peek,
): Observation[] {
  const name = names.find((each) => each !== null);
  if (!name || (site.callee !== null && names.includes(site.callee))) return [];
  const call = `(?<![\\w$])(?<!function )${escapePattern(name)}\\(`;
  return [
    [`${describeRole(expected)}: call of its ${lengthOf(name)} name`, describeSearch(call, peek)],
  ];
}

/** `place` is how the position lies to the property within its own statement. */
export function observePropertyNearby(property: string, place: string, peek: Peek): Observation[] {
  if (!/^(?:absent|maybe computed|another.*)$/.test(place)) return [];
  const read = `\\.${escapePattern(property)}(?![\\w$])`;
  return [[`${lengthOf(property)} property that is ${place}`, describeSearch(read, peek)]];
}
