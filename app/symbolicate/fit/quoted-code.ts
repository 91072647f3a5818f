import { escapePattern } from '../../base/text/pattern';
import type { Peek } from '../../base/text/peek';
import { restOfStatement, startOfStatement } from '../../base/text/statement';
import type { Fault, JsEngine } from '../../reports/js-engines/js-engine';

// Finds what an engine's message quotes in the code around a frame.

/** Where quoted code is, in characters from the frame's position. `end` is exclusive. */
export interface QuotedRange {
  readonly start: number;
  readonly end: number;
}

/** What an engine prints in place of arguments, a subscript, or a value that has no name. */
const PLACEHOLDER = /\(\.\.\.\)|\[\.\.\.\]|(?:\(intermediate value\))+/;
const DOT_OR_QUOTE = /\??\.|["']/;
/** A name of one or two characters that is not a property or a string: the `t` of `t.id`. */
const SHORT_VARIABLE = /(?<![\w$."'])[a-zA-Z_$][\w$]?(?![\w$])/;
/** The parts of quoted code that may be written differently in the bundle. */
const VARYING = new RegExp(
  `(${PLACEHOLDER.source}|${DOT_OR_QUOTE.source}|${SHORT_VARIABLE.source})`,
);
const MINIFIED_NAME = /^[a-zA-Z_$][\w$]?$/;
/** A property of four or more characters, such as `.user`. */
const LONG_PROPERTY = /\.[\w$]{4}/;
/** The arguments of the last call: the `(e)` of `t.load().run(e)`. */
const LAST_ARGUMENTS = /(?<=[\w$])\((?!.*\)\.).*$/s;
const MAX_QUOTED_LENGTH = 200;
/** The most code that `(...)` or `[...]` is taken to replace. */
const MAX_ELIDED_LENGTH = 200;

/** A pattern for the ways that one `VARYING` part can be written in the bundle. */
function varyingPart(part: string, isAnyName: boolean): string {
  if (part === '(...)') return `\\(.{0,${MAX_ELIDED_LENGTH}}?\\)`;
  if (part === '[...]') return `\\[.{0,${MAX_ELIDED_LENGTH}}?\\]`;
  if (part.startsWith('(intermediate')) return '';
  if (part.endsWith('.')) return '\\s*\\??\\.\\s*';
  if (MINIFIED_NAME.test(part)) return isAnyName ? '[\\w$]{1,2}' : escapePattern(part);
  return '["\'`]';
}

/** Makes a pattern for `t.id` match `...t.id`, but not `cart.id`, `a.t.id` or `t.idle`. */
function withWordEdges(source: string, code: string): RegExp {
  const start = /^[\w$]/.test(code) ? '(?<![\\w$])(?<!(?<!\\.)\\.)' : '';
  const end = /[\w$]$/.test(code) ? '(?![\\w$])' : '';
  return new RegExp(`${start}${source}${end}`, 'gs');
}

function codePattern({ rebuildsCode }: JsEngine, code: string): RegExp {
  if (!rebuildsCode) return withWordEdges(escapePattern(code), code);
  // Only the part after the last value with no name can be recognised.
  const known = code.slice(Math.max(code.lastIndexOf('(intermediate value)'), 0));
  // A long property identifies the code, whatever its variables have been minified to.
  const isAnyName = LONG_PROPERTY.test(known);
  const parts = known
    .split(VARYING)
    .map((part, index) => (index % 2 === 1 ? varyingPart(part, isAnyName) : escapePattern(part)));
  return withWordEdges(parts.join(''), known);
}

/** The occurrences in the statement around a position, in order. */
function search(pattern: RegExp, { before, after }: Peek, length: number): QuotedRange[] {
  // Read at least the quoted length, since quoted code with a callback can span statements.
  const lead = before.slice(-Math.max(startOfStatement(before).length, length + 1));
  const code = lead + after.slice(0, Math.max(restOfStatement(after).length, length + 1));
  return [...code.matchAll(pattern)].map(({ 0: text, index }) => ({
    start: index - lead.length,
    end: index + text.length - lead.length,
  }));
}

export function findCode(engine: JsEngine, code: string, peek: Peek): QuotedRange[] {
  const quoted =
    code.length > MAX_QUOTED_LENGTH
      ? code.slice(0, MAX_QUOTED_LENGTH).replace(/[\w$]+$/, '')
      : code;
  return quoted ? search(codePattern(engine, quoted), peek, quoted.length) : [];
}

/** A property's name after a dot, as the key of `{name}` or `{name:n}`, or in `["name"]`. */
export function findProperty(property: string, peek: Peek): QuotedRange[] {
  const name = escapePattern(property);
  const pattern = new RegExp(`(?<=[.{,"'\`]\\s*)${name}(?![\\w$])`, 'g');
  return property ? search(pattern, peek, property.length) : [];
}

export function findCalls(name: string, peek: Peek): QuotedRange[] {
  return search(new RegExp(`(?<![\\w$])${escapePattern(name)}(?=\\()`, 'g'), peek, name.length);
}

/** The property that a fault names, or else the one that its code calls: `run` for `t.run(e)`. */
export function propertyOf({ operation, property, code }: Fault): string | null {
  if (property !== null || code === null) return property;
  const called = operation === 'call' ? code.replace(LAST_ARGUMENTS, '') : code;
  return /\.(#?[\w$]+)$/.exec(called)?.[1] ?? null;
}

/**
 * Where the frame's position is, relative to the nearest occurrence. For `a.‸price`, the position
 * is 'at its start' of `price`.
 */
export function describeNearest(found: readonly QuotedRange[], { before, after }: Peek): string {
  const isAt = (test: (occurrence: QuotedRange) => boolean): boolean => found.some(test);
  if (isAt(({ start }) => start === 0)) return 'at its start';
  if (isAt(({ start }) => start > 0 && /^\??\.$/.test(after.slice(0, start)))) return 'at its dot';
  if (isAt(({ end }) => end === 0 || (end < 0 && before.slice(end).trim() === '')))
    return 'at its end';
  if (isAt(({ end }) => end < 0 && /^\s*:\s*$/.test(before.slice(end)))) return 'at its value';
  if (isAt(({ start, end }) => start < 0 && end > 0)) return 'inside it';
  if (isAt(({ start }) => start > 0 && /^[\w$.+-]*$/.test(after.slice(0, start))))
    return 'at its object';
  if (isAt(({ start }) => start > 0)) return 'before it';
  return found.length > 0 ? 'after it' : 'absent';
}
