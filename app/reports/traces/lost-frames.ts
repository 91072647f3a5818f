import { isOverlayFrame, type Line } from '../lines/line';
import {
  hidesFramesAnywhere,
  isCodeExcerpt,
  isOverlayText,
  looksLikeFrame,
  marksAsyncCall,
  marksLostFrames,
} from '../lines/notices';
import type { RawFrame } from '../raw-trace';
import { isStackLabel } from './labels';

// A gap is a point in a trace at which frames are, or may be, missing.

/**
 * These styles have no keyword such as `at`, so any unknown line may be a frame that did not parse.
 */
const STYLES_WITHOUT_KEYWORD: ReadonlySet<string | undefined> = new Set([
  'chrome-console',
  'name-then-location',
  'name-then-parentheses',
  'two-lines',
]);
/** How far below the last frame an overlay's button may be, after an excerpt of source. */
const MAX_LINES_TO_BUTTON = 16;

function marksGap({ content }: Line): boolean {
  return marksLostFrames(content) || marksAsyncCall(content) || looksLikeFrame(content);
}

/** Next.js prints the number of frames on a line of its own, under its heading. */
const BLANK_COUNT_OR_FENCE = /^\d*$|^```/;

/** Whether a line is none of the things that are expected inside a stack. */
function isUnexplained({ raw, content }: Line): boolean {
  if (BLANK_COUNT_OR_FENCE.test(content) || isStackLabel(content)) return false;
  return !isCodeExcerpt(raw) && !isOverlayText(content);
}

/** Whether frames may be missing where this text stands between two frames. */
export function isGapBetween(text: readonly Line[], next: Line): boolean {
  return text.some(STYLES_WITHOUT_KEYWORD.has(next.candidate?.style) ? isUnexplained : marksGap);
}

/** Whether frames may be missing above the first, given the text between it and the message. */
export function isGapAbove(text: readonly Line[], first: Line): boolean {
  // Next.js shows the source of the first frame outside libraries, so others may come before it.
  if (first.candidate?.style === 'source-heading') return true;
  const label = text.findLastIndex(({ content }) => isStackLabel(content));
  return text.some(marksGap) || (label >= 0 && isGapBetween(text.slice(label), first));
}

/** Whether an overlay says that it hides frames, and not where. */
export function hasHiddenFrames(
  above: readonly Line[],
  run: readonly Line[],
  below: readonly Line[],
): boolean {
  if (!run[0] || !isOverlayFrame(run[0])) return false;
  const nearby = [...above, ...run, ...below.slice(0, MAX_LINES_TO_BUTTON)];
  return nearby.some(({ content }) => hidesFramesAnywhere(content));
}

export function afterGap(frame: RawFrame): RawFrame {
  return { ...frame, followsGap: true };
}

export function withGapAbove(frames: readonly RawFrame[]): readonly RawFrame[] {
  return frames[0] ? frames.with(0, afterGap(frames[0])) : frames;
}

/** Reverses a stack. Each gap stays between the same two frames, so its mark moves to the other. */
export function reversed(frames: readonly RawFrame[]): RawFrame[] {
  return frames
    .map(({ followsGap: _, ...frame }, index) =>
      frames[index + 1]?.followsGap ? afterGap(frame) : frame,
    )
    .reverse();
}
