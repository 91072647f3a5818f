import type { MappingPath } from '../../../artifacts/lookup/follow-chain';
import { type Hop, hop } from '../../../artifacts/lookup/hop';
import type { Stage } from '../../../artifacts/lookup/stage';
import type { Position } from '../../../base/position';
import type { Peek } from '../../../base/text/peek';
import { wordAt } from '../../../base/text/tokens';
import { MAX_MINIFIED_LENGTH } from '../../naming/function-name';
import type { Expectation } from '../expectation';
import { describeRole, type Observation } from './observation';

// Checks of where a position is among the mappings around it.

/**
 * A map is dense, with a mapping on nearly every token, if it has this many within `DENSE_COLUMNS`
 * on each side of a position.
 */
const DENSE_MAPPINGS = 4;
const DENSE_COLUMNS = 24;
/** A mapping within this many columns counts as adjacent. */
export const NEAR_COLUMNS = 3;
/** How far after the map's last mapping a bundler's wrapper may be. */
const WRAPPER_COLUMNS = 80;
const WRAPPER_LINES = 8;

function isDense({ stage, position: { line, column } }: Hop): boolean {
  let count = 0;
  const from = { line, column: Math.max(column - DENSE_COLUMNS, 0) };
  for (const start of stage.map.startsFrom(from)) {
    if (start.line !== line || start.column > column + DENSE_COLUMNS) break;
    if (++count === DENSE_MAPPINGS) return true;
  }
  return false;
}

/** Infinite where no mapping follows on the line. */
export function columnsToNextMapping({ stage, position: { line, column } }: Hop): number {
  const next = stage.map.firstStartFrom({ line, column: column + 1 });
  return next?.line === line ? next.column - column : Number.POSITIVE_INFINITY;
}

/**
 * Whether the position is just after a mapped word, as on the `(` of `total(`. Many maps have
 * mappings on words and none on brackets. The word's length in the bundle is taken to be that of
 * the original, or that of a minified name.
 */
export function isAfterWord({ landing, mapping, position }: Hop, source: Peek | null): boolean {
  const name = mapping?.original?.name;
  const word = source ? wordAt(source.after, 0) : name;
  if (landing !== 'within' || !mapping || !word) return false;
  const distance = position.column - mapping.start.column;
  return distance === word.length || (distance <= MAX_MINIFIED_LENGTH && Boolean(name));
}

function describeLanding(first: Hop, source: Peek | null): string {
  if (first.landing !== 'within') return first.landing;
  const gap = columnsToNextMapping(first);
  const between = gap <= NEAR_COLUMNS ? `${gap} before a mapping` : 'within';
  return isAfterWord(first, source) ? 'after a word' : between;
}

/** Checks where the position is, relative to the mappings around it. */
export function observeLanding(
  expected: Expectation,
  { first, destination }: Pick<MappingPath, 'first' | 'destination'>,
  source: Peek | null,
  isAtDot: boolean,
): Observation[] {
  const { stage, mapping, position } = first;
  // Code before the first mapping never moves, but any unrelated map that starts later has it too.
  if (first.landing === 'no-mapping') return [];
  if (mapping?.start.line !== position.line) return [['position', first.landing]];
  // In bytecode and WebAssembly, every instruction that can be in a stack has its own mapping.
  if (stage.usesOffsets)
    return [['position', mapping.start.column === position.column ? 'at a mapping' : 'between']];
  // Maps with no source text have their own weights, since fewer words can be recognised in them.
  const noSource = destination && !source ? ' with no source' : '';
  const map = `${isDense(first) ? 'dense' : 'sparse'} map${noSource}`;
  return [
    ['position', 'after a mapping'],
    [`${describeRole(expected)}: ${map}`, isAtDot ? 'at a dot' : describeLanding(first, source)],
  ];
}

/** Checks a position against the mappings alone, as in a map that has no sources. */
export function observePosition(stage: Stage, expected: Expectation, at: Position): Observation[] {
  const first = hop(stage, at, true);
  if (isWrapperCall(expected, first)) return [];
  const destination = first.original && { ...first.original, stage };
  return observeLanding(expected, { first, destination }, null, false);
}

/** Whether the position is inside a word that was not renamed. No real frame points there. */
export function isInsideUnchangedWord(first: Hop, source: Peek | null): boolean {
  const { landing, mapping, position } = first;
  if (landing !== 'within' || !mapping || !source) return false;
  const { length } = wordAt(source.after, 0);
  const distance = position.column - mapping.start.column;
  const extraColumns = distance + columnsToNextMapping(first) - length;
  return (
    length > MAX_MINIFIED_LENGTH && distance < length && extraColumns >= 0 && extraColumns <= 1
  );
}

/** Whether the frame may be a bundler's wrapper, which calls the program after the last mapping. */
export function isWrapperCall({ callee }: Expectation, { stage, mapping, position }: Hop): boolean {
  if (!callee || !mapping || stage.usesOffsets || stage.map.firstStartFrom(position)) return false;
  const { line, column } = mapping.start;
  return position.line === line
    ? position.column - column <= WRAPPER_COLUMNS
    : position.line - line <= WRAPPER_LINES;
}
