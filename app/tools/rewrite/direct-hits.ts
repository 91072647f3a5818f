import remapping, { type DecodedSourceMap } from '@jridgewell/remapping';
import type { StageSource } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { START } from '../../base/position';
import { remember } from '../../base/support/lazy';
import { countsSourceBytes } from '../../maps/dialects/metro';
import type { OriginalPlace } from '../../maps/map-section';
import type { Mark } from './marks';

type Lines = DecodedSourceMap['mappings'];
type Segment = Lines[number][number];

/** Each line costs memory, and a section may start anywhere. Mappings further down are not composed here. */
const MAX_LINES = 1_000_000;

/** `remapping` resolves and merges sources by name, so each goes by a number of its own. */
class Numbering {
  readonly sources: StageSource[] = [];
  readonly names = new Map<string, number>();

  mapOf(
    stage: Stage,
    write: (segment: (column: number, place: OriginalPlace) => Segment) => Lines,
  ): DecodedSourceMap {
    const sources = stage.map.sources.map((source) =>
      String(this.sources.push({ stage, source }) - 1),
    );
    const mappings = write((column, { source, position, name }) => {
      const place = [column, source.index, position.line, position.column] as const;
      return name ? [...place, remember(this.names, name, () => this.names.size)] : [...place];
    });
    return { version: 3, sources, names: [...this.names.keys()], mappings };
  }
}

/** A later map, with each mapping cut down to its first character. */
function startsOf(stage: Stage, numbering: Numbering): DecodedSourceMap {
  return numbering.mapOf(stage, (segment) => {
    const lines: Lines = [];
    if (countsSourceBytes(stage.map)) return lines;
    for (const { start, original, section } of stage.map.mappingsFrom(START)) {
      if (start.line >= MAX_LINES) break;
      if (stage.map.sectionAt(start) !== section || start.column < 0) continue;
      while (lines.length <= start.line) lines.push([]);
      const line = lines[start.line] ?? [];
      // Of mappings that share a column, a direct hit takes the first.
      if (line.at(-2)?.[0] === start.column) continue;
      if (line.at(-1)?.[0] === start.column) line.pop();
      line.push(original ? segment(start.column, original) : [start.column], [start.column + 1]);
    }
    return lines;
  });
}

/**
 * Composes a chain for the marks that land on the start of a mapping in every later map, as nearly
 * all do. The others get null: they need a verdict or a range, which `remapping` knows nothing of.
 */
export function traceDirectHits(stage: Stage, marks: readonly Mark[]): Array<OriginalPlace | null> {
  const numbering = new Numbering();
  // With a line for each mark, none is merged with its neighbour, or inherits from it.
  const first = numbering.mapOf(stage, (segment) =>
    marks.map(({ original, isRange }) => (original && !isRange ? [segment(0, original)] : [])),
  );
  const load = (number: string): DecodedSourceMap | null => {
    const listed = numbering.sources[Number(number)];
    const next = listed?.stage.next(listed.source).stage;
    return next ? startsOf(next, numbering) : null;
  };
  const { mappings, sources, names } = remapping(first, load, {
    decodedMappings: true,
    excludeContent: true,
  });

  return marks.map((_, index) => {
    const [traced] = typeof mappings === 'string' ? [] : (mappings[index] ?? []);
    if (!traced || traced.length === 1) return null;
    const [, sourceIndex, line, column, name] = traced;
    const source = numbering.sources[Number(sources[sourceIndex])]?.source;
    return source ? { source, position: { line, column }, name: names[name ?? -1] ?? null } : null;
  });
}
