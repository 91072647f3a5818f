import { fileNameOf } from '../../base/text/paths';
import { makeFrame } from '../frames/candidate';
import { fileKind, isUrl } from '../frames/file-kind';
import { parseLocation } from '../frames/location';
import { FILE_LINE_COLUMN, LINE_AND_COLUMN, regex } from '../grammar';
import type { Line } from '../lines/line';
import { marksAsyncCall, marksLostFrames } from '../lines/notices';
import type { RawFrame, RawTrace } from '../raw-trace';
import { findErrorHeader } from './error-header';
import { withGapAbove } from './lost-frames';
import type { MessageBlock } from './message';

// An entry is one message in a browser's console. Besides an error's own stack, a copied entry may
// hold the location that the console shows for it, and a second stack that the console recorded.

/** Firefox ends an entry with `app.js:1:44`, and with a count where it was repeated. */
const ENTRY_LOCATION = regex`^(?:\d+ )?(${FILE_LINE_COLUMN})(?: \d+)?$`;
/** The entry's location may also be at the end of the message, or on the line under it. */
const LOCATION_AFTER_MESSAGE = regex`[\s\]](${FILE_LINE_COLUMN})$`;
/** Safari shows a logged error as `Error: full — app.js:1:44`. */
const LOGGED_ERROR = regex` — (${FILE_LINE_COLUMN})$`;
/** Chrome starts an entry with its location, after a time if there is one. */
const CHROME_ENTRY = /^\S+:\d+ /;
/**
 * An uncaught error. Older Firefox did not print `Uncaught`, so two built-in classes also count. A
 * plain `Error:` does not, as it may come from a compiler.
 */
