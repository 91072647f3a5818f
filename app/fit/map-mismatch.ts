import type { Correction } from '../api/report';
import type { Stage } from '../lookup/stage';
import { formatPosition, type Position } from '../position';
import { describeShift } from '../present/shift';
import { memoBy } from '../support/lazy';
import type { GeneratedText } from '../text/peek';
import { isInsideWord } from '../text/tokens';
import { alignmentOf } from './alignment';

const MOST_POSITIONS = 12;
const NEIGHBOURS = 24;
const LEAD_COLUMNS = 40;
const TOLERATED_MISSES = 0.1;

interface Glance {
  readonly mappings: number;
  /** Those that start where no token of the bundle can. */
  readonly misses: number;
}

const knownGlances = memoBy<Stage, Glance>();

function glanceAround(stage: Stage, bundle: GeneratedText, { line, column }: Position): Glance {
  const from = { line, column: Math.max(column - LEAD_COLUMNS, 0) };
  let mappings = 0;
  let misses = 0;
  for (const { start } of stage.map.mappingsFrom(from)) {
    const peek = bundle.peek(start, 1);
    if (!peek || isInsideWord(peek.before + peek.after, peek.before.length)) misses++;
    if (++mappings === NEIGHBOURS) break;
  }
  return mappings > 0 ? { mappings, misses } : { mappings: 1, misses: 1 };
}

/** A trace can fit a bundle whose map does not. Null where the two agree. */
export function findMapMismatch(
  stage: Stage,
  positions: readonly Position[],
): { readonly correction: Correction | null } | null {
  const bundle = positions.length > 0 ? stage.text() : null;
  if (!bundle) return null;
  // A glance around the positions spares sound builds the cost of the full check.
  let mappings = 0;
  let misses = 0;
  for (const at of positions.slice(0, MOST_POSITIONS)) {
    const glance = knownGlances(stage, formatPosition(at), () => glanceAround(stage, bundle, at));
    mappings += glance.mappings;
    misses += glance.misses;
  }
  if (misses <= mappings * TOLERATED_MISSES) return null;

  const alignment = alignmentOf(stage);
  if (alignment.kind === 'foreign') return { correction: null };
  if (alignment.kind !== 'shifted') return null;
  const text = `The code in the bundle stands ${describeShift(alignment.origin)} than its map says, as when a banner is added after the build.`;
  return { correction: { kind: 'shift', by: alignment.origin, text } };
}
