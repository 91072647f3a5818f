import { POSITION_IN_PARENTHESES, regex, withFlags } from '../grammar';
import { mapLines } from './unwrapper';

// Copying from a web page can lose line breaks, or add them.

const STACK_HEADING = ' Call Stack ';
/** The space after `a.js (1:2)`, unless it is in the heading `a.js (1:2) @ total`. */
const SPACE_AFTER_FRAME = withFlags(regex`(?<=${POSITION_IN_PARENTHESES}) (?!@)`, 'g');
const HAS_POSITION = / \(\d+:\d+\)/;

function splitOverlay(line: string): string {
  const start = line.indexOf(STACK_HEADING);
  const stack = line.slice(start + STACK_HEADING.length);
  if (start < 0 || !HAS_POSITION.test(stack)) return line;
  const frames = stack.replace(SPACE_AFTER_FRAME, '\n');
  return [line.slice(0, start), STACK_HEADING.trim(), frames].join('\n');
}

/** The overlay of Next.js with no line breaks: `Error: full Call Stack a a.js (1:2) b a.js (1:9)`. */
export function splitJoinedOverlay(text: string): string {
  return text.includes(STACK_HEADING) ? mapLines(text, splitOverlay) : text;
}

/** A copy from Chrome's console may put a row's name, `@` and location on three lines. */
const AT_SIGN_ON_OWN_LINE = /\n@[ \t]?\n(?=\S{1,1000}:\d)/g;

/** Chrome's `name @ a.js:1` is a table's row, and each cell may be copied as a line. */
export function joinConsoleCells(text: string): string {
  return text.includes('\n@') ? text.replace(AT_SIGN_ON_OWN_LINE, ' @ ') : text;
}
