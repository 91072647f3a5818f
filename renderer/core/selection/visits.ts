import type { Frame } from '../../../app/api/report';
import type { Link } from '../../../app/api/views';
import { KEPT } from '../../../app/base/limits';
import { comparePositions, type Position, type Span } from '../../../app/base/position';

/** One selection, as history keeps it. */
export interface Visit {
  readonly build: string;
  readonly link: Link;
  readonly place: number;
  readonly pickedIn: 'original' | 'generated' | null;
  /** The crash frame that selected it. */
  readonly frame: Frame | null;
  /** The state of the open files that the link was made from. */
  readonly revision: number;
}

export interface VisitHistory {
  readonly visits: readonly Visit[];
  /** The visit on screen, or last on screen. -1 before the first. */
  readonly index: number;
}

export const NO_HISTORY: VisitHistory = { visits: [], index: -1 };

const NEAR_LINES = 10;
/** About ten rows of a bundle that is one line. */
const NEAR_COLUMNS = 800;

function spanOf({ link, place }: Visit): Span | undefined {
  return link.generatedSpans[place];
}

function isAt(a: Position | undefined, b: Position | undefined): boolean {
  return a && b ? comparePositions(a, b) === 0 : a === b;
}

function isNear(a: Position | undefined, b: Position | undefined): boolean {
  if (!a || !b) return false;
  return Math.abs(a.line - b.line) < NEAR_LINES && Math.abs(a.column - b.column) < NEAR_COLUMNS;
}

function isSameSource(a: Visit, b: Visit): boolean {
  return a.link.original?.source.name === b.link.original?.source.name;
}

function isSamePlace(a: Visit, b: Visit): boolean {
  return (
    a.link.match === b.link.match &&
    isSameSource(a, b) &&
    isAt(a.link.original?.position, b.link.original?.position) &&
    isAt(a.link.generatedSpans[0]?.start, b.link.generatedSpans[0]?.start)
  );
}

function isCaretMove(last: Visit, next: Visit): boolean {
  if (last.pickedIn !== next.pickedIn) return false;
  if (next.pickedIn === 'generated') return isNear(spanOf(last)?.start, spanOf(next)?.start);
  return (
    isSameSource(last, next) && isNear(last.link.original?.position, next.link.original?.position)
  );
}

function isSegmentStep(last: Visit, next: Visit): boolean {
  const [from, to] = [spanOf(last), spanOf(next)];
  if (!from || !to) return false;
  return isAt(from.end, to.start) || isAt(to.end, from.start);
}

/** Small moves make one visit. A frame keeps its own, since its verdict is not the map's. */
function continues(last: Visit, next: Visit): boolean {
  if (last.build !== next.build) return false;
  if (isSamePlace(last, next)) return !last.frame || last.place === next.place;
  if (last.frame || next.frame || last.link.match === 'approximate') return false;
  return next.pickedIn ? isCaretMove(last, next) : isSegmentStep(last, next);
}

export function record({ visits, index }: VisitHistory, visit: Visit): VisitHistory {
  const last = visits[index];
  if (last && continues(last, visit)) return { visits: visits.with(index, visit), index };
  const kept = [...visits.slice(0, index + 1), visit].slice(-KEPT.visits);
  return { visits: kept, index: kept.length - 1 };
}

/** The first visit from `start` on, in a direction, whose build is open. */
export function findVisit(
  visits: readonly Visit[],
  start: number,
  by: 1 | -1,
  isOpen: (build: string) => boolean,
): number | null {
  for (let index = start; ; index += by) {
    const visit = visits[index];
    if (!visit) return null;
    if (isOpen(visit.build)) return index;
  }
}
