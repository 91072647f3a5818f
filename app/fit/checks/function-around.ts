import type { Position } from '../../position';
import { escapePattern } from '../../text/pattern';
import type { GeneratedText } from '../../text/peek';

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

/** Whether a position in a bundle is inside a function with this name. Braces in strings blur this. */
export function describeFunctionAround(
  bundle: GeneratedText,
  name: string,
  position: Position,
): string {
  const before = bundle.peek(position, FUNCTION_REACH)?.before ?? '';
  const word = `(?<![\\w$])${escapePattern(name)}`;
  // `total(a){`, `total=function(`, `total:a=>` and `class total{`.
  const opens = new RegExp(
    `${word}(?:\\s*\\([^()]*\\)\\s*\\{|["']?\\]?\\s*[=:]\\s*(?:async\\b\\s*)?(?:function|class|(?:\\([^()]*\\)|[\\w$]+)\\s*=>)|\\s*\\{| extends)`,
  );
  const mentions = new RegExp(`${word}(?:["'\\]]|\\s*[(=:])`);
  let outcome = before.length < FUNCTION_REACH ? 'absent' : 'out of reach';
  for (const head of heads(before)) {
    if (!head.includes(name)) continue;
    const open = withoutFinishedFunctions(head);
    if (opens.test(open)) return 'around it';
    if (mentions.test(open)) outcome = 'near it';
  }
  return outcome;
}
