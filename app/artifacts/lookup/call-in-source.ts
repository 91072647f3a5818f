import { functionSpans } from '../../base/text/function-spans';
import { sequence } from '../../base/text/pattern';
import { isKeyword } from '../../base/text/tokens';
import type { OriginalLocation } from '../../maps/map-section';
import type { Stage } from './stage';

// Reads the source around a mapping's original position, to find what is called there.

const NEARBY_LENGTH = 400;
const FUNCTION_SEARCH_LENGTH = 16 * 1024;

/**
 * `run(` or `cart.run(`. Indentation may come first, because React's own build maps a statement to
 * the start of its line.
 */
const CALL = /^[ \t]*(?:[\w$]+\.)*([\w$]+)\s*\(/;
/**
 * The code before a first argument: `run(`, or the `)(` or `}(` of a function that is called at
 * once.
 */
const BEFORE_ARGUMENT = /(?:(?<![\w$])([\w$]+)|(?<=[)}]))\s*\(\s*$/;
/** A last token, as in `qty` or `run()`, and then only closing brackets, semicolons and comments. */
const TAIL = sequence([
  /^([\w$]+|"[^"\n]*"|'[^'\n]*')?/,
  /(\(\))?/,
  /(?:[\s;,!)\]}]|\/\/.*|\/\*[\s\S]*?\*\/)*/,
]);
/** `total = `, before a function. */
const ASSIGNED_NAME = /(?<![\w$])([\w$]+)\s*=\s*$/;
/** `function total` or `async function* total`. */
const DECLARED_NAME = /^(?:async\s+)?function[\s*]+([\w$]+)/;

interface NearbyCode {
  readonly before: string;
  readonly after: string;
  /** The place `by` characters later. */
  readonly placeAt: (by: number) => OriginalLocation;
}

function codeNear(stage: Stage, place: OriginalLocation, reach = NEARBY_LENGTH): NearbyCode {
  const file = stage.original(place.source);
  if (!file.ok) return { before: '', after: '', placeAt: () => place };
  const { text } = file.value;
  const offset = file.value.offsetOf(place.position);
  return {
    before: text.slice(Math.max(offset - reach, 0), offset),
    after: text.slice(offset, offset + reach),
    placeAt: (by) => ({ ...place, position: file.value.positionOf(offset + by), name: null }),
  };
}

/** The name of the function that is called at a place. */
export function calleeAt(stage: Stage, place: OriginalLocation): string | null {
  const { before, after } = codeNear(stage, place);
  const name = CALL.exec(after)?.[1];
  return name && !isKeyword(name) && !/\bfunction[\s*]*$/.test(before) ? name : null;
}

/** The call whose first argument is at a place. */
export function callOfArgument(stage: Stage, argument: OriginalLocation): OriginalLocation | null {
  const { before, placeAt } = codeNear(stage, argument);
  const match = BEFORE_ARGUMENT.exec(before);
  const name = match?.[1] ?? null;
  return match && !isKeyword(name ?? '') ? { ...placeAt(-match[0].length), name } : null;
}

interface TokenAndClosers {
  readonly token: string;
  readonly isCall: boolean;
  /** The character after the token. */
  readonly next: string;
  readonly length: number;
  /** The `(` that follows at once, as at the end of `(function () {…})()`. */
  readonly callAfter: OriginalLocation | null;
}

/** The token at a place, with the closing brackets that follow it. */
export function tokenAndClosersAt(stage: Stage, place: OriginalLocation): TokenAndClosers {
  const { after, placeAt } = codeNear(stage, place);
  const [text = '', token = '', call = ''] = TAIL.exec(after) ?? [];
  const closingText = text.slice(token.length + call.length);
  const isCalled = /[)}] ?$/.test(closingText) && after[text.length] === '(';
  const callAfter = isCalled ? placeAt(text.length) : null;
  return {
    token,
    isCall: call !== '',
    next: after.charAt(token.length),
    length: text.length,
    callAfter,
  };
}

export function startsFunction(stage: Stage, place: OriginalLocation): boolean {
  return /^(?:async\s+)?function\b/.test(codeNear(stage, place).after);
}

/** SWC also writes mappings for the ends of statements, where no code runs. */
export function isStatementEnd(stage: Stage, place: OriginalLocation): boolean {
  return /^(?:[\s;}]|\/[/*])/.test(codeNear(stage, place).after);
}

export interface SourceFunction {
  readonly name: string | null;
  /** How many characters after the place it ends. */
  readonly remaining: number;
  /** Its last character. Null if the function ends after the searched text. */
  readonly last: OriginalLocation | null;
  readonly contains: (place: OriginalLocation) => boolean;
}

/** The functions that contain a place, the outermost first. */
export function functionsAround(stage: Stage, place: OriginalLocation): SourceFunction[] {
  const file = stage.original(place.source);
  if (!file.ok) return [];
  const { before: rawBefore, after, placeAt } = codeNear(stage, place, FUNCTION_SEARCH_LENGTH);
  const before =
    rawBefore.length < FUNCTION_SEARCH_LENGTH
      ? rawBefore
      : rawBefore.slice(rawBefore.indexOf('\n') + 1);
  const code = before + after;
  const origin = file.value.offsetOf(place.position) - before.length;
  return functionSpans(code)
    .filter(({ start, end }) => start <= before.length && before.length <= end)
    .map(({ start, end }) => {
      const assigned = ASSIGNED_NAME.exec(
        code.slice(Math.max(start - NEARBY_LENGTH, 0), start),
      )?.[1];
      const declared = DECLARED_NAME.exec(code.slice(start, start + NEARBY_LENGTH))?.[1];
      return {
        name: assigned ?? declared ?? null,
        remaining: end - before.length,
        last: Number.isFinite(end) ? placeAt(end - before.length - 1) : null,
        contains: ({ source, position }) => {
          const offset = file.value.offsetOf(position) - origin;
          return source === place.source && start <= offset && offset < end;
        },
      };
    });
}
