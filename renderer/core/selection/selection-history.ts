import type { Frame } from '../../../app/api/report';
import type { Link } from '../../../app/api/views';
import { KEPT } from '../../../app/base/limits';
import { comparePositions, type Position, type Span } from '../../../app/base/position';

/** One selection in the history of Back and Forward. */
export interface HistoryEntry {
  readonly build: string;
  readonly link: Link;
  readonly place: number;
  readonly pickedIn: 'original' | 'generated' | null;
  /** The crash frame that selected it. */
  readonly frame: Frame | null;
  /** The `workspaceRevision` at which the link was looked up. */
  readonly revision: number;
}

export interface SelectionHistory {
  readonly entries: readonly HistoryEntry[];
  /** The current entry, or -1 while the history is empty. */
  readonly index: number;
}

export const NO_HISTORY: SelectionHistory = { entries: [], index: -1 };

const NEAR_LINES = 10;
/** About ten rows of a bundle that is one line. */
const NEAR_COLUMNS = 800;

function spanOf({ link, place }: HistoryEntry): Span | undefined {
  return link.generatedSpans[place];
}

function isSamePosition(a: Position | undefined, b: Position | undefined): boolean {
  return a && b ? comparePositions(a, b) === 0 : a === b;
}

function isNear(a: Position | undefined, b: Position | undefined): boolean {
  if (!a || !b) return false;
  return Math.abs(a.line - b.line) < NEAR_LINES && Math.abs(a.column - b.column) < NEAR_COLUMNS;
}

function isSameSource(a: HistoryEntry, b: HistoryEntry): boolean {
  return a.link.original?.source.name === b.link.original?.source.name;
}

function isSamePlace(a: HistoryEntry, b: HistoryEntry): boolean {
  return (
    a.link.match === b.link.match &&
    isSameSource(a, b) &&
    isSamePosition(a.link.original?.position, b.link.original?.position) &&
    isSamePosition(a.link.generatedSpans[0]?.start, b.link.generatedSpans[0]?.start)
  );
}

function isCaretMove(last: HistoryEntry, next: HistoryEntry): boolean {
  if (last.pickedIn !== next.pickedIn) return false;
  if (next.pickedIn === 'generated') return isNear(spanOf(last)?.start, spanOf(next)?.start);
  return (
    isSameSource(last, next) && isNear(last.link.original?.position, next.link.original?.position)
  );
}

function isSegmentStep(last: HistoryEntry, next: HistoryEntry): boolean {
  const [from, to] = [spanOf(last), spanOf(next)];
  if (!from || !to) return false;
  return isSamePosition(from.end, to.start) || isSamePosition(to.end, from.start);
}

/**
 * Whether `next` replaces `last`, so that small moves add only one entry. A frame keeps its own
 * entry, because its verdict can differ from that of a plain lookup.
 */
function shouldMerge(last: HistoryEntry, next: HistoryEntry): boolean {
  if (last.build !== next.build) return false;
  if (isSamePlace(last, next)) return !last.frame || last.place === next.place;
  if (last.frame || next.frame || last.link.match === 'approximate') return false;
  return next.pickedIn ? isCaretMove(last, next) : isSegmentStep(last, next);
}

export function record(
  { entries, index }: SelectionHistory,
  entry: HistoryEntry,
): SelectionHistory {
  const last = entries[index];
  if (last && shouldMerge(last, entry)) return { entries: entries.with(index, entry), index };
  const kept = [...entries.slice(0, index + 1), entry].slice(-KEPT.visits);
  return { entries: kept, index: kept.length - 1 };
}

/**
 * The index of the first entry whose build is open, searching from `start` in the direction `by`.
 */
export function findOpenEntry(
  entries: readonly HistoryEntry[],
  start: number,
  by: 1 | -1,
  isOpen: (build: string) => boolean,
): number | null {
  for (let index = start; ; index += by) {
    const entry = entries[index];
    if (!entry) return null;
    if (isOpen(entry.build)) return index;
  }
}
