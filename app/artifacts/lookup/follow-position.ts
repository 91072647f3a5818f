import type { Position } from '../../base/position';
import { lazy, memoBy } from '../../base/support/lazy';
import { functionSpans } from '../../base/text/function-spans';
import type { GeneratedText } from '../../base/text/peek';
import type { Mapping, OriginalPlace } from '../../maps/map-section';
import {
  calleeAt,
  callOfArgument,
  functionsAround,
  isStatementEnd,
  type SourceFunction,
  startsFunction,
  tailAt,
} from './call-in-source';
import { codeBefore } from './code-before';
import { followHop, type MappingPath } from './follow-chain';
import { type Hop, hop } from './hop';
import type { Stage } from './stage';
import { placeInUnchangedLine } from './unchanged-line';

// A minifier inlines `total(item)` as `function(a){…}(b)`. The caller's frame is at the last `(`,
// which has no mapping of its own, so the nearest one is inside the function that was called.

const REACH = 16 * 1024;
const MAX_MAPPINGS_BACK = 1000;
const MAX_CALLEE_LENGTH = 40;
/** The call of an import, `(0, lib.run)(`, is common and holds no function. */
const IMPORTED_CALLEE = /\(0, ?[\w$.]+\)$/;
/** What stands before a function that is itself called, and is not an argument. */
const BEFORE_CALLEE = /(?:^|[^\w$)\]]|\b(?:return|await|void|new) ?)\($/;

const NO_MORE_CODE = /^\s*(?:[;,}\n]|$)/;

type CallAnswer = Pick<Hop, 'original' | 'afterFunction'>;

interface ExitedFunction {
  /** Null where it starts too far back to be seen. */
  readonly start: Position | null;
  readonly isCallee: boolean;
}

/** The outermost function that holds the code `distance` before a position, and ends before it. */
function findExitedFunction({ stage, position }: Hop, distance: number): ExitedFunction | null {
  const before = codeBefore(stage, position, REACH);
  if (!before) return null;
  const { code, positionOf } = before;
  const offset = code.length - distance;
  const span = functionSpans(code).find(
    ({ start, end }) => start <= offset && offset <= end && end <= code.length,
  );
  if (!span) return null;
  const rest = code.slice(span.end);
  const lead = code.slice(Math.max(span.start - 10, 0), span.start);
  return {
    start: positionOf(span.start),
    isCallee: rest === '' || (rest === ')' && BEFORE_CALLEE.test(lead)),
  };
}

/** SWC maps the head of an inlined function to the call that it replaces. */
function callAtHead(stage: Stage, start: Position): OriginalPlace | null {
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

function placed(original: OriginalPlace | null | undefined): CallAnswer | null {
  return original ? { original, afterFunction: 'placed' } : null;
}

/** The call at the `(` that follows a function, by whichever mapping points at it. */
function findCall(
  { stage, position }: Hop,
  nearest: OriginalPlace,
  { start, isCallee }: ExitedFunction,
): OriginalPlace | null {
  const argument = mappingJustAfter(stage, position)?.original;
  const last = startsFunction(stage, nearest)
    ? functionsAround(stage, nearest).at(-1)?.last
    : nearest;
  return (
    (isCallee && start ? callAtHead(stage, start) : null) ??
    (argument && callOfArgument(stage, argument)) ??
    (last ? tailAt(stage, last).callAfter : null)
  );
}

function answerWithBundle(
  first: Hop,
  bundle: GeneratedText,
  nearest: OriginalPlace,
  distance: number,
): CallAnswer | null {
  const { stage, position, landing } = first;
  const peek = bundle.peek(position, distance + MAX_CALLEE_LENGTH);
  if (!peek || !/[})]/.test(peek.before.slice(-distance))) return null;
  const isCall = peek.after.startsWith('(');
  // Safari puts a frame just past the brace that ends an async function, and means that function.
  if (distance <= '})'.length && NO_MORE_CODE.test(peek.after)) return null;
  // A mapping on the `(` stands, but older terser points it at the function, and SWC past its end.
  const isAtHead = landing === 'exact' && startsFunction(stage, nearest);
  if (landing === 'exact' && !(isCall && (isAtHead || isStatementEnd(stage, nearest)))) return null;
  if (IMPORTED_CALLEE.test(peek.before)) return null;

  // Only a function or a class can be called straight after its `}`.
  const exited =
    findExitedFunction(first, distance) ??
    (isCall && peek.before.endsWith('}') ? { start: null, isCallee: true } : null);
  if (!exited) return null;
  // A bundler's wrapper around top-level code is no function of the source.
  if (stage.original(nearest.source).ok && functionsAround(stage, nearest).length === 0)
    return null;
  const { start, isCallee } = exited;
  // A compiler's wrapper, such as `_asyncToGenerator(function* () {…})()`, is the function itself.
  if (isAtHead && !(isCallee && start)) return null;
  const call = isCall ? findCall(first, nearest, exited) : null;
  if (call) return placed(call);

  const before = start && stage.map.mappingAt({ line: start.line, column: start.column - 1 });
  return before?.original && before.start.line === start?.line
    ? { original: before.original, afterFunction: 'nearby' }
    : { original: nearest, afterFunction: 'unplaced' };
}

