import { LIMITS } from '../../base/limits';
import { anyOf } from '../../base/text/pattern';
import { hasWords, isOverlayFrame, type Line } from '../lines/line';
import { endOfPrefixLike, mailQuoteOf, serviceOf } from '../lines/log-prefix';
import {
  hidesFramesAnywhere,
  isCodeExcerpt,
  isOverlayText,
  looksLikeFrame,
  marksLostFrames,
} from '../lines/notices';
import { findErrorHead } from './error-head';

const FENCE = /^(?:```|~~~|\{(?:code|noformat|quote)\b)/;
const STACK_LABEL =
  /^[#*\s]*["']?(?:call |component |js |error )?(?:stack|back) ?(?:trace)?["']?[:*=\s]*$/i;
const COMPONENT_LABEL = /^This error is located at:$|^Traceback \(most recent/;
const LABEL = anyOf([STACK_LABEL, COMPONENT_LABEL, FENCE], 'i');
const CLOSING_QUOTE = /"(?:,[^\s].{0,400}|,? [\w.]{1,40}=.{0,400}|,)?$/;
const RECORD_START = /\d\d:\d\d|ERROR|WARN|INFO/;
export const CAUSE_LABEL = /(?:\[cause\]|\bcaused by|^cause|\binner (?:error|exception)):\s*/i;

export interface Heading {
  /** The lines above the message. */
  readonly before: readonly Line[];
  /** What precedes the message on its line, less the log's prefix. */
  readonly lead: string;
  readonly indent: number;
  readonly message: string;
  /** The lines between the message and the frames that are no part of it. */
  readonly between: readonly Line[];
}

export function isStackLabel(text: string): boolean {
  return text.length < 80 && STACK_LABEL.test(text);
}

function isFromElsewhere(line: Line, frame: Line): boolean {
  const service = serviceOf(frame.prefix);
  return service !== undefined && (serviceOf(line.prefix) ?? service) !== service;
}

/** A line less the prefix of the trace's frames. A bullet or a time of its own stays. */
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

/** The nearest line above that names an error, within the same log record and code block. */
function headIndex(lines: readonly Line[], frame: Line): number {
  const limit = Math.max(lines.length - LIMITS.messageLines, 0);
  // A block that holds only frames has its message above it.
  const startsWithFrames = FENCE.test(lines.at(-1)?.content ?? '');
  for (let index = lines.length - 1; index >= limit; index--) {
    const line = lines[index];
    if (!line || isFromElsewhere(line, frame) || isCodeExcerpt(line.raw)) continue;
    if (findErrorHead(line.content) || CAUSE_LABEL.test(line.content)) return index;
    if (FENCE.test(line.content) && !startsWithFrames) break;
    if (frame.prefix === '' && RECORD_START.test(line.prefix)) return index;
  }
  return -1;
}

/** A heading, a button or an excerpt of source. None is part of a message, nor is what follows it. */
function endsMessage(line: Line, frame: Line): boolean {
  const { content, candidate } = line;
  if (LABEL.test(content.slice(0, 80)) || candidate?.style === 'source-heading') return true;
  return (
    isOverlayText(content) ||
    hidesFramesAnywhere(content) ||
    isCodeExcerpt(withoutPrefix(line, frame))
  );
}

function standsForFrames({ content }: Line): boolean {
  return marksLostFrames(content) || looksLikeFrame(content);
}

/** Where the lines start that stand for a trace's first frames. A message may hold their like too. */
function lostFramesIndex(lines: readonly Line[]): number {
  const last = lines.findLastIndex((line) => line.content !== '' && !standsForFrames(line));
  return last + 1;
}

/** An overlay sets its message apart from the stack, with headings and buttons between. */
function overlayMessageIndex(lines: readonly Line[], frame: Line): number {
  const start = Math.max(lines.length - LIMITS.messageLines, 0);
  let end = lostFramesIndex(lines);
  for (let index = end - 1; index >= start; index--) {
    const line = lines[index];
    if (!line || /^\d*$/.test(line.content)) continue;
    const isPlace = /^\S+:\d+:\d+$/.test(line.content);
    if (!(isPlace || endsMessage(line, frame)) || FENCE.test(line.content)) break;
    end = index;
  }
  return lines.slice(0, end).findLastIndex((line) => line.content !== '');
}

/** Anything can be thrown, so the line right above the frames is the message, unless it is prose. */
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
    : lines.findLastIndex((line) => !standsForFrames(line));
  const content = lines[index]?.content ?? '';
  const isMessage = hasWords(content) && !/^#|[:=]\W{0,6}$/.test(content);
  return isMessage && !LABEL.test(content.slice(0, 80)) ? index : -1;
}

/** In a quoted log, a line with the mail's marks and no prefix of its own is the rest of the one above. */
function isWrappedByMail(line: Line, frame: Line): boolean {
  const quote = mailQuoteOf(frame.prefix);
  return quote !== '' && quote !== frame.prefix && line.prefix === quote && line.content !== '';
}

/** Picks a trace's message out of the lines between the trace before and its first frame. */
export function findHeading(lines: readonly Line[], frame: Line): Heading {
  const named = headIndex(lines, frame);
  const index = named >= 0 ? named : plainMessageIndex(lines, frame);
  const head = lines[index];
  if (!head) return { before: lines, lead: '', indent: 0, message: '', between: [] };

  const text = firstLineOf(head, frame);
  const cause = CAUSE_LABEL.exec(text);
  const start = findErrorHead(text)?.start ?? (cause ? cause.index + cause[0].length : 0);
  const isQuoted = head.raw.charAt(head.raw.lastIndexOf(text) + start - 1) === '"';
  // A cell or a field that holds only this line closes on it.
  const messageLines = [
    isQuoted ? text.slice(start).replace(CLOSING_QUOTE, '') : text.slice(start),
  ];
  const between: Line[] = [];
  let hasEnded = false;
  const rest = lines.slice(index + 1);
  const lostFrames = lostFramesIndex(rest);
  for (const [offset, line] of rest.entries()) {
    hasEnded ||= offset >= lostFrames || endsMessage(line, frame);
    if (hasEnded || isFromElsewhere(line, frame)) between.push(line);
    else if (isWrappedByMail(line, frame))
      messageLines.push(`${messageLines.pop()} ${line.content}`);
    else messageLines.push(withoutPrefix(line, frame));
  }
  const lead = text.slice(0, start);
  // React Native and Node print an error that has no stack as `[TypeError: full]`.
  const ending = lead.endsWith('[') ? /\]$/ : /, stack:$/;
  const message = messageLines.join('\n').trim().replace(ending, '');
  return { before: lines.slice(0, index), lead, indent: head.indent.length, message, between };
}
