import { parseNameAlone } from '../frames/console-formats';
import { parseFrame } from '../frames/parse-frame';
import { asConsoleRow, splitEntryLocation } from './console-rows';
import { type Line, type LineAhead, partOfLine } from './line';
import { logPrefixAt } from './log-prefix';
import { isCodeExcerpt } from './notices';
import { asLastFrameOfVite, pairWithName } from './overlay-rows';
import { splitLine } from './split-line';
import { rejoinFrame } from './wrapped-frame';

const STARTS_WITH_ERROR = /^\w*Error: /;
const STARTS_WITH_AT = /^\s*at /;
/** Enough that a line which was looked ahead to is not parsed again when it is read. */
const LINES_KEPT_PARSED = 4;

function parseLine(raw: string): Line {
  // A shortcut for the two most common kinds of line, which have no log prefix.
  if (STARTS_WITH_ERROR.test(raw)) return partOfLine(raw);
  const prefix = STARTS_WITH_AT.test(raw) ? '' : logPrefixAt(raw);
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
  /** The lines that were parsed last, by their index modulo `LINES_KEPT_PARSED`. */
  private readonly parsed: Array<{ readonly index: number; readonly line: Line }> = [];

  constructor(private readonly rawLines: readonly string[]) {}

  get isDone(): boolean {
    return this.index >= this.rawLines.length;
  }

  /** Reads one raw line, and the lines below it that hold the rest of a wrapped frame. */
  readNext(): void {
    const line = this.lineAhead(0);
    const { lines, lineAhead } = this;
    const pair = pairWithName(lines, line, lineAhead);
    if (pair) {
      lines.splice(-pair.linesTaken, pair.linesTaken, pair.line);
    } else if (this.isSourceHeader(line)) {
      lines.push({ ...line, candidate: null });
    } else {
      const reparsed =
        asConsoleRow(line, lines.at(-1), lineAhead) ?? asLastFrameOfVite(line, lineAhead);
      this.splitAndAdd(reparsed ?? line);
    }
    this.index++;
  }

  private readonly lineAhead: LineAhead = (offset) => {
    const index = this.index + offset;
    const known = this.parsed[index % LINES_KEPT_PARSED];
    if (known?.index === index) return known.line;
    const line = parseLine(this.rawLines[index] ?? '');
    this.parsed[index % LINES_KEPT_PARSED] = { index, line };
    return line;
  };

  /** Node and Vite print an error's location above a source excerpt. That line is not a frame. */
  private isSourceHeader({ candidate }: Line): boolean {
    if (candidate?.likelihood !== 'doubtful' || candidate.style !== 'at-sign') return false;
    const [next = '', afterNext = ''] = this.rawLines.slice(this.index + 1, this.index + 3);
    return afterNext.trimEnd().endsWith('^') || isCodeExcerpt(next);
  }

  private splitAndAdd(first: Line): void {
    for (let line: Line | null = first; line; line = this.takeWrappedFrame()) {
      // A line of a source excerpt is not searched, as the code may quote a frame.
      if (line.candidate || isCodeExcerpt(line.raw)) {
        this.lines.push(line);
        continue;
      }
      const belowIsFrame = () => this.lineAhead(1).candidate !== null;
      const parts = splitEntryLocation(line) ?? splitLine(line, this.lines.at(-1), belowIsFrame);
      for (const part of parts) this.lines.push(part);
    }
  }

  /** If the last line is a wrapped frame, removes it and returns it joined with its remainder. */
  private takeWrappedFrame(): Line | null {
    const last = this.lines.at(-1);
    const rejoined = last && rejoinFrame(last, this.rawLines, this.index);
    if (!rejoined) return null;
    this.lines.pop();
    this.index += rejoined.linesTaken;
    return { ...rejoined.line, candidate: parseFrame(rejoined.line.content) };
  }
}

/** The last few lines are not yielded yet, because the next one may be joined with them. */
const LINES_HELD_BACK = 4;
const LINES_PER_BATCH = 256;

/** Cuts a text into batches of lines. Each frame is one line, and each line at most one frame. */
export function* readLines(text: string): Generator<readonly Line[]> {
  const reader = new LineReader(text.split('\n'));
  while (!reader.isDone) {
    reader.readNext();
    const { lines } = reader;
    if (lines.length > LINES_PER_BATCH) yield lines.splice(0, lines.length - LINES_HELD_BACK);
  }
  yield reader.lines;
}
