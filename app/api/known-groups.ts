import { KEPT } from '../base/limits';
import { type CrashGroup, candidatesOf } from './groups';
import { type BugQuery, ID_PREFIXES, type LookUpBug } from './known-bugs';

function releasesOf({ bugId, releases }: CrashGroup): string[][] {
  return bugId.startsWith(ID_PREFIXES.printed)
    ? []
    : releases.map(({ name }) => candidatesOf(name));
}

/** What to look up for a group: the releases that it is surely in, or else its most common tie. */
export function bugQueryOfGroup(group: CrashGroup): BugQuery {
  const title = (group.bugName ?? group.message).slice(0, KEPT.messageCharacters);
  const all = releasesOf(group);
  const sure = all.filter(({ length }) => length === 1).flat();
  const tie = sure.length === 0 && all[0];
  return {
    id: group.bugId,
    printedIds: group.printedBugIds,
    title,
    message: group.message,
    releases: tie || sure,
    isTie: Boolean(tie),
  };
}

/** Adds what is known of a group's bug. One that was seen in another release is not new. */
export function withKnownBug<Group extends CrashGroup>(group: Group, lookUp: LookUpBug): Group {
  const query = bugQueryOfGroup(group);
  const found = lookUp(query);
  if (!found) return group;
  // A bug is also back if each release of a tie should have the fix.
  const inTies = releasesOf(group)
    .filter(({ length }) => length > 1)
    .map((releases) => lookUp({ ...query, releases, isTie: true }));
  const known = [found, ...inTies].find((each) => each?.isRegression) ?? found;
  const isOlder =
    known.isRegression || known.seen?.releases.some((name) => name !== group.newInRelease);
  return { ...group, known, newInRelease: isOlder ? null : group.newInRelease };
}
