import remapping, { type DecodedSourceMap } from '@jridgewell/remapping';
import type { StageSource } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { START } from '../../base/position';
import { getOrCompute } from '../../base/support/lazy';
import { countsSourceBytes } from '../../maps/dialects/metro';
import type { OriginalLocation } from '../../maps/map-section';
import type { OutputMapping } from './output-mappings';

type Lines = DecodedSourceMap['mappings'];
type Segment = Lines[number][number];

/**
 * Each line takes memory, and a section can start at any line. Later lines use the slower lookup.
 */
const MAX_LINES = 1_000_000;

/**
 * `remapping` resolves and merges sources by name, so each source gets a unique number as its name.
 */
class Numbering {
  readonly sources: StageSource[] = [];
  readonly names = new Map<string, number>();

  mapOf(
    stage: Stage,
    write: (segment: (column: number, place: OriginalLocation) => Segment) => Lines,
  ): DecodedSourceMap {
    const sources = stage.map.sources.map((source) =>
      String(this.sources.push({ stage, source }) - 1),
    );
    const mappings = write((column, { source, position, name }) => {
      const place = [column, source.index, position.line, position.column] as const;
      return name ? [...place, getOrCompute(this.names, name, () => this.names.size)] : [...place];
    });
    return { version: 3, sources, names: [...this.names.keys()], mappings };
  }
}

/**
 * A later map of the chain with each mapping cut to its first character, so only exact hits match.
 */
function startsOf(stage: Stage, numbering: Numbering): DecodedSourceMap {
  return numbering.mapOf(stage, (segment) => {
    const lines: Lines = [];
    if (countsSourceBytes(stage.map)) return lines;
    for (const { start, original, section } of stage.map.mappingsFrom(START)) {
      if (start.line >= MAX_LINES) break;
      if (stage.map.sectionAt(start) !== section || start.column < 0) continue;
      while (lines.length <= start.line) lines.push([]);
      const line = lines[start.line] ?? [];
      // If several mappings start at one column, an exact hit uses the first.
      if (line.at(-2)?.[0] === start.column) continue;
      if (line.at(-1)?.[0] === start.column) line.pop();
      line.push(original ? segment(start.column, original) : [start.column], [start.column + 1]);
    }
    return lines;
  });
}

/**
 * The fast path for flattening a chain. Uses `remapping` for the mappings that point exactly at the
 * start of a mapping in every later map, which is nearly all of them. The others get null, because
 * they need a verdict or a range mapping, and `remapping` supports neither.
 */
export function traceDirectHits(
  stage: Stage,
  mappings: readonly OutputMapping[],
): Array<OriginalLocation | null> {
  const numbering = new Numbering();
  // Each mapping gets its own line, so that none is merged with a neighbour or inherits from one.
  const first = numbering.mapOf(stage, (segment) =>
    mappings.map(({ original, isRange }) => (original && !isRange ? [segment(0, original)] : [])),
  );
  const load = (number: string): DecodedSourceMap | null => {
    const listed = numbering.sources[Number(number)];
    const next = listed?.stage.next(listed.source).stage;
    return next ? startsOf(next, numbering) : null;
  };
  const {
    mappings: composed,
    sources,
    names,
  } = remapping(first, load, {
    decodedMappings: true,
    excludeContent: true,
  });

  return mappings.map((_, index) => {
    const [traced] = typeof composed === 'string' ? [] : (composed[index] ?? []);
    if (!traced || traced.length === 1) return null;
    const [, sourceIndex, line, column, name] = traced;
    const source = numbering.sources[Number(sources[sourceIndex])]?.source;
    return source ? { source, position: { line, column }, name: names[name ?? -1] ?? null } : null;
  });
}
