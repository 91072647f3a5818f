import { escapePattern } from '../../base/text/pattern';
import type { Peek } from '../../base/text/peek';
import { restOfStatement, startOfStatement } from '../../base/text/statement';
import type { Fault, JsEngine } from '../../reports/js-engines/js-engine';

// Finds what an engine's message quotes in the code around a frame.

/** Where quoted code stands, in characters from the frame's position. `end` is exclusive. */
export interface QuotedRange {
  readonly start: number;
  readonly end: number;
}

/**
 * What an engine prints in place of code (a call's arguments, and any value that has no name), and
 * then a dot, a quote, and a minified variable.
 */
const VARYING =
  /(\(\.\.\.\)|\[\.\.\.\]|(?:\(intermediate value\))+|\??\.|["']|(?<![\w$."'])[a-zA-Z_$][\w$]?(?![\w$]))/;
const MINIFIED_NAME = /^[a-zA-Z_$][\w$]?$/;
const LONG_PROPERTY = /\.[\w$]{4}/;
const MAX_QUOTED_LENGTH = 200;

function varyingPart(part: string, isAnyName: boolean): string {
  if (part === '(...)') return '\\(.{0,200}?\\)';
  if (part === '[...]') return '\\[.{0,200}?\\]';
  if (part.startsWith('(intermediate')) return '';
  if (part.endsWith('.')) return '\\s*\\??\\.\\s*';
  if (MINIFIED_NAME.test(part)) return isAnyName ? '[\\w$]{1,2}' : escapePattern(part);
  return '["\'`]';
}

function withWordEdges(source: string, code: string): RegExp {
  const start = /^[\w$]/.test(code) ? '(?<![\\w$])(?<!(?<!\\.)\\.)' : '';
  return new RegExp(`${start}${source}${/[\w$]$/.test(code) ? '(?![\\w$])' : ''}`, 'gs');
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
  // The quoted code may itself hold statements, in a callback.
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
  const called = operation === 'call' ? code.replace(/(?<=[\w$])\((?!.*\)\.).*$/s, '') : code;
  return /\.(#?[\w$]+)$/.exec(called)?.[1] ?? null;
}

/** How a position lies to the nearest of some occurrences. */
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
