import { KEPT } from '../../base/limits';

/** The most UTF-8 bytes that one UTF-16 unit can take. */
const MAX_BYTES_PER_UNIT = 3;
/** A character of a position such as `:12:345` or `:0x1f`. */
const POSITION_CHARACTER = /[\da-fx:]/i;
const FIRST_NON_BLANK_LINE = /\S.*/;

/**
 * Removes the incomplete last line of a truncated text, because a frame cut from `:1:234` to
 * `:1:23` would point at the wrong column. From a text of one line, removes only a trailing
 * position.
 */
export function withoutPartialLine(head: string): string {
  const lineEnd = head.lastIndexOf('\n');
  if (lineEnd > 0) return head.slice(0, lineEnd + 1);
  let end = head.length;
  while (end > 0 && POSITION_CHARACTER.test(head.charAt(end - 1))) end--;
  return head.slice(0, end);
}

/** Truncates a report to the size that the history stores. */
export function truncateForHistory(text: string): { text: string; isCut: boolean } {
  const buffer = new Uint8Array(Math.min(KEPT.reportBytes, text.length * MAX_BYTES_PER_UNIT));
  const { read } = new TextEncoder().encodeInto(text, buffer);
  const isCut = read < text.length;
  return { text: isCut ? withoutPartialLine(text.slice(0, read)) : text, isCut };
}

/** A report's title in a list: its first error message, or else its first line. */
export function headline(message: string | null, text: string): string {
  const line = FIRST_NON_BLANK_LINE.exec(message ?? '') ?? FIRST_NON_BLANK_LINE.exec(text);
  return line?.[0].slice(0, KEPT.messageCharacters) ?? '';
}
