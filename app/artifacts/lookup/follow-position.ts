import type { Position } from '../../base/position';
import { lazy, memoBy } from '../../base/support/lazy';
import { functionSpans } from '../../base/text/function-spans';
import type { GeneratedText } from '../../base/text/peek';
import type { Mapping, OriginalLocation } from '../../maps/map-section';
import {
  calleeAt,
  callOfArgument,
  functionsAround,
  isStatementEnd,
  type SourceFunction,
  startsFunction,
  tokenAndClosersAt,
} from './call-in-source';
import { codeBefore } from './code-before';
import { followHop, type MappingPath } from './follow-chain';
import { type Hop, hop } from './hop';
import type { Stage } from './stage';
import { placeInUnchangedLine } from './unchanged-line';

// A minifier inlines `total(item)` as `function(a){…}(b)`. The caller's frame points at the last
// `(`, which has no mapping, so a plain lookup lands inside the called function. This file detects
// that case and finds the call in the source instead.

/** How many characters before a position are searched for the start of a function. */
const MAX_LOOKBACK = 16 * 1024;
const MAX_MAPPINGS_BACK = 1000;
const MAX_CALLEE_LENGTH = 40;
/** Enough characters for `BEFORE_CALLEE` to match. */
const BEFORE_CALLEE_LENGTH = 10;
/** A minifier renames a token to one or two letters. */
const MAX_MINIFIED_NAME_LENGTH = 2;
/** From the end of `run` in `run()}(` and in `run()})(` to the last `(`. */
const DISTANCES_AFTER_CALL = ['()}'.length, '()})'.length];
/**
 * `(0, lib.run)(` is how an import is called. It looks like an inlined call, but contains no
 * function.
 */
const IMPORTED_CALLEE = /\(0, ?[\w$.]+\)$/;
/**
 * The `(` before a function that is called at once, as in `=(` or `return(`. Not `run(`, where it
 * is an argument.
 */
const BEFORE_CALLEE = /(?:^|[^\w$)\]]|\b(?:return|await|void|new) ?)\($/;

const END_OF_EXPRESSION = /^\s*(?:[;,}\n]|$)/;

type CallSite = Pick<Hop, 'original' | 'afterFunction'>;

interface ExitedFunction {
  /** Null if the function starts before the searched text. */
  readonly start: Position | null;
  readonly isCallee: boolean;
}

/**
 * The outermost function that contains the code `distance` characters before the position, and ends
 * before the position.
 */
function findExitedFunction({ stage, position }: Hop, distance: number): ExitedFunction | null {
  const before = codeBefore(stage, position, MAX_LOOKBACK);
  if (!before) return null;
  const { code, positionOf } = before;
  const offset = code.length - distance;
  const span = functionSpans(code).find(
    ({ start, end }) => start <= offset && offset <= end && end <= code.length,
  );
  if (!span) return null;
  const rest = code.slice(span.end);
  const beforeFunction = code.slice(Math.max(span.start - BEFORE_CALLEE_LENGTH, 0), span.start);
  return {
    start: positionOf(span.start),
    isCallee: rest === '' || (rest === ')' && BEFORE_CALLEE.test(beforeFunction)),
  };
}

/** SWC maps the start of an inlined function to the call that it replaces. */
function callAtFunctionStart(stage: Stage, start: Position): OriginalLocation | null {
  const from = { line: start.line, column: Math.max(start.column - 1, 0) };
  for (const { start: at, original } of stage.map.mappingsFrom(from)) {
    if (at.line !== start.line || at.column > start.column) break;
    if (original && calleeAt(stage, original)) return original;
  }
  return null;
}

function mappingJustAfter(stage: Stage, { line, column }: Position): Mapping | null {
  const next = stage.map.firstMappingFrom({ line, column: column + 1 });
  return next?.start.line === line && next.start.column === column + 1 ? next : null;
}

function atCall(original: OriginalLocation | null | undefined): CallSite | null {
  return original ? { original, afterFunction: 'placed' } : null;
}

/**
 * Finds the original call for the `(` after a function. Tries the mapping at the function's start,
 * then the mapping of its first argument, then the source after the function's end.
 */
function findCall(
  { stage, position }: Hop,
  nearest: OriginalLocation,
  { start, isCallee }: ExitedFunction,
): OriginalLocation | null {
  const argument = mappingJustAfter(stage, position)?.original;
  const last = startsFunction(stage, nearest)
    ? functionsAround(stage, nearest).at(-1)?.last
    : nearest;
  return (
    (isCallee && start ? callAtFunctionStart(stage, start) : null) ??
    (argument && callOfArgument(stage, argument)) ??
    (last ? tokenAndClosersAt(stage, last).callAfter : null)
  );
}

