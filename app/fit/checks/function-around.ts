import type { Position } from '../../position';
import { escapePattern } from '../../text/pattern';
import type { GeneratedText, Peek } from '../../text/peek';

const FUNCTION_REACH = 16_000;
const HEAD_LENGTH = 240;

/** The code before the end of `before`, and before each brace that is still open there. */
function* heads(before: string): Generator<string> {
  yield before.slice(-HEAD_LENGTH);
  let depth = 0;
  for (let at = before.length - 1; at >= 0; at--) {
    if (before[at] === '}') depth++;
    else if (before[at] === '{' && depth > 0) depth--;
    else if (before[at] === '{') yield before.slice(Math.max(at - HEAD_LENGTH, 0), at + 1);
  }
}

/** A function whose body has closed is a neighbour of the position, and not around it. */
function withoutFinishedFunctions(head: string): string {
  const hollowed = head.replace(/\{[^{}]*\}/g, '\0');
  return hollowed === head
    ? head.replace(/[\w$]+\s*\([^()]*\)\s*\0/g, ' ')
    : withoutFinishedFunctions(hollowed);
}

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

/** Engines put a frame here for a parameter, a default constructor or an overflow of the stack. */
function isAtHead(head: RegExp, { before, after }: Peek): boolean {
  const lead = before.slice(-HEAD_LENGTH);
  return [...(lead + after.slice(0, HEAD_LENGTH)).matchAll(head)].some(
    ({ 0: text, index }) => index <= lead.length && lead.length < index + text.length,
  );
}

/** Safari puts a frame just after the brace that closes an async function. */
function isAtEnd(head: RegExp, before: string): boolean {
  if (!before.endsWith('}')) return false;
  const [, opening = ''] = heads(before.slice(0, -1));
  return [...opening.matchAll(head)].some(
    ({ 0: text, index }) => index + text.length === opening.length,
  );
}

export type PlaceInFunction =
  'at its head' | 'at its end' | 'around it' | 'near it' | 'absent' | 'out of reach';

/** How a position in a bundle lies to a function with this name. Braces in strings blur this. */
export function describeFunctionAround(
  bundle: GeneratedText,
  name: string,
  position: Position,
): PlaceInFunction {
  const peek = bundle.peek(position, FUNCTION_REACH) ?? { before: '', after: '' };
  const { before } = peek;
  const head = headOf(name);
  if (isAtHead(head, peek)) return 'at its head';
  if (isAtEnd(head, before)) return 'at its end';
  const mentions = new RegExp(`(?<![\\w$])${escapePattern(name)}(?:["'\\]]|\\s*[(=:])`);
  let outcome: PlaceInFunction = before.length < FUNCTION_REACH ? 'absent' : 'out of reach';
  for (const code of heads(before)) {
    if (!code.includes(name)) continue;
    const open = withoutFinishedFunctions(code);
    if (open.search(head) !== -1) return 'around it';
    if (mentions.test(open)) outcome = 'near it';
  }
  return outcome;
}
