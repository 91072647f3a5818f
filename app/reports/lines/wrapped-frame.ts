import { hasPosition } from '../frame-position';
import { findFrames, frameStarts } from './find-frames';
import type { Line } from './line';
import { endOfPrefixLike, mailQuoteOf } from './log-prefix';

// Mail, terminals and PDFs break long lines anywhere. Lines are joined only where that makes a frame.

const MAX_CONTINUATIONS = 8;
const MIN_PAGE_WIDTH = 30;
const MAX_PAGE_WIDTH = 400;
const LINES_COMPARED_ABOVE = 2;
const LINES_COMPARED_BELOW = 3;
/** `at`, `at async` or `at new`, with the rest of the frame on the next line. */
const KEYWORDS_ONLY = /^at(?: async)?(?: new)?$/;

export interface RejoinedFrame {
  readonly line: Line;
  readonly linesTaken: number;
}

/**
 * The text of a continuation line. A prefix that was added after the wrapping is on every line, and
 * is removed: either the whole log prefix, or only an email's quote marks.
 */
function continuation(prefix: string, raw: string | undefined): string | null {
  if (raw === undefined || raw.length > MAX_PAGE_WIDTH) return null;
  const start = Math.max(
    endOfPrefixLike(prefix, raw),
    endOfPrefixLike(mailQuoteOf(prefix), raw),
    0,
  );
  const text = raw.slice(start).trim();
  return text === '' ? null : text;
}

/** Words of a frame that a space always follows, as in `(address at` and `[native code]`. */
const ENDS_BEFORE_SPACE = /(?: at| address|\(eval|,| @| line| >|native)$/;
/** Words of a frame that always follow a space, as in `eval at` and `n [as total]`. */
const STARTS_AFTER_SPACE = /^(?:at\s|line \d|> |\[as |@ )/;

const STARTS_WITH_URL = /^[a-z][\w+.-]*:\/\//;
/** `total@https:/`, `map@[native code]` or `total@app.js:1`. */
const STARTS_WITH_AT_SIGN_FRAME = /^[^\s:]*@(?:\w+:\/|\[|[\w.-]+:\d)/;
const NEVER_AFTER_SPACE = /^[):]/;
const STARTS_WITH_AT = /^at\s/;
/** `eval at` and `address at` have an `at` that does not start a frame. */
const ENDS_BEFORE_INNER_AT = /(?:eval|address)$/;
const INSIDE_LOCATION = /[/\\(]/;
const ENDS_BEFORE_LOCATION = /[(@]$/;

/**
 * Joins two halves of a frame, with a space where one belongs. Null if `next` starts a new frame.
 */
function join(head: string, next: string): string | null {
  const wantsSpace = KEYWORDS_ONLY.test(head) || ENDS_BEFORE_SPACE.test(head);
  if (wantsSpace && !NEVER_AFTER_SPACE.test(next)) return `${head} ${next}`;
  if (STARTS_AFTER_SPACE.test(next)) {
    return STARTS_WITH_AT.test(next) && !ENDS_BEFORE_INNER_AT.test(head) ? null : `${head} ${next}`;
  }
  if (next.startsWith('(') && !INSIDE_LOCATION.test(head)) return `${head} ${next}`;
  // A URL or `name@` starts the next frame, unless this frame stopped just before its location.
  const startsNewFrame = STARTS_WITH_URL.test(next) || STARTS_WITH_AT_SIGN_FRAME.test(next);
  return startsNewFrame && !ENDS_BEFORE_LOCATION.test(head) ? null : head + next;
}

/** The line broke off in a path, or just before or inside `https`. */
const HAS_START_OF_LOCATION = /[/\\@]|:$|^at(?: async)?(?: h\w*)?$/;
const MAY_END_FRAME = /:\d|[)\]]/;

/**
 * Whether joining made a frame that goes past the first line. That line must have reached the
 * location, or the frame must end in `)`: `at startup` in a message is not the start of a file
 * name.
 */
function completesFrame(head: string, joined: string): boolean {
  const [first] = MAY_END_FRAME.test(joined) ? findFrames(joined) : [];
  if (first?.start !== 0 || first.candidate.likelihood === 'weak') return false;
  const hadLocation = HAS_START_OF_LOCATION.test(head);
  return first.end > head.length && (hadLocation || joined[first.end - 1] === ')');
}

/** `34`, `:34` or `2:34`. */
const REST_OF_POSITION = /^:?\d{1,10}(?::\d{1,10})?$/;
const STARTS_WITH_NUMBER = /^\s*:?\d/;

/**
 * Whether a line that parses as a frame was wrapped inside its position. It must be as long as
 * every line near it, and the next line must hold only the rest of a position.
 */
function hasDigitsBelow(line: Line, rawLines: readonly string[], index: number): boolean {
  if (line.prefix === '' && !STARTS_WITH_NUMBER.test(rawLines[index + 1] ?? '')) return false;
  if (!/\d$/.test(line.content) || !/[\d:]$/.test(rawLines[index + 1]?.trimEnd() ?? ''))
    return false;
  if (!REST_OF_POSITION.test(continuation(line.prefix, rawLines[index + 1]) ?? '')) return false;
  const width = rawLines[index]?.length ?? 0;
  const nearby = rawLines.slice(
    Math.max(index - LINES_COMPARED_ABOVE, 0),
    index + 1 + LINES_COMPARED_BELOW,
  );
  return width >= MIN_PAGE_WIDTH && nearby.every((raw) => raw.length <= width);
}

const MAY_START_FRAME = /\bat\b|@/;

/** The offset in a line's content at which an unfinished frame starts, or -1. */
function unfinishedStart({ content, candidate }: Line): number {
  if (candidate) return hasPosition(candidate.frame) || content.endsWith(')') ? -1 : 0;
  if (content.length > MAX_PAGE_WIDTH * MAX_CONTINUATIONS) return -1;
  if (!MAY_START_FRAME.test(content)) return -1;
  const start = frameStarts(`${content} `).at(-1) ?? -1;
  if (start >= 0 || !content.includes('@')) return start;
  return content.lastIndexOf(' ', content.lastIndexOf('@')) + 1;
}

/**
 * Joins an unfinished frame with the lines below it. `line` is the last part of `rawLines[index]`.
 */
export function rejoinFrame(
  line: Line,
  rawLines: readonly string[],
  index: number,
): RejoinedFrame | null {
  const start = line.candidate && hasDigitsBelow(line, rawLines, index) ? 0 : unfinishedStart(line);
  if (start < 0) return null;
  const head = line.content.slice(start);
  let joined: string | null = head;
  for (let linesTaken = 1; linesTaken <= MAX_CONTINUATIONS; linesTaken++) {
    const next = continuation(line.prefix, rawLines[index + linesTaken]);
    if (next === null) return null;
    joined = join(joined, next);
    if (joined === null) return null;
    if (completesFrame(head, joined)) {
      const content = line.content.slice(0, start) + joined;
      const raw = line.prefix + line.indent + content;
      return { line: { ...line, raw, content, candidate: null }, linesTaken };
    }
    // A short line was not wrapped, so the frame cannot continue below it.
    if (linesTaken > 1 && next.length < MIN_PAGE_WIDTH / 2) return null;
  }
  return null;
}