function callSiteFromBundle(
  first: Hop,
  bundle: GeneratedText,
  nearest: OriginalLocation,
  distance: number,
): CallSite | null {
  const { stage, position, landing } = first;
  const peek = bundle.peek(position, distance + MAX_CALLEE_LENGTH);
  if (!peek || !/[})]/.test(peek.before.slice(-distance))) return null;
  const isCall = peek.after.startsWith('(');
  // Safari puts an async function's own frame just after its closing brace, so that is not a call.
  if (distance <= '})'.length && END_OF_EXPRESSION.test(peek.after)) return null;
  // Trust a mapping that is exactly on the `(`, unless it points at the function (older terser) or
  // past the end of a statement (SWC).
  const isAtFunctionStart = landing === 'exact' && startsFunction(stage, nearest);
  if (landing === 'exact' && !(isCall && (isAtFunctionStart || isStatementEnd(stage, nearest))))
    return null;
  if (IMPORTED_CALLEE.test(peek.before)) return null;

  // Only a function or a class can be called straight after its `}`.
  const exited =
    findExitedFunction(first, distance) ??
    (isCall && peek.before.endsWith('}') ? { start: null, isCallee: true } : null);
  if (!exited) return null;
  // The function is a bundler's wrapper around top-level code, and does not exist in the source.
  if (stage.original(nearest.source).ok && functionsAround(stage, nearest).length === 0)
    return null;
  const { start, isCallee } = exited;
  // A compiler's wrapper, such as `_asyncToGenerator(function* () {…})()`, is the original
  // function, not a call to it.
  if (isAtFunctionStart && !(isCallee && start)) return null;
  const call = isCall ? findCall(first, nearest, exited) : null;
  if (call) return atCall(call);

  const before = start && stage.map.mappingAt({ line: start.line, column: start.column - 1 });
  return before?.original && before.start.line === start?.line
    ? { original: before.original, afterFunction: 'nearby' }
    : { original: nearest, afterFunction: 'unplaced' };
}

/**
 * Searches backwards for a mapping that points at a call to an `exited` function, and is directly
 * followed by a mapping inside that function.
 */
function inlinedCallBefore(
  stage: Stage,
  { section, index }: Mapping,
  exited: readonly SourceFunction[],
): OriginalLocation | null {
  let later = section.mapping(index)?.original;
  for (let at = index - 1; at >= Math.max(index - MAX_MAPPINGS_BACK, 0); at--) {
    const [original, next] = [section.mapping(at)?.original, later];
    later = original;
    if (!original || !next) continue;
    const entered = exited.find(({ contains }) => contains(next) && !contains(original));
    if (entered?.name && entered.name === calleeAt(stage, original)) return original;
  }
  return null;
}

/**
 * Whether `distance` characters after a token's mapping can be the `(` of `}(` or `})(`. The token
 * may have been renamed to one or two letters. A position directly after the token does not count:
 * Safari puts frames there, and they are inside the function.
 */
function isPastToken(token: string, isCall: boolean, distance: number): boolean {
  if (!isCall) return distance > (token === '' ? 0 : 1) && distance !== token.length;
  const isAfterName = distance === token.length || distance === token.length + 1;
  return (
    !isAfterName &&
    [token.length, 1].some((length) => DISTANCES_AFTER_CALL.includes(distance - length))
  );
}

/**
 * Without the bundle, uses the source: if the mapped token is the last code of its function, a
 * position after the token is outside that function.
 */
function callSiteFromMap(
  { stage, position }: Hop,
  mapping: Mapping,
  nearest: OriginalLocation,
  distance: number,
): CallSite | null {
  const { token, isCall, length, next, callAfter } = tokenAndClosersAt(stage, nearest);
  const isPast = isPastToken(token, isCall, distance);
  const mayBeAfter =
    distance === 0
      ? token === '' || startsFunction(stage, nearest)
      : isPast && (isCall || next !== '(');
  if (!mayBeAfter) return null;

  const functions = lazy(() => functionsAround(stage, nearest));
  const argument = mappingJustAfter(stage, position)?.original;
  const call = argument && callOfArgument(stage, argument);
  if (call?.name && functions().some(({ name, contains }) => name === call.name && !contains(call)))
    return atCall(call);

  if (!isPast || length === token.length) return null;
  const exited = functions().filter(({ remaining }) => remaining <= length);
  if (exited.length === 0) return null;
  const tokenLength = token === '' ? 0 : Math.max(token.length, MAX_MINIFIED_NAME_LENGTH);
  const closingBrackets = isCall ? '()})' : '})';
  const isAtCall = distance <= tokenLength + closingBrackets.length;
  const found = isAtCall ? (callAfter ?? inlinedCallBefore(stage, mapping, exited)) : null;
  return atCall(found) ?? { original: nearest, afterFunction: 'unplaced' };
}

function findCallSite(first: Hop): CallSite | null {
  const { stage, position, mapping, original } = first;
  if (!mapping || !original || mapping.section.segments().isLineOnly) return null;
  const distance = position.column - mapping.start.column;
  if (distance < 0 || distance > MAX_LOOKBACK || placeInUnchangedLine(first)) return null;
  const bundle = stage.text();
  if (bundle) return callSiteFromBundle(first, bundle, original, Math.max(distance, 1));
  return stage.usesOffsets ? null : callSiteFromMap(first, mapping, original, distance);
}

function findPath(stage: Stage, position: Position, hasColumn: boolean): MappingPath {
  const first = hop(stage, position, hasColumn);
  const isOnMapping = first.landing === 'within' || first.landing === 'exact';
  const callSite = isOnMapping ? findCallSite(first) : null;
  return followHop(callSite ? { ...first, ...callSite, landing: 'within' } : first);
}

const knownPaths = memoBy<Stage, MappingPath>();

/**
 * Like `followChain`, but a position after the end of a function is not mapped to code inside that
 * function.
 */
export function followPosition(stage: Stage, position: Position, hasColumn = true): MappingPath {
  const key = `${position.line}:${position.column} ${hasColumn} ${stage.revision}`;
  return knownPaths(stage, key, () => findPath(stage, position, hasColumn));
}
