import { mapLines } from './carrier';

// Copying from a page loses line breaks in some places, and adds them in others.

const STACK_HEADING = ' Call Stack ';
const AFTER_POSITION = /(?<= \(\d{1,10}:\d{1,10}\)) (?!@)/g;

function splitOverlay(line: string): string {
  const start = line.indexOf(STACK_HEADING);
  const stack = line.slice(start + STACK_HEADING.length);
  if (start < 0 || !/ \(\d+:\d+\)/.test(stack)) return line;
  return [line.slice(0, start), STACK_HEADING.trim(), stack.replace(AFTER_POSITION, '\n')].join(
    '\n',
  );
}

/** The overlay of Next.js with no line breaks: `Error: full Call Stack a a.js (1:2) b a.js (1:9)`. */
export function splitJoinedOverlay(text: string): string {
  return text.includes(STACK_HEADING) ? mapLines(text, splitOverlay) : text;
}

/** A copy from Chrome's console may put a row's name, `@` and place on three lines. */
const SIGN_ON_OWN_LINE = /\n@[ \t]?\n(?=\S{1,1000}:\d)/g;

/** Chrome's `name @ a.js:1` is a table's row, and each cell may be copied as a line. */
export function joinConsoleCells(text: string): string {
  return text.includes('\n@') ? text.replace(SIGN_ON_OWN_LINE, ' @ ') : text;
}
