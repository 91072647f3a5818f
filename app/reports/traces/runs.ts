import { hasPosition } from '../frame-position';
import type { FrameCandidate } from '../frames/candidate';
import { isConsoleStyle } from '../frames/console-formats';
import { mayBeFunctionName } from '../frames/function-name';
import { isOverlayFrame, type Line } from '../lines/line';
import { endOfPrefixLike, serviceOf } from '../lines/log-prefix';
import {
  countsHiddenFrames,
  hidesFramesAnywhere,
  isCodeExcerpt,
  isOverlayText,
  looksLikeFrame,
  marksAsyncCall,
  marksLostFrames,
} from '../lines/notices';
import { findErrorHeader } from './error-header';
import { CAUSE_LABEL, isStackLabel } from './labels';

// A run is a series of lines that may be one trace. It starts and ends with a frame candidate, and
// may have other lines in between.

const MAX_LINES_BETWEEN_FRAMES = 8;
/** An overlay has an excerpt of source and its buttons between two frames. */
const MAX_LINES_BETWEEN_OVERLAY_FRAMES = 40;

/** Whether a line's prefix shows that another process or logger wrote it into the same log. */
function isFromOtherWriter(line: Line, frame: Line): boolean {
  if (frame.prefix === '' || line.prefix === '') return false;
  const service = serviceOf(frame.prefix);
  if (service !== undefined) return service !== serviceOf(line.prefix);
  return endOfPrefixLike(frame.prefix, line.raw) < 0 && !findErrorHeader(line.content);
}

const ONE_WORD = /^[\w$.<>]+$/;
/** `stack:` or `Component stack` */
const STARTS_ANOTHER_STACK = /stack\W*$/i;
const MIN_INDENT = 2;

/** Whether a line that is not a frame can stand between two frames of one trace. */
function mayBeInsideTrace(line: Line, frame: Line): boolean {
  if (isFromOtherWriter(line, frame)) return true;
  if (findErrorHeader(line.content) || CAUSE_LABEL.test(line.content)) return false;
  if (marksLostFrames(line.content) || marksAsyncCall(line.content)) return true;
  if (looksLikeFrame(line.content)) return true;
  // A console gives a native function, or the event that led to a call, as one word.
  const isInConsole = frame.candidate && isConsoleStyle(frame.candidate.style);
  if (isInConsole && line.indent === frame.indent && ONE_WORD.test(line.content)) return true;
  // An indented line is source code, or a frame that did not parse.
  const isIndented = line.indent.length >= Math.max(frame.indent.length, MIN_INDENT);
  return line.content.startsWith('at ') || (isIndented && !STARTS_ANOTHER_STACK.test(line.content));
}

function hasSameStyle(last: FrameCandidate, next: FrameCandidate): boolean {
  if (last.style === next.style) return true;
  // In Bugsnag's style, a frame with no name is a bare location.
  const [bare, other] = last.style === 'at-sign' ? [last, next] : [next, last];
  return other.style === 'location-then-name' && bare.style === 'at-sign' && !bare.frame.function;
}

function isPartOfOverlay({ raw, content }: Line): boolean {
  if (content === '' || isCodeExcerpt(raw) || isOverlayText(content)) return true;
  return marksLostFrames(content) || hidesFramesAnywhere(content);
}

function continuesOverlay(last: Line, between: readonly Line[], next: Line): boolean {
  if (between.length > MAX_LINES_BETWEEN_OVERLAY_FRAMES) return false;
  const text = between.filter((line) => !isPartOfOverlay(line));
  if (next.candidate?.style === 'source-heading')
    return text.length === 0 && last.candidate?.style === 'two-lines';
  // A `Call Stack` label continues the trace only after the heading of the source excerpt. Anywhere
  // else, it starts the stack of another overlay.
  const isAfterSource = last.candidate?.style === 'source-heading';
  return text.every(({ content }) => {
    if (isStackLabel(content)) return isAfterSource;
    // The name or the location of a frame that did not parse.
    return mayBeFunctionName(content.replace(/:\d.*/, '')) && !findErrorHeader(content);
  });
}

/** Whether a candidate belongs to a run, given the lines of text since the run's last frame. */
export function continuesRun(run: readonly Line[], between: readonly Line[], next: Line): boolean {
  const last = run.at(-1);
  if (last && isOverlayFrame(last) && isOverlayFrame(next))
    return continuesOverlay(last, between, next);
  if (!last?.candidate || !next.candidate || !hasSameStyle(last.candidate, next.candidate))
    return false;
  const service = serviceOf(last.prefix);
  if (service !== undefined && service !== (serviceOf(next.prefix) ?? service)) return false;
  if (between.length === 0) return true;
  if (between.length > MAX_LINES_BETWEEN_FRAMES) return false;
  // After a line from another writer, a frame without this run's prefix belongs to that writer.
  const isInterrupted = between.some((line) => isFromOtherWriter(line, last));
  if (isInterrupted && endOfPrefixLike(last.prefix, next.raw) < 0) return false;
  // A blank line separates two traces, except in a paste that has one after every line.
  const isDoubleSpaced = run.length === 1 || run[1]?.content === '';
  return between.every((line) =>
    line.content === '' ? isDoubleSpaced : mayBeInsideTrace(line, last),
  );
}

const MAX_LINES_TO_INTRODUCTION = 4;

/** Whether the lines above a run say that a stack follows: an error header, a label or a notice. */
function isIntroducedAsStack(above: readonly Line[]): boolean {
  const recent = above.slice(-MAX_LINES_TO_INTRODUCTION);
  if (recent.some(({ content }) => countsHiddenFrames(content))) return true;
  const nearest = recent.filter(({ content }) => content !== '' && !marksLostFrames(content));
  const [last = '', beforeLast = ''] = nearest.reverse().map((line) => line.content);
  // Safari's console puts `[Error]` before an error, whatever its message.
  if (isStackLabel(last) || above.at(-1)?.prefix === '[Error]') return true;
  // A line such as `The trace is:` may stand between the error and its frames.
  const isLabel = /stack|trace/i.test(last) && !findErrorHeader(last);
  return findErrorHeader(isLabel ? beforeLast : last)?.isThrownError ?? false;
}

/** Whether a run is a trace. `FrameLikelihood` describes the rules. */
export function isTrace(run: readonly Line[], above: readonly Line[]): boolean {
  if (run.some((line) => line.candidate?.likelihood === 'sure')) return true;
  const candidates = run.flatMap((line) => line.candidate ?? []);
  const hasLikely = candidates.some(({ likelihood }) => likelihood === 'likely');
  if (hasLikely && candidates.filter(({ frame }) => hasPosition(frame)).length > 1) return true;
  return candidates.some(({ likelihood }) => likelihood !== 'weak') && isIntroducedAsStack(above);
}
