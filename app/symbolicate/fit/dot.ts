import { sourceAround } from '../../artifacts/lookup/code-around';
import { followChain } from '../../artifacts/lookup/follow-chain';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Position } from '../../base/position';
import type { JsEngine } from '../../reports/js-engines/js-engine';
import type { Expectation } from './expectation';

/**
 * Where a frame stands on the dot of `a.b`, the position of `b`. The mapping before the dot is that
 * of `a`, which is on another line in a chain of calls, or once a variable is inlined.
 */
export function propertyAfterDot(
  stage: Stage,
  engine: JsEngine,
  { role }: Expectation,
  position: Position,
): Position | null {
  if (stage.countsOffsets) return null;
  const { line, column } = position;
  const generated = stage.text()?.peek(position, 3)?.after;
  const dot = generated === undefined ? undefined : /^\??\.(?![.\d])/.exec(generated)?.[0];
  if (generated !== undefined && !dot) return null;

  const next = stage.map.firstMappingFrom({ line, column: column + 1 });
  if (!next?.original || next.start.line !== line) return null;
  const distance = next.start.column - column;
  if (dot) return distance === dot.length ? next.start : null;
  if (distance > '?.'.length) return null;

  // With no bundle, the source shows whether the next mapping is a property's.
  const isMapped = stage.map.mappingAt(position)?.start.column === column;
  const before = sourceAround(followChain(stage, next.start).destination)?.before;
  if (distance === 2) return !isMapped && before?.endsWith('?.') ? next.start : null;
  const isProperty =
    before === undefined
      ? engine.putsReadOnDot && role === 'failed access'
      : /(?<!\.)\.$/.test(before.slice(-2));
  return isProperty ? next.start : null;
}
