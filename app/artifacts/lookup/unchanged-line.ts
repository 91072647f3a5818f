import type { Position } from '../../base/position';
import type { Hop } from './hop';

const MAX_LINE_LENGTH = 1000;

/**
 * Bundlers give an unchanged line only one mapping, at its start. If the generated and original
 * code are the same from that mapping to the position, returns the exact original position.
 */
export function placeInUnchangedLine({
  stage,
  position,
  landing,
  mapping,
  original,
}: Hop): Position | null {
  const distance = position.column - (mapping?.start.column ?? 0);
  if (landing !== 'within' || !original || distance <= 0 || distance > MAX_LINE_LENGTH) return null;
  const peek = stage.text()?.peek(position, distance);
  const file = stage.original(original.source);
  if (!peek || !file.ok) return null;
  const isSame = file.value.text.startsWith(
    peek.before + peek.after.charAt(0),
    file.value.offsetOf(original.position),
  );
  return isSame
    ? { line: original.position.line, column: original.position.column + distance }
    : null;
}
