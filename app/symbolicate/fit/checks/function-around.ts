import { escapePattern } from '../../../base/text/pattern';
import type { Peek } from '../../../base/text/peek';

/** How many characters before a position are searched for its function. */
export const FUNCTION_REACH = 16_000;
/** How many characters are read as a function's head: its keywords, name and parameters. */
const HEAD_LENGTH = 240;

type FunctionEdge = 'at its start' | 'at its class' | 'in its parameters' | 'at its end';

/**
 * The code that could be the head of an enclosing function: the end of `before`, then the code up
 * to each `{` that is still open, innermost first.
 */
function* heads(before: string): Generator<string> {
  yield before.slice(-HEAD_LENGTH);
  let depth = 0;
  for (let at = before.length - 1; at >= 0; at--) {
    if (before[at] === '}') depth++;
    else if (before[at] === '{' && depth > 0) depth--;
    else if (before[at] === '{') yield before.slice(Math.max(at - HEAD_LENGTH, 0), at + 1);
  }
}

/**
 * Removes complete functions such as `total(a){…}`, which cannot enclose the position. Each pair of
 * braces is first collapsed to a NUL character, innermost first.
 */
function withoutFinishedFunctions(head: string): string {
  const collapsed = head.replace(/\{[^{}]*\}/g, '\0');
  return collapsed === head
    ? head.replace(/[\w$]+\s*\([^()]*\)\s*\0/g, ' ')
    : withoutFinishedFunctions(collapsed);
}

/** A parameter list, with at most one level of nested parentheses: `(a,b=f())`. */
const PARAMETERS = String.raw`\((?:[^()]|\([^()]*\))*\)`;

/** Matches `total(a){`, `total=function(a){`, `total:a=>` and `class total{`. */
function headOf(name: string): RegExp {
  const keywords = String.raw`(?:(?:async\s+)?function[\s*]+|class\s+|async\s+|[gs]et\s+)?`;
  const assigned = String.raw`["']?\]?\s*[=:]\s*(?:async\b\s*)?`;
  const value = String.raw`function[\s*\w$]*(?:${PARAMETERS}\s*\{)?|class|(?:${PARAMETERS}|[\w$]+)\s*=>\s*\{?`;
  return new RegExp(
    String.raw`(?<![\w$])${keywords}${escapePattern(name)}(?:\s*${PARAMETERS}\s*\{|${assigned}(?:${value})|\s*\{| extends)`,
    'g',
  );
}

/**
 * Which part of a function's head the position is in, if any. Engines report a position there for
 * an error in a parameter, a default constructor or a stack overflow.
 */
function edgeInHead(head: RegExp, { before, after }: Peek): FunctionEdge | null {
  const lead = before.slice(-HEAD_LENGTH);
  const found = [...(lead + after.slice(0, HEAD_LENGTH)).matchAll(head)].find(
    ({ 0: text, index }) => index <= lead.length && lead.length < index + text.length,
  );
  if (!found) return null;
  if (/^class\b/.test(after)) return 'at its class';
  const isInParameters = found[0].slice(0, lead.length - found.index + 1).includes('(');
  return isInParameters ? 'in its parameters' : 'at its start';
}

/** Safari puts a frame just after the brace that closes an async function. */
function isAtEnd(head: RegExp, before: string): boolean {
  if (!before.endsWith('}')) return false;
  const [, opening = ''] = heads(before.slice(0, -1));
  return [...opening.matchAll(head)].some(
    ({ 0: text, index }) => index + text.length === opening.length,
  );
}

export function findFunctionEdge(peek: Peek, name: string): FunctionEdge | null {
  const isNameNearby =
    `${peek.before.slice(-HEAD_LENGTH)}${peek.after.slice(0, HEAD_LENGTH)}`.includes(name);
  if (!isNameNearby && !peek.before.endsWith('}')) return null;
  const head = headOf(name);
  return edgeInHead(head, peek) ?? (isAtEnd(head, peek.before) ? 'at its end' : null);
}

/** Whether a function with this name encloses the position. Braces in strings can mislead it. */
export function describeFunctionAround({ before }: Peek, name: string): string {
  const head = headOf(name);
  // The name as a key, a call or the target of an assignment: `"total"`, `total(`, `total=`.
  const mentions = new RegExp(`(?<![\\w$])${escapePattern(name)}(?:["'\\]]|\\s*[(=:])`);
  let outcome = before.length < FUNCTION_REACH ? 'absent' : 'out of reach';
  for (const code of heads(before)) {
    if (!code.includes(name)) continue;
    const open = withoutFinishedFunctions(code);
    if (open.search(head) !== -1) return 'around it';
    if (mentions.test(open)) outcome = 'near it';
  }
  return outcome;
}
