import { hasPosition } from '../frame-position';
import { findFrames, frameStarts } from './find-frames';
import type { Line } from './line';
import { endOfPrefixLike, mailQuoteOf } from './log-prefix';

// Mail, terminals and PDFs break long lines anywhere. Lines are joined only where that makes a frame.

const MAX_CONTINUATIONS = 8;
const NARROWEST_PAGE = 30;
const MAX_PAGE_WIDTH = 400;
const KEYWORDS_ONLY = /^at(?: async)?(?: new)?$/;

export interface Rejoined {
  readonly line: Line;
  readonly linesTaken: number;
}

/** What was added after the wrapping is repeated: the whole prefix, or only a mail's quote marks. */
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
const STARTS_WITH_SIGNED_FRAME = /^[^\s:]*@(?:\w+:\/|\[|[\w.-]+:\d)/;

function join(head: string, next: string): string | null {
  const wantsSpace = KEYWORDS_ONLY.test(head) || ENDS_BEFORE_SPACE.test(head);
  if (wantsSpace && !/^[):]/.test(next)) return `${head} ${next}`;
  if (STARTS_AFTER_SPACE.test(next)) {
    return /^at\s/.test(next) && !/(?:eval|address)$/.test(head) ? null : `${head} ${next}`;
  }
  if (next.startsWith('(') && !/[/\\(]/.test(head)) return `${head} ${next}`;
  // A new URL or `name@` is the next frame, unless this one was waiting for its place.
  const startsAfresh = STARTS_WITH_URL.test(next) || STARTS_WITH_SIGNED_FRAME.test(next);
  return startsAfresh && !/[(@]$/.test(head) ? null : head + next;
}

/** The line broke off in a path, or just before or inside `https`. */
const HAS_START_OF_PLACE = /[/\\@]|:$|^at(?: async)?(?: h\w*)?$/;

/** `at startup` at the end of a message is not the first half of a file's name. */
function completesFrame(head: string, joined: string): boolean {
  const [first] = /:\d|[)\]]/.test(joined) ? findFrames(joined) : [];
  if (first?.start !== 0 || first.candidate.confidence === 'filler') return false;
  const hadPlace = HAS_START_OF_PLACE.test(head);
  return first.end > head.length && (hadPlace || joined[first.end - 1] === ')');
}

/** `34`, `:34` or `2:34`. */
const REST_OF_POSITION = /^:?\d{1,10}(?::\d{1,10})?$/;

/** A frame that reads well may still have lost the end of its number to the next line. */
function hasDigitsBelow(line: Line, rows: readonly string[], index: number): boolean {
  if (!/\d$/.test(line.content) || !/[\d:]$/.test(rows[index + 1]?.trimEnd() ?? '')) return false;
  if (!REST_OF_POSITION.test(continuation(line.prefix, rows[index + 1]) ?? '')) return false;
  const width = rows[index]?.length ?? 0;
  const nearby = rows.slice(Math.max(index - 2, 0), index + 4);
  return width >= NARROWEST_PAGE && nearby.every((row) => row.length <= width);
}

/** Where a frame that the line does not finish starts in its content, or -1. */
function unfinishedStart({ content, candidate }: Line): number {
  if (candidate) return hasPosition(candidate.frame) || content.endsWith(')') ? -1 : 0;
  if (content.length > MAX_PAGE_WIDTH * MAX_CONTINUATIONS) return -1;
  if (!/\bat\b|@/.test(content)) return -1;
  const start = frameStarts(`${content} `).at(-1) ?? -1;
  if (start >= 0 || !content.includes('@')) return start;
  return content.lastIndexOf(' ', content.lastIndexOf('@')) + 1;
}

/** Completes a frame that `line`, the last piece of `rows[index]`, breaks off. */
export function rejoinFrame(line: Line, rows: readonly string[], index: number): Rejoined | null {
  const start = line.candidate && hasDigitsBelow(line, rows, index) ? 0 : unfinishedStart(line);
  if (start < 0) return null;
  const head = line.content.slice(start);
  let joined: string | null = head;
  for (let linesTaken = 1; linesTaken <= MAX_CONTINUATIONS; linesTaken++) {
    const next = continuation(line.prefix, rows[index + linesTaken]);
    if (next === null) return null;
    joined = join(joined, next);
    if (joined === null) return null;
    if (completesFrame(head, joined)) {
      const content = line.content.slice(0, start) + joined;
      const raw = line.prefix + line.indent + content;
      return { line: { ...line, raw, content, candidate: null }, linesTaken };
    }
    // A short row was not broken off, unless the next word was too long for it.
    if (linesTaken > 1 && next.length < NARROWEST_PAGE / 2) return null;
  }
  return null;
}
