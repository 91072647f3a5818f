import { LIMITS } from '../../base/limits';
import { FILE_LINE_COLUMN, regex } from '../grammar';
import { hasWords, isOverlayFrame, type Line } from '../lines/line';
import { endOfPrefixLike, mailQuoteOf, serviceOf } from '../lines/log-prefix';
import {
  hidesFramesAnywhere,
  isCodeExcerpt,
  isOverlayText,
  looksLikeFrame,
  marksLostFrames,
} from '../lines/notices';
import { findKnownMessage } from '../messages/find-known-message';
import { findErrorHeader } from './error-header';
import { CAUSE_LABEL, CODE_FENCE, isLabelOrFence } from './labels';

/** The end of a quoted cell or field, and the fields after it: `",7,yes` or `" level=error`. */
const CLOSING_QUOTE = /"(?:,[^\s].{0,400}|,? [\w.]{1,40}=.{0,400}|,)?$/;
/** A prefix with a time or a level starts a new log record. */
const RECORD_START = /\d\d:\d\d|ERROR|WARN|INFO/;

/** The lines above a trace's first frame, divided into the message and what surrounds it. */
export interface MessageBlock {
  /** The lines above the message. */
  readonly before: readonly Line[];
  /** The text between the log prefix and the message, such as `Uncaught ` or `Caused by: `. */
  readonly leadingText: string;
  readonly indent: number;
  readonly message: string;
  /** The lines between the message and the first frame, such as a source excerpt. */
  readonly between: readonly Line[];
}

function isFromOtherService(line: Line, frame: Line): boolean {
  const service = serviceOf(frame.prefix);
  return service !== undefined && (serviceOf(line.prefix) ?? service) !== service;
}

/**
 * Removes the prefix that the trace's frames have. If they have none, nothing is removed, so a
 * bullet or a time inside the message stays.
 */
function withoutPrefix(line: Line, frame: Line): string {
  if (frame.prefix === '') return line.raw.trimEnd();
  const end = endOfPrefixLike(frame.prefix, line.raw);
  if (end < 0) return line.content;
  return line.raw.slice(line.raw[end] === ' ' ? end + 1 : end).trimEnd();
}

function firstLineOf(line: Line, frame: Line): string {
  const rest = withoutPrefix(line, frame).trimStart();
  return rest.length < line.content.length ? rest : line.content;
}

/**
 * The index of the nearest line with an error header, in the same log record and code block, or -1.
 */
function errorHeaderIndex(lines: readonly Line[], frame: Line): number {
  const limit = Math.max(lines.length - LIMITS.messageLines, 0);
  // If a code block starts with the frames, the message is above the block.
  const startsWithFrames = CODE_FENCE.test(lines.at(-1)?.content ?? '');
  for (let index = lines.length - 1; index >= limit; index--) {
    const line = lines[index];
    if (!line || isFromOtherService(line, frame) || isCodeExcerpt(line.raw)) continue;
    if (findErrorHeader(line.content) || CAUSE_LABEL.test(line.content)) return index;
    if (CODE_FENCE.test(line.content) && !startsWithFrames) break;
    if (frame.prefix === '' && RECORD_START.test(line.prefix)) return index;
  }
  return -1;
}

/** A label, a button or a source excerpt ends the message. */
function endsMessage(line: Line, frame: Line): boolean {
  const { content, candidate } = line;
  if (isLabelOrFence(content) || candidate?.style === 'source-heading') return true;
  return (
    isOverlayText(content) ||
    hidesFramesAnywhere(content) ||
    isCodeExcerpt(withoutPrefix(line, frame))
  );
}

function standsForLostFrames({ content }: Line): boolean {
  return marksLostFrames(content) || looksLikeFrame(content);
}

/**
 * The index of the lines, directly above the first frame, that stand for lost frames. Similar lines
 * further up are part of the message.
 */
function lostFramesIndex(lines: readonly Line[]): number {
  const last = lines.findLastIndex((line) => line.content !== '' && !standsForLostFrames(line));
  return last + 1;
}

const BLANK_OR_FRAME_COUNT = /^\d*$/;
const LOCATION_ALONE = regex`^${FILE_LINE_COLUMN}$`;

