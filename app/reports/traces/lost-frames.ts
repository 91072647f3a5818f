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
import { isStackLabel } from './message';

/** In these styles only the layout makes a line a frame, so any other line may be a lost one. */
const LOOSE_STYLES: ReadonlySet<string | undefined> = new Set([
  'chrome-console',
  'name-then-place',
  'name-then-brackets',
  'two-lines',
]);
/** How far below the last frame an overlay's button may be, after an excerpt of source. */
const MAX_LINES_TO_BUTTON = 16;

function showsLoss({ content }: Line): boolean {
  return marksLostFrames(content) || marksAsyncCall(content) || looksLikeFrame(content);
}

/** Text that a stack does not explain. Next.js prints the number of frames under its heading. */
function isUnexplained({ raw, content }: Line): boolean {
  if (/^\d*$|^```/.test(content) || isStackLabel(content)) return false;
  return !isCodeExcerpt(raw) && !isOverlayText(content);
}

/** Whether frames may be missing where this text stands between two frames. */
export function isGapBetween(text: readonly Line[], next: Line): boolean {
  return text.some(LOOSE_STYLES.has(next.candidate?.style) ? isUnexplained : showsLoss);
}

/** Whether frames may be missing above the first, given the text between it and the message. */
export function isGapAbove(text: readonly Line[], first: Line): boolean {
  // Next.js shows the source of the first frame that is not a library's.
  if (first.candidate?.style === 'source-heading') return true;
  const label = text.findLastIndex(({ content }) => isStackLabel(content));
  return text.some(showsLoss) || (label >= 0 && isGapBetween(text.slice(label), first));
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

/** Turns a stack round. A gap then comes before the frame on its other side. */
export function reversed(frames: readonly RawFrame[]): RawFrame[] {
  return frames
    .map(({ followsGap: _, ...frame }, index) =>
      frames[index + 1]?.followsGap ? afterGap(frame) : frame,
    )
    .reverse();
}
