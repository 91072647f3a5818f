import { v5 as nameBasedUuid } from 'uuid';
import type { BuildCount, CrashGroup } from '../../api/groups';
import { type Bug, countOf } from './merge-variants';
import { MessageCounter } from './message-counter';
import type { NewBugs } from './new-bugs';
import { ReleaseCounter } from './release-counter';
import type { TimeCounter } from './time-counter';
import { addBuild, type CountedVariant, type KeptCrash } from './variant';

/** Larger than any number of callers, so that having a message always counts for more. */
const MESSAGE_SCORE = 100;
const GROUP_ID_LENGTH = 12;

export interface GroupWithCrashes extends CrashGroup {
  readonly example: KeptCrash;
  /** In the log's order. The example is among them. */
  readonly kept: readonly KeptCrash[];
}

/** Prefers an example that has a message, and then the one with the most callers. */
function bestExample(variants: readonly CountedVariant[]): CountedVariant {
  const score = ({ headline, callers }: CountedVariant): number =>
    (headline.message ? MESSAGE_SCORE : 0) + callers.length;
  return variants.reduce((best, variant) => (score(variant) > score(best) ? variant : best));
}

/** `logTimes` has the times of the whole log. */
export function toGroup(
  site: string,
  { key, variants }: Bug<CountedVariant>,
  logTimes: TimeCounter,
  newBugs: NewBugs,
): GroupWithCrashes {
  const builds = new Map<string, BuildCount>();
  for (const variant of variants)
    for (const [id, build] of variant.builds) addBuild(builds, id, build);
  const { headline, example, bugId, bugName } = bestExample(variants);
  const count = countOf(variants);
  const kept = variants.flatMap((variant) => [variant.example, ...variant.laterCrashes]);
  return {
    id: nameBasedUuid(JSON.stringify([site, key]), nameBasedUuid.URL)
      .replace('-', '')
      .slice(0, GROUP_ID_LENGTH),
    count,
    ...headline,
    messages: MessageCounter.mostCommon(variants.map(({ messages }) => messages)),
    builds: [...builds.values()].sort((a, b) => b.count - a.count),
    bugId,
    bugName,
    printedBugIds: variants.flatMap((each) => (each.bugId === bugId && each.printedBugId) || []),
    known: null,
    releases: ReleaseCounter.mostCommon(variants.map(({ releases }) => releases)),
    newInRelease: newBugs.newInRelease(variants),
    baselineCount: newBugs.baselineCount(variants),
    timeline: logTimes.timelineOf(
      variants.map(({ times }) => times),
      count,
    ),
    keptCrashes: kept.length,
    example,
    kept: kept.sort((a, b) => a.number - b.number),
  };
}
