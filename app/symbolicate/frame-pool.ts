import { LRUCache } from 'lru-cache';
import { detachedCopy } from '../base/support/detached';
import type { RawFrame } from '../reports/raw-trace';

export interface PooledFrame {
  /** No other frame of the pool ever has this number. */
  readonly id: number;
  readonly frame: RawFrame;
}

function hasFieldsOf(frame: RawFrame, other: RawFrame): boolean {
  let field: keyof RawFrame;
  for (field in other) if (frame[field] !== other[field]) return false;
  return true;
}

/**
 * Keeps one object for each distinct frame of a log. The steps of symbolication cache their results
 * under that object, so a frame's work is done once, whatever stack it appears in. A frame that
 * leaves the pool takes those results with it.
 */
export class FramePool {
  private readonly frames: LRUCache<string, PooledFrame>;
  private nextId = 0;

  constructor(maxFrames: number) {
    this.frames = new LRUCache({ max: maxFrames });
  }

  get(frame: RawFrame): PooledFrame {
    const byText = this.frames.get(frame.text);
    if (!byText) return this.add(detachedCopy(frame.text), frame);
    if (hasFieldsOf(byText.frame, frame) && hasFieldsOf(frame, byText.frame)) return byText;
    // The same text with another field, such as a debug ID. No frame's text starts with a NUL.
    const key = `\0${JSON.stringify(frame)}`;
    return this.frames.get(key) ?? this.add(key, frame);
  }

  clear(): void {
    this.frames.clear();
  }

  private add(key: string, frame: RawFrame): PooledFrame {
    const pooled = { id: this.nextId++, frame: detachedCopy(frame) };
    this.frames.set(key, pooled);
    return pooled;
  }
}

/** The frames of one trace must be distinct objects, so a frame that recurses is copied. */
export function distinctFrames(pooled: readonly PooledFrame[]): RawFrame[] {
  const seen = new Set<RawFrame>();
  return pooled.map(({ frame }) => {
    if (seen.has(frame)) return { ...frame };
    seen.add(frame);
    return frame;
  });
}
