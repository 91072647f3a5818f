import { basename } from 'pathe';
import type { Hop } from '../../artifacts/lookup/hop';
import { placeInUnchangedLine } from '../../artifacts/lookup/unchanged-line';
import { plural } from '../../base/wording/quantities';
import type { Mapping } from '../../maps/map-section';
import { type Verdict, verdict } from './verdict';

/**
 * Maps have a mapping on every token or statement, so one this many columns back is for other code.
 */
const MAX_COLUMNS_FROM_MAPPING = 200;
const STRING_LITERAL = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`/g;
/** The end of a statement, or the start or end of a block or function. */
const STATEMENT_BOUNDARY = /[{};]|=>/;
const MAX_GAP_TO_READ = 16 * 1024;

const WITHIN: Verdict = { match: 'within', reasons: [] };

/** The generated code from a mapping up to the position, with its strings emptied. */
function codeBetween({ stage, position }: Hop, { start }: Mapping): string | null {
  if (position.column - start.column > MAX_GAP_TO_READ) return null;
  const gap = stage.text()?.peek(position, position.column - start.column)?.before;
  return gap?.replace(STRING_LITERAL, '""') ?? null;
}

function nextIsOnSameLine({ stage, position }: Hop, { original }: Mapping): boolean {
  const next = stage.map.firstMappingFrom(position)?.original;
  return next?.source === original?.source && next?.position.line === original?.position.line;
}

/** Judges a position that lies after the start of its mapping. */
export function judgeWithin(hop: Hop, mapping: Mapping): Verdict {
  if (mapping.section.segments().isLineOnly) {
    const text = `${basename(hop.stage.mapPath)} maps whole lines, so the column is unknown. Build with column mappings for an exact answer.`;
    return verdict('approximate', 'line-only-map', text);
  }
  if (hop.afterFunction === 'placed' || placeInUnchangedLine(hop)) return WITHIN;
  if (hop.afterFunction) {
    const shown = hop.afterFunction === 'nearby' ? 'the code before' : 'the end of';
    const text = `This code comes just after a function, as where a minifier has inlined a call, and the map does not mark it. What is shown is ${shown} that function.`;
    return verdict('approximate', 'after-function', text);
  }
  const distance = hop.position.column - mapping.start.column;
  const between = codeBetween(hop, mapping);
  if ((between?.length ?? distance) > MAX_COLUMNS_FROM_MAPPING) {
    const text = `The nearest mapping is ${plural(distance, 'column')} earlier. This may be code that the build added, or the wrong build.`;
    return verdict('approximate', 'far-from-mapping', text);
  }
  if (between && STATEMENT_BOUNDARY.test(between) && !nextIsOnSameLine(hop, mapping)) {
    const text =
      'The map does not mark this code, so this is the statement before it. The true line may be a later one.';
    return verdict('approximate', 'between-statements', text);
  }
  return WITHIN;
}
