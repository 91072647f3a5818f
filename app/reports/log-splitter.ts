import { findErrorHead } from './traces/error-head';
import { CAUSE_LABEL } from './traces/message';

const FRAME_SIGN = /\bat\s[^(]{0,300}\(|\.\w+:\d|[:(]\d+:\d+\)|@\S{0,300}:\d|\[native code\]/;
const MAX_LINE_READ_LENGTH = 2000;
/** With no better place in this much text, a log is cut at any line that is not indented. */
const PATIENCE = 2 ** 20;

export interface SplitterLimits {
  /** How far above its frames a trace's message may start. */
  readonly messageLines: number;
  /** No block is longer, even if that takes cutting a line. */
  readonly longestBlock: number;
}

/** The whole lines of a text, the last first, each with its offset. */
function* linesBackwards(text: string): Generator<[offset: number, line: string]> {
  for (let end = text.lastIndexOf('\n'); end > 0; ) {
    const start = text.lastIndexOf('\n', end - 1) + 1;
    yield [start, text.slice(start, Math.min(end, start + MAX_LINE_READ_LENGTH))];
    end = start - 1;
  }
}

/** The last offset at which no trace is under way, or 0. Indented lines belong to what is above. */
function lastBoundary(text: string, { messageLines }: SplitterLimits): number {
  let below: [offset: number, line: string] | undefined;
  let [walked, hasFrames, afterFrames, anywhere] = [0, false, 0, 0];
  for (const [offset, line] of linesBackwards(text)) {
    const isFrame = FRAME_SIGN.test(line);
    hasFrames ||= isFrame;
    walked++;
    if (below && !/^[ \t\]}]/.test(below[1]) && !CAUSE_LABEL.test(below[1])) {
      const startsError = findErrorHead(below[1]) !== null && !CAUSE_LABEL.test(line);
      if (startsError || (!hasFrames && walked > messageLines)) return below[0];
      if (isFrame && !FRAME_SIGN.test(below[1])) afterFrames ||= below[0];
      anywhere ||= below[0];
    }
    // Firefox and Safari print no message, so such a log may have no error to cut before.
    if (afterFrames && walked > messageLines) return afterFrames;
    below = [offset, line];
  }
  return text.length > PATIENCE ? anywhere : 0;
}

/** Cuts a log of any length into blocks that can each be read as a report. Nothing is lost or changed. */
export class LogSplitter {
  private held = '';
  /** A text with no boundary is not searched again until it has doubled, which keeps the time linear. */
  private searchAt = 0;

  constructor(private readonly limits: SplitterLimits) {}

  /** Takes more of the log, and gives the block that it completes. That may be empty. */
  push(text: string): string {
    this.held += text;
    const { longestBlock } = this.limits;
    if (this.held.length < Math.min(this.searchAt, longestBlock)) return '';
    const boundary = lastBoundary(this.held, this.limits);
    if (boundary > 0) return this.take(boundary);
    if (this.held.length >= longestBlock) return this.takeLines() || this.finish();
    this.searchAt = 2 * this.held.length;
    return '';
  }

  /** Gives up all whole lines, as when the writer has paused. */
  takeLines(): string {
    return this.take(this.held.lastIndexOf('\n') + 1);
  }

  finish(): string {
    return this.take(this.held.length);
  }

  private take(length: number): string {
    const block = this.held.slice(0, length);
    this.held = this.held.slice(length);
    this.searchAt = 0;
    return block;
  }
}
