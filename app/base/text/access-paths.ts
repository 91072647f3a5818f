import { COMMENT, LITERAL, STRING_OR_REGEXP } from './function-spans';
import { anyOf, endOfMatch } from './pattern';
import { isKeyword, wordAt } from './tokens';

// Reads expressions such as `rows[index].format()`, in a bundle, a source or an engine's message.

/** One part of an access path: a variable, a property, or a pair of brackets and their content. */
export interface AccessStep {
  /** The name, or the opening bracket. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A variable or `this`, then each property, subscript and call that is applied to it. */
export type AccessPath = readonly [AccessStep, ...AccessStep[]];

/**
 * Captures a word that is not a property, such as `a` in `a.b` or `...a`. Strings are matched only
 * to skip them.
 */
const VARIABLE = anyOf([STRING_OR_REGEXP, /(?<![\w$#]|(?<!\.\.)\.)([A-Za-z_$][\w$]*)/], 'g');
/** Keywords that can start a path, as in `set.size`. */
const KEYWORD_AS_VARIABLE = /^(?:this|get|set|constructor)$/;
/** The end of the cast in `(row as Order).id`, but not in `load(row as Order).id`. */
const CAST_END = /(?<=(?<![\w$)\]>])\([\w$.]+) as [^()\n]*\)/;
/** The `<Cart>` of `load<Cart>(id)`. */
const TYPE_ARGUMENTS = /<[^<>()\n]*>(?=\()/;
/**
 * What may come before a step: white space, comments, and TypeScript's `!`, casts and type
 * arguments.
 */
const GAP = new RegExp(`(?:${anyOf([CAST_END, /[\s!]/, COMMENT, TYPE_ARGUMENTS]).source})*`, 'y');
/** `.` or `?.`, but not the decimal point of `.5`. */
const DOT = /\??\.(?!\d)\s*/y;
const BRACKET = anyOf([COMMENT, LITERAL, /[()[\]]/], 'g');

export function isBracket({ text }: AccessStep): boolean {
  return text === '(' || text === '[';
}

function endOfBrackets(code: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of code.slice(start).matchAll(BRACKET)) {
    if (token === '(' || token === '[') depth++;
    else if ((token === ')' || token === ']') && --depth === 0) return start + index + 1;
  }
  return code.length;
}

function stepAfter(code: string, offset: number): AccessStep | null {
  const dot = endOfMatch(GAP, code, offset);
  const start = endOfMatch(DOT, code, dot);
  const first = code.charAt(start);
  if (first === '(' || first === '[')
    return { text: first, start, end: endOfBrackets(code, start) };
  const text = start > dot ? wordAt(code, start) : '';
  return text === '' ? null : { text, start, end: start + text.length };
}

export function pathAt(code: string, start: number): AccessPath | null {
  const text = wordAt(code, start);
  if (/^\d|^$/.test(text) || (isKeyword(text) && !KEYWORD_AS_VARIABLE.test(text))) return null;
  const root = { text, start, end: start + text.length };
  const steps: AccessStep[] = [];
  for (let step = stepAfter(code, root.end); step; step = stepAfter(code, step.end))
    steps.push(step);
  return [root, ...steps];
}

/** Every access path in the code, including nested ones: `a[b.c]` gives `a[b.c]` and `b.c`. */
export function pathsIn(code: string): AccessPath[] {
  return [...code.matchAll(VARIABLE)].flatMap(({ 1: word, index }) => {
    const path = word === undefined ? null : pathAt(code, index);
    return path ? [path] : [];
  });
}

/** The access paths in the code that are not inside the brackets of another path. */
export function* outermostPathsIn(code: string): Generator<AccessPath> {
  let end = 0;
  for (const { 1: word, index } of code.matchAll(VARIABLE)) {
    const path = word === undefined || index < end ? null : pathAt(code, index);
    if (!path) continue;
    end = endOfPath(path);
    yield path;
  }
}

export function endOfPath(path: AccessPath): number {
  return (path.at(-1) ?? path[0]).end;
}

/**
 * Whether `path` begins with the steps of `start`, ignoring the variable: `x.b.c` begins with
 * `a.b`.
 */
export function hasStepsOf(path: AccessPath, start: AccessPath): boolean {
  return start.every(({ text }, index) => index === 0 || path[index]?.text === text);
}
