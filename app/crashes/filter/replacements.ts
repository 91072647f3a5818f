import { formatFrameFlags, formatOriginal } from '../../api/present/frame-text';
import { type FrameFilter, shownFrames } from '../../api/present/trim-frames';
import type { Frame } from '../../api/report';
import { detachedCopy } from '../../base/support/detached';
import { getOrCompute } from '../../base/support/lazy';
import { sanitizeLine } from '../../base/wording/sanitize';
import type { RawFrame } from '../../reports/raw-trace';
import { type Snippets, snippetLines } from '../export/export-content';
import { v8Frame } from '../export/v8-text';
import type { Encode } from './find-printed';

export interface FilterOptions extends FrameFilter {
  readonly snippets: Snippets;
}

export interface NewFrame {
  readonly text: string;
  readonly snippet: readonly string[];
}

/** What replaces one printed frame: several frames if calls were inlined, and none to hide it. */
export type Replacement = readonly NewFrame[] | 'unchanged';

/**
 * Keeps the frame's original style. Quotes and backslashes are replaced, so that the text is safe
 * inside JSON, CSV or logfmt.
 */
function frameText(frame: Frame): string {
  const { raw, original, label } = frame;
  const isV8 = raw.text.startsWith('at ') || !original;
  const text = isV8
    ? v8Frame(frame)
    : `${label}@${formatOriginal(original)}${formatFrameFlags(frame)}`;
  return sanitizeLine(text).replaceAll('"', "'").replaceAll('\\', '/');
}

/** The traces of a log share their frames. */
const cachedTexts = new WeakMap<Frame, { readonly text: string; readonly isAscii: boolean }>();

/** Text outside ASCII is encoded each time, since a log may show its code page only later. */
function encodedText(frame: Frame, encode: Encode): string {
  const { text, isAscii } = getOrCompute(cachedTexts, frame, () => {
    // One flat string is much faster to write out than the pieces that it was joined from.
    const flat = detachedCopy(frameText(frame));
    return { text: flat, isAscii: !/[^ -~]/.test(flat) };
  });
  return isAscii ? text : encode(text);
}

/** Returns one replacement for each printed frame of a trace. */
export function replacementsFor(
  printed: readonly RawFrame[],
  frames: readonly Frame[],
  options: FilterOptions,
  encode: Encode,
): Replacement[] {
  const shown = new Set(shownFrames(frames, options));
  const lastShown = frames.findLastIndex((frame) => shown.has(frame));
  const toNew = (frame: Frame): NewFrame => ({
    text: encodedText(frame, encode),
    snippet: snippetLines(options.snippets(frame)).map((line) => encode(sanitizeLine(line))),
  });

  let next = 0;
  return printed.map(({ text }) => {
    const first = frames[next];
    // This frame has no answer, because it is a compiler-generated function that was dropped.
    if (first?.raw.text !== text) {
      const isPastDepth = options.depth !== undefined && next > lastShown;
      return options.hideLibrary || isPastDepth ? [] : 'unchanged';
    }
    const from = next;
    while (frames[next]?.raw === first.raw) next++;
    const kept = frames.slice(from, next).filter((frame) => shown.has(frame));
    return kept.some(({ original }) => !original) ? 'unchanged' : kept.map(toNew);
  });
}
