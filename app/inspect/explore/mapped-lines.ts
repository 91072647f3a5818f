import type { Stage } from '../../artifacts/lookup/stage';
import type { Position } from '../../base/position';
import type { Mapping } from '../../maps/map-section';
import { wasmModuleOf } from './shown-file';

/** Where a mapping starts on one generated line, and the original position there. */
export interface MappedLine {
  readonly start: Position;
  readonly original: Position | null;
}

/**
 * Without a bundle, the line count comes from the mapping's own section. The next section's offset
 * may be arbitrarily large.
 */
function lineCountOfSection({ section }: Mapping): number {
  const last = section.mapping(section.segments().count - 1);
  return (last?.start.line ?? 0) + 1;
}

/**
 * Yields a mapping's start and, for a range mapping, the start of each further line that it covers.
 */
export function* mappedLinesOf(
  stage: Stage,
  mapping: Mapping,
  fromLine = 0,
): Generator<MappedLine> {
  const { start, original, isRange } = mapping;
  if (start.line >= fromLine) yield { start, original: original?.position ?? null };
  if (!isRange || !original) return;
  const end = stage.map.endOf(mapping);
  const lineCount =
    stage.generated()?.lineCount ?? Math.min(end?.line ?? 0, lineCountOfSection(mapping));
  const lastLine = Math.min(end ? end.line - Number(end.column === 0) : lineCount, lineCount - 1);
  for (let line = Math.max(start.line + 1, fromLine); line <= lastLine; line++) {
    const originalLine = original.position.line + line - start.line;
    yield { start: { line, column: 0 }, original: { line: originalLine, column: 0 } };
  }
}

/** Where the generated code at `start` ends: at `next`, or else at the end of its line. */
export function endColumnOf(stage: Stage, start: Position, next: Position | undefined): number {
  if (next?.line === start.line) return next.column;
  return stage.generated()?.line(start.line).length ?? wasmModuleOf(stage)?.length ?? 0;
}
