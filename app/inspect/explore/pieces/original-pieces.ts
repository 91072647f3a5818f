import type { MappingSpan } from '../../../api/code';
import type { StageSource } from '../../../artifacts/lookup/sources';
import type { Stage } from '../../../artifacts/lookup/stage';
import { unwrap } from '../../../base/failure';
import type { Position, Span } from '../../../base/position';
import { ReverseIndex } from '../reverse-index';
import { SurvivingCode } from './surviving-code';

/** A map records only where original code starts, so assume that it runs to the next mapping. */
export function originalEnd(line: string, column: number, next: number | undefined): number {
  return column + Math.max(line.slice(column, next).trimEnd().length, 1);
}

/** The mapped and the dropped code that overlaps a span of a source. */
export function originalPieces(first: Stage, target: StageSource, span: Span): MappingSpan[] {
  const file = unwrap(target.stage.original(target.source));
  const reverse = ReverseIndex.of(target.stage, target.source);
  const surviving = new SurvivingCode(first, reverse);
  const source = target.stage.keyOf(target.source);
  const isRange = (position: Position): boolean =>
    reverse.hasRanges &&
    reverse.generatedFor(position).some((at) => first.map.mappingAt(at)?.isRange);

  const pieces: MappingSpan[] = [];
  for (let line = span.start.line; line <= Math.min(span.end.line, file.lineCount - 1); line++) {
    const text = file.line(line);
    const columns = reverse.columnsOn(line);
    const beforeFirstMapping = text.slice(0, columns[0]).trimEnd();
    if (beforeFirstMapping !== '' && !surviving.contains(line, beforeFirstMapping))
      pieces.push({
        line,
        column: beforeFirstMapping.search(/\S/),
        end: beforeFirstMapping.length,
        kind: 'dropped',
      });

    for (const [index, column] of columns.entries()) {
      const next = columns[index + 1];
      if (line === span.start.line && next !== undefined && next <= span.start.column) continue;
      if (column >= text.length || (line === span.end.line && column >= span.end.column)) break;
      const end = originalEnd(text, column, next);
      const kind = isRange({ line, column }) ? 'range' : 'mapped';
      pieces.push({ line, column, end, kind, original: { line, column, source } });
    }
  }
  return pieces;
}
