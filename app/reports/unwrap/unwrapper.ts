import { mayHoldKnownMessage } from '../messages/known-messages';
import type { ParseOptions, RawReport } from '../raw-trace';

/** Parses the text that was inside a wrapping, and removes any further wrappings from it. */
export type ParseInner = (text: string) => RawReport;

/** A part of a text: a string that is still to be parsed, or the result of parsing one. */
export type TextPart = string | RawReport;

/**
 * Removes one kind of wrapping from a text. It must return null if the text has none of that kind.
 */
export type Unwrapper = (
  text: string,
  parseInner: ParseInner,
  options?: ParseOptions,
) => TextPart[] | null;

/** Makes an unwrapper from a function that decodes a text, or returns it unchanged. */
export function byRewriting(decode: (text: string) => string): Unwrapper {
  return (text) => {
    const decoded = decode(text);
    return decoded === text ? null : [decoded];
  };
}

/** Replaces ranges of a text, which must be given in order, and collects the resulting parts. */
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

/** `:1`, `line`, `(1:` or `:0x`, or a colon that may be percent-encoded or an HTML entity. */
const POSITION_SIGN = /:\d|%3A\d|&#|line|\(\d+:|:0x/i;
const MIN_FRAME_LENGTH = 8;
const ONLY_A_TIMESTAMP = /^[\dTZ:.+ -]*$/;

/** A quick test, so that most strings need not be parsed. When in doubt, it says yes. */
export function mayHoldTrace(text: string): boolean {
  const mayHoldFrames =
    text.length >= MIN_FRAME_LENGTH && POSITION_SIGN.test(text) && !ONLY_A_TIMESTAMP.test(text);
  return mayHoldFrames || mayHoldKnownMessage(text);
}

export function mapLines(text: string, rewrite: (line: string) => string): string {
  return text.split('\n').map(rewrite).join('\n');
}
