import { parseNameAlone } from '../frames/console-frame';
import { parseFrame } from '../frames/parse-frame';
import { asConsoleRow, splitEntryPlace } from './console-rows';
import { type Line, pieceOfLine, type RowAhead } from './line';
import { logPrefixAt } from './log-prefix';
import { isCodeExcerpt } from './notices';
import { asLastFrameOfVite, pairWithName } from './overlay-rows';
import { splitLine } from './split-line';
import { rejoinFrame } from './wrapped-frame';

function readRow(raw: string): Line {
  // The two commonest rows are spared the patterns that cannot fit them.
  if (/^\w*Error: /.test(raw)) return pieceOfLine(raw);
  const prefix = /^\s*at /.test(raw) ? '' : logPrefixAt(raw);
  const rest = raw.slice(prefix.length).trimEnd();
  const content = rest.trimStart();
  const indent = rest.slice(0, rest.length - content.length);
  const candidate = parseFrame(content, indent.length > 1 || indent === '\t');
  const native = !candidate && indent.endsWith('\t') ? parseNameAlone(content) : null;
  return {
    raw,
    prefix,
    indent,
    content,
    candidate: candidate ?? native,
  };
}

class LineReader {
  readonly lines: Line[] = [];
  private index = 0;

  constructor(private readonly rows: readonly string[]) {}

  get isDone(): boolean {
    return this.index >= this.rows.length;
  }

  /** Reads one row, and the rows that finish a frame which it breaks off. */
  readNext(): void {
    const line = this.rowAt(0);
    const { lines, rowAt } = this;
    const pair = pairWithName(lines, line, rowAt);
    if (pair) lines.splice(-pair.linesTaken, pair.linesTaken, pair.line);
    else if (this.isSourceHeader(line)) lines.push({ ...line, candidate: null });
    else
      this.addPieces(
        asConsoleRow(line, lines.at(-1), rowAt) ?? asLastFrameOfVite(line, rowAt) ?? line,
      );
    this.index++;
  }

  private readonly rowAt: RowAhead = (offset) => readRow(this.rows[this.index + offset] ?? '');

  /** Node and Vite print the place of an error above its code, and the stack below that. */
  private isSourceHeader({ candidate }: Line): boolean {
    if (candidate?.confidence !== 'doubtful' || candidate.style !== 'at-sign') return false;
    const [next = '', afterNext = ''] = this.rows.slice(this.index + 1, this.index + 3);
    return afterNext.trimEnd().endsWith('^') || isCodeExcerpt(next);
  }

  private addPieces(first: Line): void {
    for (let line: Line | null = first; line; line = this.takeUnfinished()) {
      const belowIsFrame = () => this.rowAt(1).candidate !== null;
      // Source code may quote a frame.
      const isWhole = line.candidate || isCodeExcerpt(line.raw);
      const pieces = isWhole
        ? [line]
        : (splitEntryPlace(line) ?? splitLine(line, this.lines.at(-1), belowIsFrame));
      for (const piece of pieces) this.lines.push(piece);
    }
  }

  /** Takes back the last line, finished from the rows below it. Null where it is whole. */
  private takeUnfinished(): Line | null {
    const last = this.lines.at(-1);
    const rejoined = last && rejoinFrame(last, this.rows, this.index);
    if (!rejoined) return null;
    this.lines.pop();
    this.index += rejoined.linesTaken;
    return { ...rejoined.line, candidate: parseFrame(rejoined.line.content) };
  }
}

/** The last lines can still change, as the next row may be their second half. */
const LINES_HELD_BACK = 4;
const LINES_PER_BATCH = 256;

/** Cuts a text into lines, so that each frame is one line and each line at most one frame. */
export function* readLines(text: string): Generator<Line> {
  const reader = new LineReader(text.split('\n'));
  while (!reader.isDone) {
    reader.readNext();
    const { lines } = reader;
    if (lines.length > LINES_PER_BATCH) yield* lines.splice(0, lines.length - LINES_HELD_BACK);
  }
  yield* reader.lines;
}
