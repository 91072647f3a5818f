import { followChain } from '../artifacts/lookup/follow-chain';
import { sourceAround } from '../artifacts/lookup/source-around';
import type { Stage } from '../artifacts/lookup/stage';
import type { Reason } from '../base/failure';
import { addOffset, comparePositions, type Position } from '../base/position';
import type { Peek } from '../base/text/peek';
import { isCall, siteAt } from '../base/text/site';
import { isStatementStart, restOfStatement, STATEMENT_REACH } from '../base/text/statement';
import { TextFile } from '../base/text/text-file';
import { wordAt } from '../base/text/tokens';
import type { JsEngine } from '../reports/js-engines/js-engine';
import { type Expectation, expectationOf, type FrameInTrace } from './fit/expectation';
import type { Interpretation } from './fit/interpretation';
import { propertyAfterDot } from './fit/property-after-dot';
import { findCalls, findCode, findProperty, propertyOf } from './fit/quoted-code';

/** With no bundle, this many mappings after a frame are searched for the quoted property. */
const MAX_MAPPINGS_AHEAD = 40;
/** `for (const line of lines)` itself calls an iterator or a generator. */
const LOOP_OVER_ITERABLE = /^for\s*(?:await\s*)?\([^;()]*\bof\b/;

/** The position of the code that failed, which is not always the one that the engine reports. */
export interface FaultPosition {
  readonly position: Position;
  readonly doubt: Reason | null;
}

/** The `.` of `.name`, or nothing before the `[` of `[key]`. */
const PROPERTY_READ = /^\s*(?:\.\s*|(?=\[))/;
/** The end of a destructuring pattern: `} =`, `})`, `}:` or `} of`. */
const END_OF_PATTERN = /\}\s*(?:[=):]|of\b)/;
/** Part of `?:`, `?.`, `??`, `&&` or `||`. */
const CONDITIONAL_OPERATOR = /[?&|]/;

const STATEMENT_START: Reason = {
  code: 'statement-start',
  text: 'The browser gives only the start of this statement, which spans several lines of the source. The true line may be a later one.',
};

const AFTER_FAULT: Reason = {
  code: 'after-fault',
  text: 'For this error, the browser gives a position after the code that failed. The true line may be an earlier one.',
};

/** Moves a position by `offset` characters. A negative offset must stay on the same line. */
function moveBy(position: Position, { after }: Peek, offset: number): Position {
  if (offset < 0) return { ...position, column: position.column + offset };
  return addOffset(new TextFile(after).positionOf(offset), position);
}

function lineOf(stage: Stage, position: Position): string | null {
  const { destination } = followChain(stage, position);
  return destination && `${destination.source.displayName}:${destination.position.line}`;
}

/** The offsets at which V8 would have put the frame: on the property, or on what is called. */
function offsetsOfFault(engine: JsEngine, { fault, callee }: Expectation, peek: Peek): number[] {
  const called = callee?.calledAs ?? callee?.name;
  if (!fault) return called ? findCalls(called, peek).map(({ start }) => start) : [];
  const property = propertyOf(fault);
  const propertyOffsets =
    property === null ? [] : findProperty(property, peek).map(({ start }) => start);
  const code = peek.before + peek.after;
  const codeOffsets = (fault.code === null ? [] : findCode(engine, fault.code, peek)).flatMap(
    ({ start, end }) => {
      if (property !== null && fault.code?.endsWith(`.${property}`)) return end - property.length;
      // The message quotes the object, so find the read that follows it. `?.` cannot fail, and is
      // skipped.
      const read = PROPERTY_READ.exec(code.slice(peek.before.length + end))?.[0];
      if (read === undefined) return start === 0 && property === null ? 0 : [];
      return property === null || propertyOffsets.includes(end + read.length)
        ? end + read.length
        : [];
    },
  );
  return codeOffsets.length > 0 ? codeOffsets : propertyOffsets;
}