const UNCAUGHT = /^(?:\S+:\d+ +)?Uncaught |^(?:Type|Reference)Error: /;
/** After `at`, `in` or `from`, a location is part of the message. */
const SPACE_NOT_IN_SENTENCE = /(?<!\s| at| in| from)\s+/;
const FILE_NAME = /[^\s/\\(]+/;
/** The end of a collapsed entry: Firefox's `a.js:1:44`, or Chrome's `(at a.js:1:44)`. */
const COLLAPSED_ENTRY_LOCATION = regex`${SPACE_NOT_IN_SENTENCE}(?:\(at )?(${FILE_NAME}${LINE_AND_COLUMN})\)?$`;
const MAX_LOCATION_LENGTH = 500;
const MAX_LINES_BEFORE_CONSOLE_TRACE = 8;
/** A minifier puts code on the first line, or on the second under a licence. */
const MAX_MINIFIED_LINE = 2;
/** A larger column is taken as a sign of minified code. */
const MAX_UNMINIFIED_COLUMN = 120;

function frameAtLocation(text: string | undefined): RawFrame | null {
  const location = text ? parseLocation(text) : null;
  return text && location ? makeFrame('', location, text) : null;
}

function isFirefoxRun(run: readonly Line[]): boolean {
  return run[0]?.candidate?.style === 'name-then-location';
}

function isBlankOrNotice({ content }: Line): boolean {
  return content === '' || marksLostFrames(content) || marksAsyncCall(content);
}

/** Whether a line is the location that Firefox prints at the end of the entry with this run. */
export function isEntryLocation(run: readonly Line[], below: readonly Line[], line: Line): boolean {
  const last = run.at(-1)?.candidate;
  const isUnderRows = isFirefoxRun(run) && last?.frame.column === null;
  // Under a stack that was logged as text, each frame has a URL and the location has only a name.
  const isUnderText = last?.style === 'at-sign' && isUrl(last.frame.file ?? '');
  if (!isUnderRows && !(isUnderText && !/[/@]/.test(line.content))) return false;
  return ENTRY_LOCATION.test(line.content) && below.every(isBlankOrNotice);
}

/** Whether a run is only the entry's location, which a copy put above the entry's first row. */
export function startsFirefoxEntry(
  run: readonly Line[],
  below: readonly Line[],
  row: Line,
): boolean {
  const [location] = run;
  if (!location || run.length > 1 || below.length > 0 || location.candidate?.frame.function)
    return false;
  return isFirefoxRun([row]) && isEntryLocation([row], [], location);
}

/** Whether the entry's location follows a run. That shows the run to be a stack, and not prose. */
export function endsFirefoxEntry(run: readonly Line[], below: readonly Line[]): boolean {
  const line = below.find((each) => !isBlankOrNotice(each));
  return line !== undefined && isEntryLocation(run, [], line);
}

/**
 * Makes a one-frame trace from an error that was copied with its location and without its stack.
 */
export function traceOfCollapsedEntry({ content }: Line): RawTrace | null {
  if (content.length > MAX_LOCATION_LENGTH || !UNCAUGHT.test(content)) return null;
  const match = COLLAPSED_ENTRY_LOCATION.exec(content);
  const frame = frameAtLocation(match?.[1]);
  if (!match || !frame || fileKind(frame.file ?? '') !== 'script') return null;
  return { message: content.slice(findErrorHeader(content)?.start, match.index), frames: [frame] };
}

function firefoxErrorLocation(
  { leadingText, message }: MessageBlock,
  below: readonly Line[],
): RawFrame | null {
  const isUncaught = /\bUncaught\b/.test(leadingText) || message.startsWith('Uncaught');
  const last = below.find((line) => !isBlankOrNotice(line))?.content ?? '';
  // For a logged error, the entry's location is the call to `console.error`, so it is not used.
  // Older Firefox did not print `Uncaught`, and put an uncaught error's location after its message.
  const location = isUncaught ? ENTRY_LOCATION.exec(last) : null;
  return frameAtLocation(
    (location ?? LOCATION_AFTER_MESSAGE.exec(message.slice(-MAX_LOCATION_LENGTH)))?.[1],
  );
}

/** Firefox's rows have no columns. The entry's location supplies the first frame's. */
function withFirefoxLocation(
  frames: readonly RawFrame[],
  location: RawFrame | null,
): readonly RawFrame[] {
  const [first] = frames;
  if (!first || !location || first.column !== null || first.line === null) return frames;
  // The frame that threw is hidden in a folded group of library frames, so add it.
  if (first.followsGap) return [location, ...frames];
  const isSame =
    location.line === first.line &&
    fileNameOf(location.file ?? '') === fileNameOf(first.file ?? '');
  return isSame && !first.isEval ? frames.with(0, { ...first, column: location.column }) : frames;
}

/** What Safari prints before a rejection, or before an error that was logged after some text. */
const SAFARI_REPORTED_ERROR = /Unhandled Promise Rejection| – $/;

/**
 * Safari lists the calls that logged an error or rejected a promise, and not the error's own stack.
 * So its first frame is marked as not being the one that threw.
 */
function withSafariLocation(
  frames: readonly RawFrame[],
  { leadingText, message }: MessageBlock,
): readonly RawFrame[] {
  const location = frameAtLocation(LOGGED_ERROR.exec(message.slice(-MAX_LOCATION_LENGTH))?.[1]);
  if (location) return [location, ...withGapAbove(frames)];
  const isReported = SAFARI_REPORTED_ERROR.test(leadingText);
  return isReported ? withGapAbove(frames) : frames;
}

/** Adds what a console says, outside its list of frames, about where the error was thrown. */
export function withErrorLocation(
  frames: readonly RawFrame[],
  messageBlock: MessageBlock,
  run: readonly Line[],
  below: readonly Line[],
): readonly RawFrame[] {
  if (isFirefoxRun(run))
    return withFirefoxLocation(frames, firefoxErrorLocation(messageBlock, below));
  const isSafari = run[0]?.candidate?.style === 'name-then-parentheses';
  return isSafari ? withSafariLocation(frames, messageBlock) : frames;
}

/**
 * Whether a run is the console's own trace for the error before it, given the text between the two.
 * Chrome lists it under the error's stack, and Firefox under the entry's location.
 */
export function isConsoleTrace(
  before: readonly Line[],
  text: readonly Line[],
  run: readonly Line[],
): boolean {
  if (text.length > MAX_LINES_BEFORE_CONSOLE_TRACE) return false;
  if (isFirefoxRun(run)) {
    const [only, ...more] = text.filter((line) => !isBlankOrNotice(line));
    return only !== undefined && more.length === 0 && isEntryLocation(before, [], only);
  }
  if (run[0]?.candidate?.style !== 'chrome-console' || before[0]?.candidate?.style !== 'at')
    return false;
  if (run.some(({ candidate }) => candidate?.frame.column)) return false;
  return !text.some(({ content }) => CHROME_ENTRY.test(content) || findErrorHeader(content));
}

/** Whether a run points into minified code, where a line with no column could be any function. */
export function isMinified(run: readonly Line[]): boolean {
  return run.some(({ candidate }) => {
    const { line, column } = candidate?.frame ?? {};
    return (line && line <= MAX_MINIFIED_LINE) || (column ?? 0) > MAX_UNMINIFIED_COLUMN;
  });
}
