import { plural } from '../../base/wording/quantities';
import { splitCrashes } from '../../reports/crashes';
import type { BugQuery, BugRecord, BugState, LookUpBug, SeenBug, Sightings } from '../known-bugs';
import type { Trace } from '../report';
import { bugQueryOf } from './bug-query';
import { faultInMessage } from './fault-in-message';
import { createRecordFinder } from './find-record';
import { fixStatusOf } from './fix-status';

const MAX_LISTED_RELEASES = 5;

const STATE_SENTENCES: Record<Exclude<BugState, 'fixed'>, string> = {
  open: 'It is still open.',
  ignored: 'It is marked as ignored.',
};

/** `2026-05-03`, in local time. The sentences are passed on, so they never say "today". */
function formatDay(time: string): string {
  const date = new Date(time);
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

export function listReleases(releases: readonly string[]): string {
  const more = releases.length - MAX_LISTED_RELEASES;
  return more > 0
    ? `${releases.slice(-MAX_LISTED_RELEASES).join(', ')} and ${more} more`
    : releases.join(', ');
}

export function describeSightings({ count, first, last, releases }: Sightings): string {
  const [from, to] = [formatDay(first), formatDay(last)];
  const when = from === to ? `on ${from}` : `from ${from} to ${to}`;
  const where = releases.length > 0 ? `, in ${listReleases(releases)}` : '';
  return `Seen ${count === 1 ? 'once' : plural(count, 'time')} before, ${when}${where}.`;
}

/** Two bugs in one function share an ID. Sometimes their messages show that they are two. */
export function describeOtherFault({ failedOn }: BugRecord, { message = '' }: BugQuery): string {
  const property = failedOn && faultInMessage(message)?.property;
  if (!property || property === failedOn) return '';
  return `This may be another bug in the same function: the known one failed on “${failedOn}”, and this one on “${property}”.`;
}

export function createBugLookUp(
  records: readonly BugRecord[],
  seenBugs: readonly SeenBug[] = [],
): LookUpBug {
  const findRecord = createRecordFinder(records, seenBugs);
  const sightingsById = new Map(seenBugs.map(({ id, others }) => [id, others]));
  return (bug) => {
    const record = findRecord(bug);
    const seen = sightingsById.get(bug.id) ?? null;
    if (!record && !seen) return null;
    const { state = 'open', note = '', ticket = '' } = record ?? {};
    const fix = record && state === 'fixed' ? fixStatusOf(record, bug) : null;
    const sentences = [
      state === 'fixed' ? fix?.sentence : record && STATE_SENTENCES[state],
      record && describeOtherFault(record, bug),
      seen && describeSightings(seen),
      ticket && `Ticket: ${ticket}`,
      note && `Note: ${note}`,
    ].flatMap((sentence) => sentence || []);
    const isRegression = fix?.isRegression ?? false;
    return { id: bug.id, state, note, ticket, isRegression, seen, sentences };
  };
}

/** Adds `known` to each trace that has a `bugId` about which something is known. */
export function withKnownBugs(traces: readonly Trace[], lookUp: LookUpBug): Trace[] {
  return splitCrashes(traces).flatMap((crash) => {
    const bug = bugQueryOf(crash);
    const known = bug && lookUp(bug);
    return crash.map((trace, index) => (known && index === 0 ? { ...trace, known } : trace));
  });
}
