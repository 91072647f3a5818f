import { fileNameOf } from '../../base/text/paths';
import { makeFrame } from '../frames/candidate';
import { fileKind, isUrl } from '../frames/file-kind';
import { parsePlace } from '../frames/place';
import type { Line } from '../lines/line';
import { marksAsyncCall, marksLostFrames } from '../lines/notices';
import type { RawFrame, RawTrace } from '../raw-trace';
import { findErrorHead } from './error-head';
import { withGapAbove } from './lost-frames';
import type { Heading } from './message';

// A browser's console adds to an error: the place of the entry, and a trace of its own.

/** Firefox ends an entry with `app.js:1:44`, and with a count where it was repeated. */
const ENTRY_PLACE = /^(?:\d+ )?(\S+:\d+:\d+)(?: \d+)?$/;
/** It may also stand after the message, or under it. */
const PLACE_AFTER_MESSAGE = /[\s\]](\S+:\d+:\d+)$/;
/** Safari shows a logged error as `Error: full — app.js:1:44`. */
const LOGGED_ERROR = / — (\S+:\d+:\d+)$/;
/** Chrome starts an entry with its place, after a time if there is one. */
const CHROME_ENTRY = /^\S+:\d+ /;
/** An error that nothing caught. Older versions of Firefox did not say so, and `Error:` may be a compiler's. */
const UNCAUGHT = /^(?:\S+:\d+ +)?Uncaught |^(?:Type|Reference)Error: /;
/** A collapsed entry ends with a file's name and a position: Firefox's `a.js:1:44`, Chrome's `(at a.js:1:44)`. */
const COLLAPSED_ENTRY_PLACE = /(?<!\s| at| in| from)\s+(?:\(at )?([^\s/\\(]+:\d+:\d+)\)?$/;
const MAX_PLACE_LENGTH = 500;
const MAX_LINES_BEFORE_CONSOLE_TRACE = 8;
/** A minifier puts code on the first line, or on the second under a licence. */
const MAX_MINIFIED_LINE = 2;
const MAX_WRITTEN_COLUMN = 120;

function frameAtPlace(text: string | undefined): RawFrame | null {
  const place = text ? parsePlace(text) : null;
  return text && place ? makeFrame('', place, text) : null;
}

function isFirefoxRun(run: readonly Line[]): boolean {
  return run[0]?.candidate?.style === 'name-then-place';
}

function isBlankOrFold({ content }: Line): boolean {
  return content === '' || marksLostFrames(content) || marksAsyncCall(content);
}

/** Whether a line is the place with which Firefox ends the entry that holds this run. */
export function isEntryPlace(run: readonly Line[], gap: readonly Line[], line: Line): boolean {
  const last = run.at(-1)?.candidate;
  const isUnderRows = isFirefoxRun(run) && last?.frame.column === null;
  // Under a stack that was logged as text, it lacks the URL that each frame has.
  const isUnderText = last?.style === 'at-sign' && isUrl(last.frame.file ?? '');
  if (!isUnderRows && !(isUnderText && !/[/@]/.test(line.content))) return false;
  return ENTRY_PLACE.test(line.content) && gap.every(isBlankOrFold);
}

/** Whether a run is only that place, copied above the entry's first row. */
export function startsFirefoxEntry(run: readonly Line[], gap: readonly Line[], row: Line): boolean {
  const [place] = run;
  if (!place || run.length > 1 || gap.length > 0 || place.candidate?.frame.function) return false;
  return isFirefoxRun([row]) && isEntryPlace([row], [], place);
}

/** Whether the text under a run starts with Firefox's place for it, which no prose has. */
export function endsFirefoxEntry(run: readonly Line[], below: readonly Line[]): boolean {
  const line = below.find((each) => !isBlankOrFold(each));
  return line !== undefined && isEntryPlace(run, [], line);
}

/** An error that was copied without its stack, as a trace of the one place that it gives. */
export function traceOfCollapsedEntry({ content }: Line): RawTrace | null {
  if (content.length > MAX_PLACE_LENGTH || !UNCAUGHT.test(content)) return null;
  const match = COLLAPSED_ENTRY_PLACE.exec(content);
  const frame = frameAtPlace(match?.[1]);
  if (!match || !frame || fileKind(frame.file ?? '') !== 'script') return null;
  return { message: content.slice(findErrorHead(content)?.start, match.index), frames: [frame] };
}

function firefoxErrorPlace({ lead, message }: Heading, below: readonly Line[]): RawFrame | null {
  const isUncaught = /\bUncaught\b/.test(lead) || message.startsWith('Uncaught');
  const last = below.find((line) => !isBlankOrFold(line))?.content ?? '';
  // The place of an error that was logged is that of the call to `console.error`. Older versions
  // did not write "Uncaught", and put the place of such an error after its message.
  const place = isUncaught ? ENTRY_PLACE.exec(last) : null;
  return frameAtPlace((place ?? PLACE_AFTER_MESSAGE.exec(message.slice(-MAX_PLACE_LENGTH)))?.[1]);
}

function withFirefoxPlace(
  frames: readonly RawFrame[],
  place: RawFrame | null,
): readonly RawFrame[] {
  const [first] = frames;
  if (!first || !place || first.column !== null || first.line === null) return frames;
  // The frame that threw is folded away under its library's name.
  if (first.followsGap) return [place, ...frames];
  const isSame =
    place.line === first.line && fileNameOf(place.file ?? '') === fileNameOf(first.file ?? '');
  return isSame && !first.isEval ? frames.with(0, { ...first, column: place.column }) : frames;
}

/** Safari lists the calls that logged an error or rejected a promise, and not the error's own. */
function withSafariPlace(
  frames: readonly RawFrame[],
  { lead, message }: Heading,
): readonly RawFrame[] {
  const place = frameAtPlace(LOGGED_ERROR.exec(message.slice(-MAX_PLACE_LENGTH))?.[1]);
  if (place) return [place, ...withGapAbove(frames)];
  const isReported = /Unhandled Promise Rejection| – $/.test(lead);
  return isReported ? withGapAbove(frames) : frames;
}

/** Adds what a console says, outside its list of frames, about where the error was thrown. */
export function withErrorPlace(
  frames: readonly RawFrame[],
  heading: Heading,
  run: readonly Line[],
  below: readonly Line[],
): readonly RawFrame[] {
  if (isFirefoxRun(run)) return withFirefoxPlace(frames, firefoxErrorPlace(heading, below));
  const isSafari = run[0]?.candidate?.style === 'name-then-brackets';
  return isSafari ? withSafariPlace(frames, heading) : frames;
}

/**
 * Whether a run is the console's own trace for the error before it, given the text between the two.
 * Chrome lists it under the error's stack, and Firefox under the entry's place.
 */
export function isConsoleTrace(
  before: readonly Line[],
  text: readonly Line[],
  run: readonly Line[],
): boolean {
  if (text.length > MAX_LINES_BEFORE_CONSOLE_TRACE) return false;
  if (isFirefoxRun(run)) {
    const [only, ...more] = text.filter((line) => !isBlankOrFold(line));
    return only !== undefined && more.length === 0 && isEntryPlace(before, [], only);
  }
  if (run[0]?.candidate?.style !== 'chrome-console' || before[0]?.candidate?.style !== 'at')
    return false;
  if (run.some(({ candidate }) => candidate?.frame.column)) return false;
  return !text.some(({ content }) => CHROME_ENTRY.test(content) || findErrorHead(content));
}

/** In minified code, a line with no column could be any function. */
export function isMinified(run: readonly Line[]): boolean {
  return run.some(({ candidate }) => {
    const { line, column } = candidate?.frame ?? {};
    return (line && line <= MAX_MINIFIED_LINE) || (column ?? 0) > MAX_WRITTEN_COLUMN;
  });
}