function spansLines(stage: Stage, start: Position, end: Position): boolean {
  const line = lineOf(stage, start);
  for (const mapping of stage.map.mappingsFrom(start)) {
    if (comparePositions(mapping.start, end) >= 0) break;
    if (mapping.original && lineOf(stage, mapping.start) !== line) return true;
  }
  return false;
}

function findInBundle(
  stage: Stage,
  engine: JsEngine,
  expected: Expectation,
  position: Position,
  peek: Peek,
): FaultPosition {
  const offsets = offsetsOfFault(engine, expected, peek);
  const [first, ...later] = offsets.filter((offset) => offset >= 0);
  if (first !== undefined) {
    const found = moveBy(position, peek, first);
    // A condition before the first use may have skipped it, so a later use may be the one that
    // failed.
    const mayBeLater =
      CONDITIONAL_OPERATOR.test(peek.after.slice(0, first)) &&
      later.some(
        (offset) => lineOf(stage, moveBy(position, peek, offset)) !== lineOf(stage, found),
      );
    return { position: found, doubt: mayBeLater ? STATEMENT_START : null };
  }
  // In `a.b=‸c()`, the engine's last recorded position is after the property that failed.
  const earlier = offsets.at(-1);
  if (earlier !== undefined && position.column + earlier >= 0)
    return { position: moveBy(position, peek, earlier), doubt: null };
  const end = moveBy(position, peek, restOfStatement(peek.after).length);
  const isAmbiguous = isStatementStart(peek) && spansLines(stage, position, end);
  return { position, doubt: isAmbiguous ? STATEMENT_START : null };
}

function findInMap(stage: Stage, { fault }: Expectation, position: Position): FaultPosition {
  const property = fault && propertyOf(fault);
  let count = 0;
  for (const { start } of property === null ? [] : stage.map.mappingsFrom(position)) {
    if (++count > MAX_MAPPINGS_AHEAD) break;
    const source = sourceAround(followChain(stage, start).destination);
    if (source?.before.endsWith('.') && wordAt(source.after, 0) === property)
      return { position: start, doubt: null };
  }
  const source = sourceAround(followChain(stage, position).destination);
  const isAmbiguous =
    source && isStatementStart(source) && restOfStatement(source.after).includes('\n');
  return { position, doubt: isAmbiguous ? STATEMENT_START : null };
}

/** Whether the source's line ends a pattern such as `{ id } =` or `({ id })`. */
function isOnLineOfPattern(stage: Stage, position: Position): boolean {
  const { before = '', after = '' } = sourceAround(followChain(stage, position).destination) ?? {};
  const line = before.slice(before.lastIndexOf('\n') + 1) + after.split('\n', 1)[0];
  return END_OF_PATTERN.test(line);
}

/**
 * Moves a frame to the code that failed. Some engines report the start of the statement, or the
 * last position that they recorded, which can be on another source line.
 */
export function faultPosition(
  stage: Stage,
  { engine, isByStatement }: Interpretation,
  item: FrameInTrace,
  position: Position,
): FaultPosition {
  const expected = expectationOf(engine, item);
  const { role } = expected;
  if (role === 'failed destructuring')
    return { position, doubt: isOnLineOfPattern(stage, position) ? null : AFTER_FAULT };
  const mayPointEarlier = isByStatement || (engine.pointsBeforeFault && role !== 'component');
  if (!mayPointEarlier)
    return {
      position: propertyAfterDot(stage, engine, expected, position) ?? position,
      doubt: null,
    };

  const generated = stage.text()?.peek(position, STATEMENT_REACH);
  const peek = generated ?? sourceAround(followChain(stage, position).destination);
  const site = siteAt(peek);
  // A call has a position of its own, even in Firefox.
  const isPrecise =
    isCall(site) && role !== 'failed access' && !(role === 'other fault' && expected.fault);
  const isCalledByLoop = role === 'caller' && LOOP_OVER_ITERABLE.test(peek?.after ?? '');
  if (!isByStatement && (isPrecise || isCalledByLoop || role === 'async caller'))
    return { position, doubt: null };
  return generated
    ? findInBundle(stage, engine, expected, position, generated)
    : findInMap(stage, expected, position);
}
