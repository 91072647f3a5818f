import type { TextFile } from '../../base/text/text-file';

export const OUTSIDE = -1;

/** Turns positions into offsets. It remembers the last line, which most mappings share. */
export class OffsetFinder {
  private line = -1;
  private lineStart = 0;
  private lineLength = -1;

  constructor(readonly file: TextFile) {}

  /** `OUTSIDE` for a position past the end of its line or of the file. */
  offsetOf(line: number, column: number): number {
    if (line !== this.line) this.moveTo(line);
    return column <= this.lineLength ? this.lineStart + column : OUTSIDE;
  }

  private moveTo(line: number): void {
    const { file } = this;
    this.line = line;
    this.lineStart = file.lineStart(line);
    this.lineLength = line < file.lineCount ? file.lineLength(line) : -1;
  }
}
