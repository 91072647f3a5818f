import { hasPosition } from '../frame-position';
import type { Candidate } from '../frames/candidate';
import { isConsoleStyle, mayBeFunctionName } from '../frames/console-frame';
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
import { findErrorHead } from './error-head';
import { CAUSE_LABEL, isStackLabel } from './message';

// A run is a list of lines that starts and ends with a candidate and may be one trace.

const MAX_GAP = 8;
/** An overlay has an excerpt of source and its buttons between two frames. */
const MAX_OVERLAY_GAP = 40;

function isFromOtherSource(line: Line, frame: Line): boolean {
  if (frame.prefix === '' || line.prefix === '') return false;
  const service = serviceOf(frame.prefix);
  if (service !== undefined) return service !== serviceOf(line.prefix);
  return endOfPrefixLike(frame.prefix, line.raw) < 0 && !findErrorHead(line.content);
}

function isAside(line: Line, frame: Line): boolean {
  if (isFromOtherSource(line, frame)) return true;
  if (findErrorHead(line.content) || CAUSE_LABEL.test(line.content)) return false;
  if (marksLostFrames(line.content) || marksAsyncCall(line.content)) return true;
  if (looksLikeFrame(line.content)) return true;
  // A console gives a native function, or the event that led to a call, as one word.
  const isInConsole = frame.candidate && isConsoleStyle(frame.candidate.style);
  if (isInConsole && line.indent === frame.indent && /^[\w$.<>]+$/.test(line.content)) return true;
  // A line of source, or a frame that cannot be read.
  const isIndented = line.indent.length >= Math.max(frame.indent.length, 2);
  return line.content.startsWith('at ') || (isIndented && !/stack\W*$/i.test(line.content));
}

function hasSameStyle(last: Candidate, next: Candidate): boolean {
  if (last.style === next.style) return true;
  // In Bugsnag's style, a frame with no name is a bare place.
  const [bare, other] = last.style === 'at-sign' ? [last, next] : [next, last];
  return other.style === 'place-then-name' && bare.style === 'at-sign' && !bare.frame.function;
}

function isPartOfOverlay({ raw, content }: Line): boolean {
  if (content === '' || isCodeExcerpt(raw) || isOverlayText(content)) return true;
  return marksLostFrames(content) || hidesFramesAnywhere(content);
}

function continuesOverlay(last: Line, gap: readonly Line[], next: Line): boolean {
  if (gap.length > MAX_OVERLAY_GAP) return false;
  const text = gap.filter((line) => !isPartOfOverlay(line));
  if (next.candidate?.style === 'source-heading')
    return text.length === 0 && last.candidate?.style === 'two-lines';
  // Only the heading of the source comes before that of the stack, and the count of its frames.
  const isAfterSource = last.candidate?.style === 'source-heading';
  return text.every(({ content }) => {
    if (isStackLabel(content)) return isAfterSource;
    // Either half of a frame that could not be read.
    return mayBeFunctionName(content.replace(/:\d.*/, '')) && !findErrorHead(content);
  });
}

/** Whether a candidate belongs to a run, given the lines of text since the run's last frame. */
export function continuesRun(run: readonly Line[], gap: readonly Line[], next: Line): boolean {
  const last = run.at(-1);
  if (last && isOverlayFrame(last) && isOverlayFrame(next))
    return continuesOverlay(last, gap, next);
  if (!last?.candidate || !next.candidate || !hasSameStyle(last.candidate, next.candidate))
    return false;
  const service = serviceOf(last.prefix);
  if (service !== undefined && service !== (serviceOf(next.prefix) ?? service)) return false;
  if (gap.length === 0) return true;
  if (gap.length > MAX_GAP) return false;
  // After another writer's line, frames that lack this run's prefix are that writer's.
  const isInterrupted = gap.some((line) => isFromOtherSource(line, last));
  if (isInterrupted && endOfPrefixLike(last.prefix, next.raw) < 0) return false;
  // A blank line parts two traces, except in a paste that has one after every line.
  const isDoubleSpaced = run.length === 1 || run[1]?.content === '';
  return gap.every((line) => (line.content === '' ? isDoubleSpaced : isAside(line, last)));
}

function isAnnounced(above: readonly Line[]): boolean {
  const recent = above.slice(-4);
  if (recent.some(({ content }) => countsHiddenFrames(content))) return true;
  const nearest = recent.filter(({ content }) => content !== '' && !marksLostFrames(content));
  const [last, beforeLast] = nearest.reverse().map((line) => line.content);
  // Safari's console marks an error so, whatever its message.
  if (isStackLabel(last ?? '') || above.at(-1)?.prefix === '[Error]') return true;
  const head = /stack|trace/i.test(last ?? '') && !findErrorHead(last ?? '') ? beforeLast : last;
  return findErrorHead(head ?? '')?.isNamed ?? false;
}

/** Whether a run's candidates, with the text above them, are evidence enough of a trace. */
export function isTrace(run: readonly Line[], above: readonly Line[]): boolean {
  if (run.some((line) => line.candidate?.confidence === 'sure')) return true;
  const candidates = run.flatMap((line) => line.candidate ?? []);
  const hasLikely = candidates.some(({ confidence }) => confidence === 'likely');
  if (hasLikely && candidates.filter(({ frame }) => hasPosition(frame)).length > 1) return true;
  return candidates.some(({ confidence }) => confidence !== 'filler') && isAnnounced(above);
}
