import type { MappingSpan } from '../../../api/code';
import { followSource } from '../../../artifacts/lookup/follow-chain';
import type { Stage } from '../../../artifacts/lookup/stage';
import { comparePositions, type Span } from '../../../base/position';
import type { Mapping } from '../../../maps/map-section';
import { endColumnOf, type MappedLine, mappedLinesOf } from '../mapped-lines';

/** More than any screen shows. */
const MAX_PIECES = 12_000;
const MAX_IDENTIFIER_LENGTH = 80;
const IDENTIFIER = /^[#\p{ID_Start}$_][\p{ID_Continue}$]*/u;
/** Some tools put a function's or variable's name on the keyword before it too. */
const KEYWORD = /^(?:async|class|const|function|get|let|new|return|set|static|this|var)$/;

function hintFor(stage: Stage, { start }: MappedLine, name: string | null): MappingSpan['hint'] {
  if (!name) return undefined;
  const line = stage.generated()?.line(start.line) ?? '';
  const written = IDENTIFIER.exec(
    line.slice(start.column, start.column + MAX_IDENTIFIER_LENGTH),
  )?.[0];
  if (!written || written === name || KEYWORD.test(written)) return undefined;
  return { column: start.column + written.length, name };
}

function toPiece(stage: Stage, mapping: Mapping, mappedLine: MappedLine, end: number): MappingSpan {
  const { start, original: position } = mappedLine;
  const place =
    mapping.original && position && followSource({ ...mapping.original, position, stage });
  if (!place) return { ...start, end, kind: 'null' };
  const name =
    position === mapping.original?.position ? (place.name ?? mapping.original.name) : null;
  return {
    ...start,
    end,
    kind: mapping.isRange ? 'range' : 'mapped',
    original: { ...place.position, source: place.stage.keyOf(place.source) },
    hint: hintFor(stage, mappedLine, name),
  };
}

/** The segments that overlap a span of the generated file. */
export function generatedPieces(stage: Stage, span: Span): MappingSpan[] {
  const pieces: MappingSpan[] = [];
  const mappings = stage.map.mappingsFrom(stage.map.mappingAt(span.start)?.start ?? span.start);
  let mapping: Mapping | undefined = mappings.next().value;
  for (let seen = 0; mapping && seen < MAX_PIECES; seen++) {
    const next: Mapping | undefined = mappings.next().value;
    for (const mappedLine of mappedLinesOf(stage, mapping, span.start.line)) {
      if (comparePositions(mappedLine.start, span.end) >= 0) return pieces;
      const end = endColumnOf(stage, mappedLine.start, next?.start);
      if (end > mappedLine.start.column) pieces.push(toPiece(stage, mapping, mappedLine, end));
    }
    mapping = next;
  }
  return pieces;
}
