import type { BugQuery, BugRecord } from '../known-bugs';
import { compareReleases, hasVersion } from '../release';

export interface FixStatus {
  readonly isRegression: boolean;
  readonly sentence: string;
}

/** Whether a release should have the fix. Null where the names give no order. */
function shouldHaveFix(release: string, { fixedIn, brokenIn }: BugRecord): boolean | null {
  if (fixedIn !== '') {
    if (hasVersion(release, fixedIn)) return true;
    const order = compareReleases(release, fixedIn);
    return order === null ? null : order >= 0;
  }
  const orders = brokenIn.map((broken) => compareReleases(release, broken));
  if (orders.some((order) => order !== null && order <= 0)) return false;
  return orders.length === 0 || orders.includes(null) ? null : true;
}

function describeMark({ fixedIn, brokenIn }: BugRecord): string {
  if (fixedIn !== '') return `fixed in ${fixedIn}`;
  return brokenIn.length > 0 ? `fixed after ${brokenIn.join(', ')}` : 'fixed';
}

/** What it means that a bug which is marked fixed has crashed in these releases. */
export function fixStatusOf(record: BugRecord, { releases, isTie }: BugQuery): FixStatus {
  const mark = describeMark(record);
  const list = (names: readonly string[]): string => names.join(isTie ? ' or ' : ', ');
  const withFix = releases.filter((release) => shouldHaveFix(release, record) === true);
  const unordered = releases.filter((release) => shouldHaveFix(release, record) === null);
  const notBack = (sentence: string): FixStatus => ({
    isRegression: false,
    sentence: `Marked ${mark}. ${sentence}`,
  });

  if (releases.length === 0) return notBack('The release of this crash is not known.');
  if (withFix.length > 0 && (!isTie || withFix.length === releases.length)) {
    const sentence = `Marked ${mark}, but it is back in ${list(withFix)}.`;
    return { isRegression: true, sentence };
  }
  if (withFix.length > 0)
    return notBack(`This crash is from ${list(releases)}, so it may or may not be back.`);
  if (unordered.length > 0)
    return notBack(`Mapscope cannot tell whether ${list(unordered)} came before or after the fix.`);
  // A name such as `dist` may be used again for each release, so an equal name proves nothing.
  if (record.fixedIn === '' && releases.some((release) => record.brokenIn.includes(release)))
    return notBack(`This crash is from ${list(releases)}, where it was already seen.`);
  return notBack(`This crash is from ${list(releases)}, before the fix.`);
}
