import type { Peek } from '../../../base/text/peek';
import { isCall, type Site } from '../../../base/text/site';
import type { Expectation } from '../expectation';
import { describeCallee, describeRole, type Observation } from './observation';
import { observeThrownText } from './thrown-text';

/** What is called at a frame. `names` are those that the function of the frame above goes by. */
export function observeCall(
  expected: Expectation,
  names: ReadonlyArray<string | null>,
  site: Site,
  peek: Peek,
): Observation[] {
  const { role, callee, head, fault } = expected;
  if (!isCall(site)) return [];
  if (callee) {
    // `table[key]()` and `super()` do not name what they call.
    if (site.callee === null || site.callee === 'super') return [];
    return [[`${describeRole(expected)}: what it calls`, describeCallee(site, names)]];
  }
  if (!head || fault) return [];
  const outcome = describeCallee(site, [head.errorClass]);
  return [[`${role}: what it calls`, outcome], ...observeThrownText(expected, peek)];
}