/** The index of the last line of an overlay's message, above its headings, buttons and excerpt. */
function overlayMessageIndex(lines: readonly Line[], frame: Line): number {
  const start = Math.max(lines.length - LIMITS.messageLines, 0);
  let end = lostFramesIndex(lines);
  for (let index = end - 1; index >= start; index--) {
    const line = lines[index];
    if (!line || BLANK_OR_FRAME_COUNT.test(line.content)) continue;
    const isLocation = LOCATION_ALONE.test(line.content);
    if (!(isLocation || endsMessage(line, frame)) || CODE_FENCE.test(line.content)) break;
    end = index;
  }
  return lines.slice(0, end).findLastIndex((line) => line.content !== '');
}

/** `## Log` or `Here is the error:` */
const INTRODUCTION = /^#|[:=]\W{0,6}$/;

/**
 * Finds a message that has no error header, since any value can be thrown. It is the line above the
 * frames, unless that line only introduces them. Returns -1 if there is none.
 */
function plainMessageIndex(lines: readonly Line[], frame: Line): number {
  // The button in Next.js's overlay copies an error as Markdown.
  const heading = lines
    .slice(-LIMITS.messageLines)
    .findLast(({ content }) => content.startsWith('## '));
  if (heading?.content === '## Error Message') return lines.lastIndexOf(heading) + 1;
  const isOverlay =
    isOverlayFrame(frame) || isCodeExcerpt(withoutPrefix(lines.at(-1) ?? frame, frame));
  const index = isOverlay
    ? overlayMessageIndex(lines, frame)
    : lines.findLastIndex((line) => !standsForLostFrames(line));
  const content = lines[index]?.content ?? '';
  const isMessage = hasWords(content) && !INTRODUCTION.test(content);
  return isMessage && !isLabelOrFence(content) ? index : -1;
}

/**
 * In a log quoted in an email, a line with quote marks and no log prefix continues the line above.
 */
function isWrappedByMail(line: Line, frame: Line): boolean {
  const quote = mailQuoteOf(frame.prefix);
  return quote !== '' && quote !== frame.prefix && line.prefix === quote && line.content !== '';
}

/** `Script error.` never has a stack, and the stacks of Firefox and Safari need no message. */
function isOtherCrash({ raw }: Line, { candidate }: Line): boolean {
  if (candidate?.style !== 'at-sign' || !candidate.frame.line) return false;
  return findKnownMessage(raw)?.kind === 'cross-origin-script' && !findErrorHeader(raw);
}

/** Finds a trace's message in the lines between the previous trace and its first frame. */
export function findMessage(lines: readonly Line[], frame: Line): MessageBlock {
  const headerIndex = errorHeaderIndex(lines, frame);
  const index = headerIndex >= 0 ? headerIndex : plainMessageIndex(lines, frame);
  const firstLine = lines[index];
  if (!firstLine || isOtherCrash(firstLine, frame))
    return { before: lines, leadingText: '', indent: 0, message: '', between: [] };

  const text = firstLineOf(firstLine, frame);
  const cause = CAUSE_LABEL.exec(text);
  const start = findErrorHeader(text)?.start ?? (cause ? cause.index + cause[0].length : 0);
  const isQuoted = firstLine.raw.charAt(firstLine.raw.lastIndexOf(text) + start - 1) === '"';
  // If the message opens a quoted cell or field that closes on this line, cut it at the quote.
  const messageLines = [
    isQuoted ? text.slice(start).replace(CLOSING_QUOTE, '') : text.slice(start),
  ];
  const between: Line[] = [];
  let hasEnded = false;
  const rest = lines.slice(index + 1);
  const lostFrames = lostFramesIndex(rest);
  for (const [offset, line] of rest.entries()) {
    hasEnded ||= offset >= lostFrames || endsMessage(line, frame);
    if (hasEnded || isFromOtherService(line, frame)) between.push(line);
    else if (isWrappedByMail(line, frame))
      messageLines.push(`${messageLines.pop()} ${line.content}`);
    else messageLines.push(withoutPrefix(line, frame));
  }
  const leadingText = text.slice(0, start);
  // React Native and Node print an error that has no stack as `[TypeError: full]`. React Native
  // also puts `, stack:` after a message.
  const ending = leadingText.endsWith('[') ? /\]$/ : /, stack:$/;
  const message = messageLines.join('\n').trim().replace(ending, '');
  return {
    before: lines.slice(0, index),
    leadingText,
    indent: firstLine.indent.length,
    message,
    between,
  };
}