/** The call that the map goes straight from, into the code of the function that it calls. */
function inlinedCallBefore(
  stage: Stage,
  { section, index }: Mapping,
  exited: readonly SourceFunction[],
): OriginalPlace | null {
  let later = section.mapping(index)?.original;
  for (let at = index - 1; at >= Math.max(index - MAX_MAPPINGS_BACK, 0); at--) {
    const [original, next] = [section.mapping(at)?.original, later];
    later = original;
    if (!original || !next) continue;
    const entered = exited.find(({ holds }) => holds(next) && !holds(original));
    if (entered?.name && entered.name === calleeAt(stage, original)) return original;
  }
  return null;
}

/**
 * Whether a position is at the `(` of `}(` or `})(` after a token, which may have been renamed to
 * one or two letters. Safari puts frames straight after a token, and those are inside the function.
 */
function isPastToken(token: string, isCall: boolean, distance: number): boolean {
  if (!isCall) return distance > (token === '' ? 0 : 1) && distance !== token.length;
  const isAfterName = distance === token.length || distance === token.length + 1;
  return !isAfterName && [token.length, 1].some((length) => [3, 4].includes(distance - length));
}

/** With no bundle, the source shows that nothing in the function is left to run at the position. */
function answerFromMap(
  { stage, position }: Hop,
  mapping: Mapping,
  nearest: OriginalPlace,
  distance: number,
): CallAnswer | null {
  const { token, isCall, length, next, callAfter } = tailAt(stage, nearest);
  const isPast = isPastToken(token, isCall, distance);
  const mayBeAfter =
    distance === 0
      ? token === '' || startsFunction(stage, nearest)
      : isPast && (isCall || next !== '(');
  if (!mayBeAfter) return null;

  const functions = lazy(() => functionsAround(stage, nearest));
  const argument = mappingJustAfter(stage, position)?.original;
  const call = argument && callOfArgument(stage, argument);
  if (call?.name && functions().some(({ name, holds }) => name === call.name && !holds(call)))
    return placed(call);

  if (!isPast || length === token.length) return null;
  const exited = functions().filter(({ remaining }) => remaining <= length);
  if (exited.length === 0) return null;
  const isAtCall =
    distance <= (token === '' ? 0 : Math.max(token.length, 2)) + (isCall ? '()})' : '})').length;
  const found = isAtCall ? (callAfter ?? inlinedCallBefore(stage, mapping, exited)) : null;
  return placed(found) ?? { original: nearest, afterFunction: 'unplaced' };
}

function findAnswer(first: Hop): CallAnswer | null {
  const { stage, position, mapping, original } = first;
  if (!mapping || !original || mapping.section.segments().isLineOnly) return null;
  const distance = position.column - mapping.start.column;
  if (distance < 0 || distance > REACH || placeInUnchangedLine(first)) return null;
  const bundle = stage.text();
  if (bundle) return answerWithBundle(first, bundle, original, Math.max(distance, 1));
  return stage.countsOffsets ? null : answerFromMap(first, mapping, original, distance);
}

function findRoute(stage: Stage, position: Position, hasColumn: boolean): MappingPath {
  const first = hop(stage, position, hasColumn);
  const isOnMapping = first.landing === 'within' || first.landing === 'exact';
  const answer = isOnMapping ? findAnswer(first) : null;
  return followHop(answer ? { ...first, ...answer, landing: 'within' } : first);
}

const knownRoutes = memoBy<Stage, MappingPath>();

/** As `followChain`, but a position after the end of a function is not answered from inside it. */
export function followPosition(stage: Stage, position: Position, hasColumn = true): MappingPath {
  const key = `${position.line}:${position.column} ${hasColumn} ${stage.revision}`;
  return knownRoutes(stage, key, () => findRoute(stage, position, hasColumn));
}
