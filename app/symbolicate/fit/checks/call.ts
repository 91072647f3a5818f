import type { Peek } from '../../../base/text/peek';
import { isCall, type Site } from '../../../base/text/site';
import type { Expectation } from '../expectation';
import { describeCallee, describeRole, type Observation } from './observation';
import { observeThrownText } from './thrown-text';

/**
 * Checks what is called at a frame. `names` are the possible names of the function in the frame
 * above.
 */
export function observeCall(
  expected: Expectation,
  names: ReadonlyArray<string | null>,
  site: Site,
  peek: Peek,
): Observation[] {
  const { role, callee, message, fault } = expected;
  if (!isCall(site)) return [];
  if (callee) {
    // `table[key]()` and `super()` do not name what they call.
    if (site.callee === null || site.callee === 'super') return [];
    return [[`${describeRole(expected)}: what it calls`, describeCallee(site, names)]];
  }
  if (!message || fault) return [];
  const outcome = describeCallee(site, [message.errorClass]);
  return [[`${role}: what it calls`, outcome], ...observeThrownText(expected, peek)];
}
