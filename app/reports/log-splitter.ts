import { anyOf } from '../base/text/pattern';
import { NATIVE_CODE } from './grammar';
import { findErrorHeader } from './traces/error-header';
import { CAUSE_LABEL } from './traces/labels';

/** A rough test, which is much cheaper than parsing the line. */
const LOOKS_LIKE_FRAME = anyOf([
  // `at total (`
  /\bat\s[^(]{0,300}\(/,
  // `app.js:1`
  /\.\w+:\d/,
  // `:1:2)` or `(1:2)`
  /[:(]\d+:\d+\)/,
  // `total@app:1`
  /@\S{0,300}:\d/,
  NATIVE_CODE,
]);
/** An indented line, a closing bracket or webpack's `(error: URL)` belongs to the line above it. */
const CONTINUES_LINE_ABOVE = /^[ \t\]}(]/;
const MAX_LINE_READ_LENGTH = 2000;
/** If this much text has no boundary between traces, it is cut at any line that is not indented. */
const MAX_LENGTH_WITHOUT_BOUNDARY = 2 ** 20;

export interface SplitterLimits {
  /** How far above its frames a trace's message may start. */
  readonly messageLines: number;
  /** No block is longer, even if that takes cutting a line. */
  readonly maxBlockLength: number;
}

/** The whole lines of a text, the last first, each with its offset. */
function* linesBackwards(text: string): Generator<[offset: number, line: string]> {
  for (let end = text.lastIndexOf('\n'); end > 0; ) {
    const start = text.lastIndexOf('\n', end - 1) + 1;
    yield [start, text.slice(start, Math.min(end, start + MAX_LINE_READ_LENGTH))];
    end = start - 1;
  }
}

/** The last offset at which the text can be cut without splitting a trace, or 0. */
function lastBoundary(text: string, { messageLines }: SplitterLimits): number {
  let below: { offset: number; line: string } | undefined;
  let linesSeen = 0;
  let hasFrames = false;
  let cutAfterFrames = 0;
  let cutAnywhere = 0;
  for (const [offset, line] of linesBackwards(text)) {
    const isFrame = LOOKS_LIKE_FRAME.test(line);
    hasFrames ||= isFrame;
    linesSeen++;
    if (below && !CONTINUES_LINE_ABOVE.test(below.line) && !CAUSE_LABEL.test(below.line)) {
      const startsError = findErrorHeader(below.line) !== null && !CAUSE_LABEL.test(line);
      if (startsError || (!hasFrames && linesSeen > messageLines)) return below.offset;
      if (isFrame && !LOOKS_LIKE_FRAME.test(below.line)) cutAfterFrames ||= below.offset;
      cutAnywhere ||= below.offset;
    }
    // Firefox's and Safari's stacks have no message, so a log may have no error line to cut before.
    if (cutAfterFrames && linesSeen > messageLines) return cutAfterFrames;
    below = { offset, line };
  }
  return text.length > MAX_LENGTH_WITHOUT_BOUNDARY ? cutAnywhere : 0;
}

/** Cuts a log of any length into blocks that can each be read as a report. Nothing is lost or changed. */
export class LogSplitter {
  private pending = '';
  /** A text with no boundary is not searched again until it has doubled, which keeps the time linear. */
  private nextSearchLength = 0;

  constructor(private readonly limits: SplitterLimits) {}

  /** Adds text to the log. Returns the block that it completes, or an empty string. */
  push(text: string): string {
    this.pending += text;
    const { maxBlockLength } = this.limits;
    if (this.pending.length < Math.min(this.nextSearchLength, maxBlockLength)) return '';
    const boundary = lastBoundary(this.pending, this.limits);
    if (boundary > 0) return this.take(boundary);
    if (this.pending.length >= maxBlockLength) return this.takeLines() || this.finish();
    this.nextSearchLength = 2 * this.pending.length;
    return '';
  }

  /**
   * Returns all complete lines without waiting for a boundary, for when the log's writer pauses.
   */
  takeLines(): string {
    return this.take(this.pending.lastIndexOf('\n') + 1);
  }

  finish(): string {
    return this.take(this.pending.length);
  }

  private take(length: number): string {
    const block = this.pending.slice(0, length);
    this.pending = this.pending.slice(length);
    this.nextSearchLength = 0;
    return block;
  }
}
