import type { Line } from '../lines/line';
import type { RawTrace } from '../raw-trace';
import { findErrorHeader } from '../traces/error-header';
import { CAUSE_LABEL } from '../traces/labels';
import { findKnownMessage } from './find-known-message';
import { mayHoldKnownMessage } from './known-messages';

/** `TypeError: ` or `Error `, directly before the message. */
const CLASS_AT_END = /(?<![\w$.])(?:[\w$]{0,80}Error:|[A-Z]\w{1,60}Error) $/;
/** A bare link or code is a crash only after an error's class: `NG0201` may be a ticket's title. */
const BARE_LINK_OR_CODE = /^(?:https:|NG0)/;
const LEVEL_AT_END = /\bERROR\b.{0,100}$/;

export function hasFrames({ frames }: RawTrace): boolean {
  return frames.length > 0;
}

export interface FramelessTrace {
  readonly trace: RawTrace;
  /** The text before the message on its line, such as a time or `Uncaught `. */
  readonly leadingText: string;
  /** The text after the message on its last line, such as the other cells of a row. */
  readonly trailingText: string;
  readonly lineCount: number;
}

/** Makes a trace with no frames from a known message. The message may continue on the next line. */
export function framelessTraceAt(line: Line, next: Line | undefined): FramelessTrace | null {
  if (!mayHoldKnownMessage(line.raw)) return null;
  const text = `${line.raw.trimEnd()}\n${next?.content ?? ''}`;
  const known = findKnownMessage(text);
  if (!known) return null;
  const before = text.slice(0, known.start);
  const isError = findErrorHeader(before) !== null || LEVEL_AT_END.test(before);
  if (BARE_LINK_OR_CODE.test(known.text) && !isError) return null;

  const start = CLASS_AT_END.exec(before)?.index ?? known.start;
  const end = known.start + known.text.length;
  const leadingText = text.slice(0, start);
  const relation = CAUSE_LABEL.test(leadingText) ? 'cause' : undefined;
  return {
    trace: { message: text.slice(start, end), frames: [], ...(relation && { relation }) },
    leadingText,
    trailingText: text.slice(end).split('\n', 1).join(''),
    lineCount: known.text.includes('\n') ? 2 : 1,
  };
}

/**
 * The first line of the known message in a text, without its class. Two copies of one crash may
 * differ in the rest. Any other text is returned as it is.
 */
export function knownTextOf(text: string): string {
  return findKnownMessage(text)?.text.split('\n', 1)[0] ?? text;
}

/** Whether a trace with no frames only repeats a message that is also given with its stack. */
export function repeatsMessage(frameless: RawTrace, message: string): boolean {
  return message.includes(knownTextOf(frameless.message));
}
