import { followChain } from '../../artifacts/lookup/follow-chain';
import { sourceAround } from '../../artifacts/lookup/source-around';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Position } from '../../base/position';
import type { JsEngine } from '../../reports/js-engines/js-engine';
import type { Expectation } from './expectation';

/** `.` or `?.`, but not the start of `...` or of a number such as `.5`. */
const PROPERTY_DOT = /^\??\.(?![.\d])/;
/** The longest dot, and the character after it. */
const DOT_REACH = 3;

/**
 * If a frame points at the dot of `a.b`, returns the position of `b`. Looking up the dot would give
 * the mapping of `a`, which can be on another source line: in a chain of calls, or where a variable
 * was inlined.
 */
export function propertyAfterDot(
  stage: Stage,
  engine: JsEngine,
  { role }: Expectation,
  position: Position,
): Position | null {
  if (stage.usesOffsets) return null;
  const { line, column } = position;
  const generated = stage.text()?.peek(position, DOT_REACH)?.after;
  const dot = generated === undefined ? undefined : PROPERTY_DOT.exec(generated)?.[0];
  if (generated !== undefined && !dot) return null;

  const next = stage.map.firstMappingFrom({ line, column: column + 1 });
  if (!next?.original || next.start.line !== line) return null;
  const distance = next.start.column - column;
  if (dot) return distance === dot.length ? next.start : null;
  if (distance > '?.'.length) return null;

  // With no bundle, the source shows whether the next mapping is a property's.
  const isMapped = stage.map.mappingAt(position)?.start.column === column;
  const before = sourceAround(followChain(stage, next.start).destination)?.before;
  if (distance === '?.'.length) return !isMapped && before?.endsWith('?.') ? next.start : null;
  const isProperty =
    before === undefined
      ? engine.putsReadOnDot && role === 'failed access'
      : before.endsWith('.') && !before.endsWith('..');
  return isProperty ? next.start : null;
}
