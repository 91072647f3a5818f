import { sourceAround } from '../artifacts/lookup/code-around';
import { followChain } from '../artifacts/lookup/follow-chain';
import type { Stage } from '../artifacts/lookup/stage';
import type { Reason } from '../base/failure';
import { addOffset, comparePositions, type Position } from '../base/position';
import type { Peek } from '../base/text/peek';
import { isCall, siteAt } from '../base/text/site';
import { isStatementStart, restOfStatement, STATEMENT_REACH } from '../base/text/statement';
import { TextFile } from '../base/text/text-file';
import { wordAt } from '../base/text/tokens';
import type { JsEngine } from '../reports/js-engines/js-engine';
import { propertyAfterDot } from './fit/dot';
import { type Expectation, expectationOf, type FrameInTrace } from './fit/expectation';
import { findCalls, findCode, findProperty, propertyOf } from './fit/quotation';
import type { Reading } from './fit/reading';

/** With no bundle, this many mappings after a frame are searched for the quoted property. */
const MAX_MAPPINGS_AHEAD = 40;
/** `for (const line of lines)` itself calls an iterator or a generator. */
const LOOP_OVER_ITERABLE = /^for\s*(?:await\s*)?\([^;()]*\bof\b/;

/** Where the code that failed stands, which is not always where the engine points. */
export interface FaultPosition {
  readonly position: Position;
  readonly doubt: Reason | null;
}

const STATEMENT_START: Reason = {
  code: 'statement-start',
  text: 'The browser gives only the start of this statement, which spans several lines of the source. The true line may be a later one.',
};

const AFTER_FAULT: Reason = {
  code: 'after-fault',
  text: 'For this error, the browser gives a position after the code that failed. The true line may be an earlier one.',
};

/** `offset` counts characters from `position`. Only a later one may be on another line. */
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
  const ofProperty =
    property === null ? [] : findProperty(property, peek).map(({ start }) => start);
  const code = peek.before + peek.after;
  const ofCode = (fault.code === null ? [] : findCode(engine, fault.code, peek)).flatMap(
    ({ start, end }) => {
      if (property !== null && fault.code?.endsWith(`.${property}`)) return end - property.length;
      // The message quotes the object. `?.` cannot fail, so it is passed over.
      const read = /^\s*(?:\.\s*|(?=\[))/.exec(code.slice(peek.before.length + end))?.[0];
      if (read === undefined) return start === 0 && property === null ? 0 : [];
      return property === null || ofProperty.includes(end + read.length) ? end + read.length : [];
    },
  );
  return ofCode.length > 0 ? ofCode : ofProperty;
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
    // A condition on the way may have skipped the first use.
    const mayBeLater =
      /[?&|]/.test(peek.after.slice(0, first)) &&
      later.some(
        (offset) => lineOf(stage, moveBy(position, peek, offset)) !== lineOf(stage, found),
      );
    return { position: found, doubt: mayBeLater ? STATEMENT_START : null };
  }
  // For `a.b=‸c()`, the last place that was recorded is in the value.
  const earlier = offsets.at(-1);
  if (earlier !== undefined && position.column + earlier >= 0)
    return { position: moveBy(position, peek, earlier), doubt: null };
  const end = moveBy(position, peek, restOfStatement(peek.after).length);
  const isVague = isStatementStart(peek) && spansLines(stage, position, end);
  return { position, doubt: isVague ? STATEMENT_START : null };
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
  const isVague =
    source && isStatementStart(source) && restOfStatement(source.after).includes('\n');
  return { position, doubt: isVague ? STATEMENT_START : null };
}

/** Whether the source's line ends a pattern such as `{ id } =` or `({ id })`. */
function isOnLineOfPattern(stage: Stage, position: Position): boolean {
  const { before = '', after = '' } = sourceAround(followChain(stage, position).destination) ?? {};
  const line = before.slice(before.lastIndexOf('\n') + 1) + after.split('\n', 1)[0];
  return /\}\s*(?:[=):]|of\b)/.test(line);
}

export function faultPosition(
  stage: Stage,
  { engine, isByStatement }: Reading,
  item: FrameInTrace,
  position: Position,
): FaultPosition {
  const expected = expectationOf(engine, item);
  const { role } = expected;
  if (role === 'failed destructuring')
    return { position, doubt: isOnLineOfPattern(stage, position) ? null : AFTER_FAULT };
  const isEarly = isByStatement || (engine.pointsBeforeFault && role !== 'component');
  if (!isEarly)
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
