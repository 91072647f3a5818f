import { LRUCache } from 'lru-cache';
import type { Trace } from '../api/report';
import type { Catalog } from '../artifacts/builds/catalog';
import type { Ports } from '../base/ports';
import { getOrCompute } from '../base/support/lazy';
import type { TraceWithRelated } from '../reports/crashes';
import type { RawTrace } from '../reports/raw-trace';
import { fetchMissing } from './fetch-missing';
import { headerKey } from './fit/trace-key';
import { distinctFrames, FramePool, type PooledFrame } from './frame-pool';
import { OtherTraces } from './other-traces';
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

interface PooledTrace {
  readonly trace: RawTrace;
  readonly frames: readonly PooledFrame[];
}

function keyOf({ trace, frames }: PooledTrace): string {
  return `${headerKey(trace)}\0${frames.map(({ id }) => id).join()}`;
}

function withPooledFrames({ trace, frames }: PooledTrace): RawTrace {
  return { ...trace, frames: distinctFrames(frames) };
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

  /** As `answer`, without translating and explaining the message. */
  async answerFrames({ trace, relatedTraces }: TraceWithRelated): Promise<AnsweredFrames> {
    const { workspace } = this;
    if (!workspace.isOffline)
      await workspace.withFetcher((fetcher) => fetchMissing(workspace, fetcher, trace));
    if (this.catalog !== workspace.catalog) {
      this.answers.clear();
      this.pool.clear();
      this.others = new OtherTraces();
      this.catalog = workspace.catalog;
    }
    const own = this.pooled(trace);
    const related = relatedTraces.map((each) => this.pooled(each));
    const key = related.reduce((joined, each) => `${joined}\0\0${keyOf(each)}`, keyOf(own));
    const alone = this.framesOf(key, own, related, []);
    const suspects = this.others.suspectsAmong(alone.builds);
    if (suspects.length === 0) return alone;
    return this.framesOf([key, ...suspects].join('\n'), own, related, suspects);
  }

  private pooled(trace: RawTrace): PooledTrace {
    return { trace, frames: trace.frames.map((frame) => this.pool.get(frame)) };
  }

  private framesOf(
    key: string,
    own: PooledTrace,
    related: readonly PooledTrace[],
    suspects: string[],
  ): AnsweredFrames {
    return getOrCompute<string, AnsweredFrames>(this.answers, key, () => {
      const printed = {
        trace: withPooledFrames(own),
        relatedTraces: related.map(withPooledFrames),
      };
      const answered = answerFrames(this.workspace, printed, this.options, suspects);
      if (suspects.length === 0) this.others.add(answered.builds);
      return answered;
    });
  }
}
