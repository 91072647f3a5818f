import { formatFrameFlags, formatOriginal } from '../../api/present/frame-text';
import { type FrameFilter, shownFrames } from '../../api/present/trim-frames';
import type { Frame } from '../../api/report';
import { detachedCopy } from '../../base/support/detached';
import { getOrCompute } from '../../base/support/lazy';
import { sanitizeLine } from '../../base/wording/sanitize';
import type { RawFrame } from '../../reports/raw-trace';
import { type Snippets, snippetLines } from '../export/export-content';
import { v8Frame } from '../export/v8-text';

export interface FilterOptions extends FrameFilter {
  readonly snippets: Snippets;
}

/** Its text is encoded only when it is written, since a log's encoding may change on the way. */
export interface NewFrame {
  readonly text: string;
  /** The text needs no encoding. */
  readonly isAscii: boolean;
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

function toNewFrame(frame: Frame, snippets: Snippets): NewFrame {
  // One flat string is much faster to write out than the pieces that it was joined from.
  const text = detachedCopy(frameText(frame));
  const snippet = snippetLines(snippets(frame)).map((line) => sanitizeLine(line));
  return { text, isAscii: !/[^ -~]/.test(text), snippet };
}

/** Works out what replaces each printed frame, once for each stack and each frame of a log. */
export class Replacements {
  /** Repeats of a trace share one array of frames. */
  private readonly byStack = new WeakMap<readonly Frame[], Replacement[]>();
  private readonly byFrame = new WeakMap<Frame, Replacement>();

  constructor(private readonly options: FilterOptions) {}

  /** Returns one replacement for each printed frame of a trace, given the trace's answer. */
  get(printed: readonly RawFrame[], frames: readonly Frame[]): Replacement[] {
    return getOrCompute(this.byStack, frames, () => this.compute(printed, frames));
  }

  private compute(printed: readonly RawFrame[], frames: readonly Frame[]): Replacement[] {
    const { depth, hideLibrary } = this.options;
    const shown = shownFrames(frames, this.options);
    let next = 0;
    let nextShown = 0;
    return printed.map(({ text }) => {
      const raw = frames[next]?.raw;
      // This frame has no answer, because it is a compiler-generated function that was dropped.
      if (raw?.text !== text) {
        const isPastDepth = depth !== undefined && nextShown === shown.length;
        return hideLibrary || isPastDepth ? [] : 'unchanged';
      }
      let replacement: Replacement = [];
      for (let frame = frames[next]; frame?.raw === raw; frame = frames[++next]) {
        if (frame !== shown[nextShown]) continue;
        nextShown++;
        replacement = joined(replacement, this.forFrame(frame));
      }
      return replacement;
    });
  }

  private forFrame(frame: Frame): Replacement {
    if (!frame.original) return 'unchanged';
    return getOrCompute(this.byFrame, frame, () => [toNewFrame(frame, this.options.snippets)]);
  }
}

/** A printed frame is left as it is if any of the frames that it stands for has no source. */
function joined(first: Replacement, second: Replacement): Replacement {
  if (first === 'unchanged' || second === 'unchanged') return 'unchanged';
  return first.length === 0 ? second : [...first, ...second];
}
