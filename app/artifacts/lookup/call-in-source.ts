import { functionSpans } from '../../base/text/function-spans';
import { sequence } from '../../base/text/pattern';
import { isKeyword } from '../../base/text/tokens';
import type { OriginalPlace } from '../../maps/map-section';
import type { Stage } from './stage';

// Reads the source around the original of a mapping, to tell what is called there.

const GLANCE = 400;
const REACH = 16 * 1024;

/** React's own build maps a statement to the start of its line, before the indentation. */
const CALL = /^[ \t]*(?:[\w$]+\.)*([\w$]+)\s*\(/;
const BEFORE_ARGUMENT = /(?:(?<![\w$])([\w$]+)|(?<=[)}]))\s*\(\s*$/;
/** A last token, as in `qty` or `run()`, and then only closing brackets, semicolons and comments. */
const TAIL = sequence([
  /^([\w$]+|"[^"\n]*"|'[^'\n]*')?/,
  /(\(\))?/,
  /(?:[\s;,!)\]}]|\/\/.*|\/\*[\s\S]*?\*\/)*/,
]);
const ASSIGNED_NAME = /(?<![\w$])([\w$]+)\s*=\s*$/;
const DECLARED_NAME = /^(?:async\s+)?function[\s*]+([\w$]+)/;

interface Surroundings {
  readonly before: string;
  readonly after: string;
  /** The place that is some characters further on. */
  readonly moved: (by: number) => OriginalPlace;
}

function around(stage: Stage, place: OriginalPlace, reach = GLANCE): Surroundings {
  const file = stage.original(place.source);
  if (!file.ok) return { before: '', after: '', moved: () => place };
  const { text } = file.value;
  const offset = file.value.offsetOf(place.position);
  return {
    before: text.slice(Math.max(offset - reach, 0), offset),
    after: text.slice(offset, offset + reach),
    moved: (by) => ({ ...place, position: file.value.positionOf(offset + by), name: null }),
  };
}

/** The name of the function that is called at a place. */
export function calleeAt(stage: Stage, place: OriginalPlace): string | null {
  const { before, after } = around(stage, place);
  const name = CALL.exec(after)?.[1];
  return name && !isKeyword(name) && !/\bfunction[\s*]*$/.test(before) ? name : null;
}

/** The call whose first argument is at a place. */
export function callOfArgument(stage: Stage, argument: OriginalPlace): OriginalPlace | null {
  const { before, moved } = around(stage, argument);
  const match = BEFORE_ARGUMENT.exec(before);
  const name = match?.[1] ?? null;
  return match && !isKeyword(name ?? '') ? { ...moved(-match[0].length), name } : null;
}

interface Tail {
  readonly token: string;
  readonly isCall: boolean;
  /** The character after the token. */
  readonly next: string;
  readonly length: number;
  /** The `(` that follows at once, as at the end of `(function () {…})()`. */
  readonly callAfter: OriginalPlace | null;
}

/** The token at a place, with the closing brackets that follow it. */
export function tailAt(stage: Stage, place: OriginalPlace): Tail {
  const { after, moved } = around(stage, place);
  const [text = '', token = '', call = ''] = TAIL.exec(after) ?? [];
  const closers = text.slice(token.length + call.length);
  const isCalled = /[)}] ?$/.test(closers) && after[text.length] === '(';
  const callAfter = isCalled ? moved(text.length) : null;
  return {
    token,
    isCall: call !== '',
    next: after.charAt(token.length),
    length: text.length,
    callAfter,
  };
}

export function startsFunction(stage: Stage, place: OriginalPlace): boolean {
  return /^(?:async\s+)?function\b/.test(around(stage, place).after);
}

/** SWC marks the ends of statements too. No code runs at such a place. */
export function isStatementEnd(stage: Stage, place: OriginalPlace): boolean {
  return /^(?:[\s;}]|\/[/*])/.test(around(stage, place).after);
}

export interface SourceFunction {
  readonly name: string | null;
  /** How many characters after the place it ends. */
  readonly remaining: number;
  /** Its last character. Null where that is too far on to be seen. */
  readonly last: OriginalPlace | null;
  readonly holds: (place: OriginalPlace) => boolean;
}

/** The functions that hold a place, the outermost first. */
export function functionsAround(stage: Stage, place: OriginalPlace): SourceFunction[] {
  const file = stage.original(place.source);
  if (!file.ok) return [];
  const { before: cut, after, moved } = around(stage, place, REACH);
  const before = cut.length < REACH ? cut : cut.slice(cut.indexOf('\n') + 1);
  const code = before + after;
  const origin = file.value.offsetOf(place.position) - before.length;
  return functionSpans(code)
    .filter(({ start, end }) => start <= before.length && before.length <= end)
    .map(({ start, end }) => {
      const assigned = ASSIGNED_NAME.exec(code.slice(Math.max(start - GLANCE, 0), start))?.[1];
      const declared = DECLARED_NAME.exec(code.slice(start, start + GLANCE))?.[1];
      return {
        name: assigned ?? declared ?? null,
        remaining: end - before.length,
        last: Number.isFinite(end) ? moved(end - before.length - 1) : null,
        holds: ({ source, position }) => {
          const offset = file.value.offsetOf(position) - origin;
          return source === place.source && start <= offset && offset < end;
        },
      };
    });
}
