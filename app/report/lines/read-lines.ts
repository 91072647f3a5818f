import { isFunctionName, parseNameAlone, parseTwoLines } from '../frames/console-frame';
import { parseFrame } from '../frames/parse-frame';
import { findErrorHead } from '../traces/error-head';
import { type Line, pieceOfLine } from './line';
import { logPrefixAt } from './log-prefix';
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
    if (this.isSourceHeader(line)) this.lines.push({ ...line, candidate: null });
    else if (!this.pairWithName(line)) this.addPieces(line);
    this.index++;
  }

  private rowAt(offset: number): Line {
    return readRow(this.rows[this.index + offset] ?? '');
  }

  /** Node prints the place of an uncaught error above its line of code and a caret. */
  private isSourceHeader({ candidate }: Line): boolean {
    if (candidate?.confidence !== 'doubtful' || candidate.style !== 'at-sign') return false;
    return this.rows[this.index + 2]?.trimEnd().endsWith('^') ?? false;
  }

  /** Makes one frame of a bare place and the name on the line above it. */
  private pairWithName(below: Line): boolean {
    const name = this.lines.at(-1);
    if (!name || (name.candidate && name.indent !== '\t')) return false;
    if (below.candidate?.frame.function || below.candidate?.style === 'at') return false;
    if (!isFunctionName(name.content) || findErrorHead(name.content)) return false;
    const isPaired =
      below.indent.length > name.indent.length ||
      this.lines.at(-2)?.candidate?.style === 'two-lines' ||
      isFunctionName(this.rowAt(1).content);
    const candidate = parseTwoLines(name.content, below.content, isPaired);
    if (!candidate) return false;
    const raw = `${name.raw}\n${below.raw}`;
    this.lines.splice(-1, 1, { ...name, raw, content: candidate.frame.text, candidate });
    return true;
  }

  private addPieces(first: Line): void {
    for (let line: Line | null = first; line; line = this.takeUnfinished()) {
      const belowIsFrame = () => this.rowAt(1).candidate !== null;
      const pieces = line.candidate ? [line] : splitLine(line, this.lines.at(-1), belowIsFrame);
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
const LINES_HELD_BACK = 2;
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
