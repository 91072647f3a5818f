import type { RawReport } from '../raw-trace';

/** Reads what a carrier held, through any further carriers. */
export type ReadInner = (text: string) => RawReport;

/** Text that is still to be read, or a stretch that has been. */
export type TextPart = string | RawReport;

/** Takes one kind of wrapping off a text. Null where the text has none of it. */
export type Carrier = (text: string, readInner: ReadInner) => TextPart[] | null;

/** The carrier for an encoding that is undone by rewriting the text. */
export function rewriting(decode: (text: string) => string): Carrier {
  return (text) => {
    const decoded = decode(text);
    return decoded === text ? null : [decoded];
  };
}

/** Builds the parts of a text in which some stretches, met in order, are replaced. */
export class Splicer {
  private readonly parts: TextPart[] = [];
  private pendingText = '';
  private end = 0;

  constructor(private readonly text: string) {}

  replace(start: number, end: number, part: TextPart): void {
    this.pendingText += this.text.slice(this.end, start);
    this.end = end;
    if (typeof part === 'string') {
      this.pendingText += part;
      return;
    }
    this.parts.push(this.pendingText, part);
    this.pendingText = '';
  }

  /** Null where nothing was replaced. */
  finish(): TextPart[] | null {
    if (this.end === 0) return null;
    return [...this.parts, this.pendingText + this.text.slice(this.end)];
  }
}

const POSITION_SIGN = /:\d|%3A\d|&#|line|\(\d+:|:0x/i;
const TIMESTAMP = /^[\dTZ:.+ -]*$/;

/** A quick test that spares most strings a reading. It errs towards yes. */
export function mayHoldFrames(text: string): boolean {
  return text.length >= 8 && POSITION_SIGN.test(text) && !TIMESTAMP.test(text);
}

export function mapLines(text: string, rewrite: (line: string) => string): string {
  return text.split('\n').map(rewrite).join('\n');
}
