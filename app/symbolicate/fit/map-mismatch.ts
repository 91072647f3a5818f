import type { Correction } from '../../api/report';
import type { Stage } from '../../artifacts/lookup/stage';
import { formatPosition, type Position } from '../../base/position';
import { memoBy } from '../../base/support/lazy';
import { describeShift } from '../../base/wording/shift';
import { alignmentOf } from './alignment';
import { isMisaligned } from './misalignment';

const cachedMisaligned = memoBy<Stage, boolean>();

/**
 * Checks that the map lines up with its bundle around each position, since a trace can fit a bundle
 * whose map is wrong. Null where it does.
 */
export function findMapMismatch(
  stage: Stage,
  positions: readonly Position[],
): { readonly correction: Correction | null } | null {
  const bundle = positions.length > 0 ? stage.text() : null;
  if (!bundle) return null;
  const isOff = (at: Position): boolean =>
    cachedMisaligned(stage, formatPosition(at), () => isMisaligned(stage, bundle, at));
  if (!positions.some(isOff)) return null;

  const alignment = alignmentOf(stage);
  if (alignment.kind !== 'shifted') return { correction: null };
  const text = `The code in the bundle is ${describeShift(alignment.origin)} than its map says, as when a banner is added after the build.`;
  return { correction: { kind: 'shift', by: alignment.origin, text } };
}
