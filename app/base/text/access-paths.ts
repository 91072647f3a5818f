import { COMMENT, LITERAL, STRING_OR_REGEXP } from './function-spans';
import { anyOf, endOfMatch } from './pattern';
import { isKeyword, wordAt } from './tokens';

// Reads expressions such as `rows[index].format()`, in a bundle, a source or an engine's message.

/** A variable, a property, or a pair of brackets with what is in them. */
export interface Step {
  /** The name, or the opening bracket. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A variable or `this`, then each property, subscript and call that is applied to it. */
export type AccessPath = readonly [Step, ...Step[]];

/** A word that follows no dot, as the `a` of `a.b` or `...a`. Strings are only passed over. */
const VARIABLE = anyOf([STRING_OR_REGEXP, /(?<![\w$#]|(?<!\.\.)\.)([A-Za-z_$][\w$]*)/], 'g');
/** Keywords that can start a path, as in `set.size`. */
const ALSO_VARIABLE = /^(?:this|get|set|constructor)$/;
/** The end of the cast in `(row as Order).id`, but not in `load(row as Order).id`. */
const CAST = /(?<=(?<![\w$)\]>])\([\w$.]+) as [^()\n]*\)/;
const TYPE_ARGUMENTS = /<[^<>()\n]*>(?=\()/;
/** What may stand before a step: white space, comments and TypeScript's own syntax. */
const GAP = new RegExp(`(?:${anyOf([CAST, /[\s!]/, COMMENT, TYPE_ARGUMENTS]).source})*`, 'y');
const DOT = /\??\.(?!\d)\s*/y;
const BRACKET = anyOf([COMMENT, LITERAL, /[()[\]]/], 'g');

export function isBracket({ text }: Step): boolean {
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

function stepAfter(code: string, offset: number): Step | null {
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
  if (/^\d|^$/.test(text) || (isKeyword(text) && !ALSO_VARIABLE.test(text))) return null;
  const root = { text, start, end: start + text.length };
  const steps: Step[] = [];
  for (let step = stepAfter(code, root.end); step; step = stepAfter(code, step.end))
    steps.push(step);
  return [root, ...steps];
}

/** Every path in some code, those inside the brackets of another included. */
export function pathsIn(code: string): AccessPath[] {
  return [...code.matchAll(VARIABLE)].flatMap(({ 1: word, index }) => {
    const path = word === undefined ? null : pathAt(code, index);
    return path ? [path] : [];
  });
}

/** The paths of some code that are inside no other. */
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

/** Whether `path` applies the steps of `start` to its own variable, and perhaps more. */
export function hasStepsOf(path: AccessPath, start: AccessPath): boolean {
  return start.every(({ text }, index) => index === 0 || path[index]?.text === text);
}
