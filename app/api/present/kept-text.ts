import { KEPT } from '../../base/limits';

/** A frame that was cut short would name another column, so the cut falls at a line's end. */
export function withoutBrokenEnd(head: string): string {
  const lineEnd = head.lastIndexOf('\n');
  if (lineEnd > 0) return head.slice(0, lineEnd + 1);
  let end = head.length;
  while (end > 0 && /[\da-fx:]/i.test(head.charAt(end - 1))) end--;
  return head.slice(0, end);
}

/** As much of a text as is kept. */
export function keptText(text: string): { text: string; isCut: boolean } {
  const room = new Uint8Array(Math.min(KEPT.reportBytes, text.length * 3));
  const { read } = new TextEncoder().encodeInto(text, room);
  const isCut = read < text.length;
  return { text: isCut ? withoutBrokenEnd(text.slice(0, read)) : text, isCut };
}

/** What names a report in a list: its first message, or else its first line. */
export function headline(message: string | null, text: string): string {
  const line = /\S.*/.exec(message ?? '') ?? /\S.*/.exec(text);
  return line?.[0].slice(0, KEPT.messageCharacters) ?? '';
}
