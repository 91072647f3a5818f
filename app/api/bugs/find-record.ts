import type { BugQuery, BugRecord, SeenBug } from '../known-bugs';

/** Undefined if nobody has written anything about the bug. */
export type FindRecord = (bug: Pick<BugQuery, 'id' | 'printedIds'>) => BugRecord | undefined;

function joinDistinct(own: string, added: string, separator: string): string {
  const isThere = (separator + own + separator).includes(separator + added + separator);
  return isThere ? own : [own, added].filter(Boolean).join(separator);
}

/** The bug's own state counts. Tickets and notes add up. */
function merge(id: string, own: BugRecord | undefined, printed: BugRecord): BugRecord {
  const mergedFrom = [...(own?.mergedFrom ?? []), printed.id];
  if (!own) return { ...printed, id, mergedFrom };
  return {
    ...own,
    ticket: joinDistinct(own.ticket, printed.ticket, ', '),
    note: joinDistinct(own.note, printed.note, '\n'),
    mergedFrom,
  };
}

/**
 * Finds a bug's record, with what was written under a `raw-` ID before the source of one of its
 * crashes was found. The history knows the `raw-` IDs of the bug's earlier crashes.
 */
export function createRecordFinder(
  records: readonly BugRecord[],
  seenBugs: readonly SeenBug[] = [],
): FindRecord {
  const recordsById = new Map(records.map((record) => [record.id, record]));
  const seenPrintedIds = new Map(seenBugs.map(({ id, printedIds }) => [id, printedIds]));
  return ({ id, printedIds = [] }) => {
    let found = recordsById.get(id);
    for (const printedId of [...printedIds, ...(seenPrintedIds.get(id) ?? [])]) {
      const printed = recordsById.get(printedId);
      if (printed && !found?.mergedFrom.includes(printedId)) found = merge(id, found, printed);
    }
    return found;
  };
}
