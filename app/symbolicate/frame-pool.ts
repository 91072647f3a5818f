import { LRUCache } from 'lru-cache';
import { detachedCopy } from '../base/support/detached';
import type { RawFrame } from '../reports/raw-trace';

export interface PooledFrame {
  /** No other frame of the pool ever has this number. */
  readonly id: number;
  readonly frame: RawFrame;
}

type ComparedField =
  | 'function'
  | 'file'
  | 'line'
  | 'column'
  | 'columnBase'
  | 'columnUnit'
  | 'wasmOffset'
  | 'isAsync'
  | 'isConstructor'
  | 'isEval'
  | 'followsGap'
  | 'debugId'
  | 'textAfter'
  | 'text';
/** If `RawFrame` gains a field, the build fails until that is compared too. */
type ComparedFrame = keyof RawFrame extends ComparedField ? RawFrame : never;

/** Compares all but the text. A loop over the fields would take several times as long. */
function isSameFrame(a: ComparedFrame, b: ComparedFrame): boolean {
  return (
    a.function === b.function &&
    a.file === b.file &&
    a.line === b.line &&
    a.column === b.column &&
    a.columnBase === b.columnBase &&
    a.columnUnit === b.columnUnit &&
    a.wasmOffset === b.wasmOffset &&
    a.isAsync === b.isAsync &&
    a.isConstructor === b.isConstructor &&
    a.isEval === b.isEval &&
    a.followsGap === b.followsGap &&
    a.debugId === b.debugId &&
    a.textAfter === b.textAfter
  );
}

const pooledFrames = new WeakSet<RawFrame>();

/** Whether a pool made the frame, so that it may come again in another stack. */
export function isPooled(frame: RawFrame): boolean {
  return pooledFrames.has(frame);
}

/**
 * Caches what is computed for a pooled frame. Other frames never come again, so entries for them
 * would only make the weak map's table grow in a long-running server.
 */
export function cacheIfPooled<Key extends object, Value>(
  cache: WeakMap<Key, Value>,
  key: Key,
  frame: RawFrame,
  compute: () => Value,
): Value {
  const cached = cache.get(key);
  if (cached !== undefined) return cached;
  const value = compute();
  if (isPooled(frame)) cache.set(key, value);
  return value;
}

/**
 * Keeps one object for each distinct frame of a log. The steps of symbolication cache their results
 * in weak maps under that object, so a frame's work is done once, whatever stack it appears in. The
 * results are freed once neither the pool nor a cached answer holds the frame.
 *
 * They are not kept on the pool's entries, because most refer to a build's map and bundle. The pool
 * would then keep in memory the builds that the workspace has dropped to stay within its budget.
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
    if (isSameFrame(byText.frame, frame)) return byText;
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
    pooledFrames.add(pooled.frame);
    return pooled;
  }
}
