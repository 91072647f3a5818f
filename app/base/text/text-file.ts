import type { Position } from '../position';
import { lazy } from '../support/lazy';
import { lastWhere } from '../support/search';

const RARE_LINE_ENDS = ['\r', '\u2028', '\u2029'];

function utf8Length(codePoint: number): number {
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  if (RARE_LINE_ENDS.some((end) => text.includes(end))) {
    for (const match of text.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
      starts.push(match.index + match[0].length);
    }
    return starts;
  }
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** A text split into lines as JavaScript does: at LF, CR, CRLF, U+2028 and U+2029. */
export class TextFile {
  private readonly lineStarts = lazy(() => findLineStarts(this.text));

  constructor(readonly text: string) {}

  /** An estimate of its size in memory, at two bytes for each character. */
  get heldBytes(): number {
    return 2 * this.text.length;
  }

  get lineCount(): number {
    return this.lineStarts().length;
  }

  /** The offset of a line's first character. The text's length past the last line. */
  lineStart(line: number): number {
    return this.lineStarts()[line] ?? this.text.length;
  }

  /** The line without its ending. Empty past the last line. */
  line(line: number): string {
    const start = this.lineStarts()[line] ?? 0;
    return this.text.slice(start, start + this.lineLength(line));
  }

  /** True also for the position just after a line's last character. */
  has({ line, column }: Position): boolean {
    return line < this.lineCount && column <= this.lineLength(line);
  }

  /** A position past the end of its line gives the line's end. */
  offsetOf({ line, column }: Position): number {
    return this.lineStart(line) + Math.min(column, this.lineLength(line));
  }

  /** Converts a position whose column counts UTF-8 bytes, as Hermes does. */
  fromUtf8Column({ line, column: byteCount }: Position): Position {
    const text = this.line(line);
    let column = 0;
    for (let bytes = 0; bytes < byteCount; ) {
      const code = text.codePointAt(column);
      if (code === undefined) return { line, column: column + byteCount - bytes };
      bytes += utf8Length(code);
      column += code < 0x10000 ? 1 : 2;
    }
    return { line, column };
  }

  positionOf(offset: number): Position {
    const starts = this.lineStarts();
    const line = lastWhere(starts.length, (index) => (starts[index] ?? 0) <= offset);
    return { line, column: offset - (starts[line] ?? 0) };
  }

  /** Without the line's ending. 0 past the last line. */
  lineLength(line: number): number {
    const starts = this.lineStarts();
    const start = starts[line];
    if (start === undefined) return 0;
    const next = starts[line + 1];
    if (next === undefined) return this.text.length - start;
    const endsInCrLf =
      next - start >= 2 && this.text[next - 2] === '\r' && this.text[next - 1] === '\n';
    return next - start - (endsInCrLf ? 2 : 1);
  }
}
