import { LRUCache } from 'lru-cache';
import type { Trace } from '../api/report';
import type { Catalog } from '../artifacts/builds/catalog';
import type { Ports } from '../base/ports';
import { getOrCompute } from '../base/support/lazy';
import type { TraceWithRelated } from '../reports/crashes';
import { fetchMissing } from './fetch-missing';
import { FramePool } from './frame-pool';
import { OtherTraces } from './other-traces';
import { type PooledTraces, poolTraces, withPooledFrames } from './pooled-traces';
import {
  type AnsweredFrames,
  answerFrames,
  type SymbolicateOptions,
  type SymbolicationContext,
  toTrace,
} from './symbolicate';

const MAX_CACHED_FRAMES = 50_000;

/** What answering a whole log needs from a workspace. */
export interface LogContext extends SymbolicationContext {
  readonly isOffline: boolean;
  /** Lets other calls run during a long log. */
  readonly pause: Ports['pause'];
}

/**
 * Answers the traces of a log. Most repeat an earlier trace, and are answered from a cache. The
 * rest mostly repeat earlier frames, whose work is reused.
 */
export class Symbolicator {
  private readonly answers = new LRUCache<string, AnsweredFrames>({
    maxSize: MAX_CACHED_FRAMES,
    sizeCalculation: ({ frames }) => frames.length + 1,
  });
  /** As large as `answers`, so that it keeps the frames that the keys there stand for. */
  private readonly pool = new FramePool(MAX_CACHED_FRAMES);
  private pooledRepeats = new WeakMap<TraceWithRelated, PooledTraces>();
  /** A log is read as a stream, so only earlier traces can make a build suspect. */
  private others = new OtherTraces();
  /** The catalog that the cached answers came from. They are dropped when it changes. */
  private catalog: Catalog | null = null;

  constructor(
    readonly workspace: LogContext,
    private readonly options: SymbolicateOptions = {},
  ) {}

  /**
   * Traces that differ only in the numbers of their message share their `frames` and `builds`. Any
   * two traces may share a frame.
   */
  async answer(printed: TraceWithRelated): Promise<Trace> {
    return toTrace(this.workspace, printed.trace, await this.answerFrames(printed));
  }

  /**
   * As `answer`, without translating and explaining the message. `isRepeat` says that this very
   * object was passed before, so it is worth remembering.
   */
  async answerFrames(printed: TraceWithRelated, isRepeat = false): Promise<AnsweredFrames> {
    const { workspace } = this;
    if (!workspace.isOffline)
      await workspace.withFetcher((fetcher) => fetchMissing(workspace, fetcher, printed.trace));
    if (this.catalog !== workspace.catalog) {
      this.answers.clear();
      this.pool.clear();
      this.pooledRepeats = new WeakMap();
      this.others = new OtherTraces();
      this.catalog = workspace.catalog;
    }
    const pool = (): PooledTraces => poolTraces(this.pool, printed);
    const pooled = isRepeat ? getOrCompute(this.pooledRepeats, printed, pool) : pool();
    const alone = this.framesOf(pooled.key, pooled, []);
    const suspects = this.others.suspectsAmong(alone.builds);
    if (suspects.length === 0) return alone;
    return this.framesOf([pooled.key, ...suspects].join('\n'), pooled, suspects);
  }

  private framesOf(key: string, pooled: PooledTraces, suspects: string[]): AnsweredFrames {
    return getOrCompute<string, AnsweredFrames>(this.answers, key, () => {
      const printed = withPooledFrames(pooled);
      const answered = answerFrames(this.workspace, printed, this.options, suspects);
      if (suspects.length === 0) this.others.add(answered.builds);
      return answered;
    });
  }
}
