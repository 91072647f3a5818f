import { LRUCache } from 'lru-cache';
import type { Trace } from '../api/report';
import type { Catalog } from '../artifacts/builds/catalog';
import type { Ports } from '../base/ports';
import { detachedCopy } from '../base/support/detached';
import { getOrCompute } from '../base/support/lazy';
import type { TraceWithRelated } from '../reports/crashes';
import { fetchMissing } from './fetch-missing';
import { traceKey } from './fit/trace-key';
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

/** Answers the traces of a log. Most repeat an earlier trace, and are answered from a cache. */
export class Symbolicator {
  private readonly answers = new LRUCache<string, AnsweredFrames>({
    maxSize: MAX_CACHED_FRAMES,
    sizeCalculation: ({ frames }) => frames.length + 1,
  });
  /** A log is read as a stream, so only earlier traces can make a build suspect. */
  private others = new OtherTraces();
  /** The catalog that the cached answers came from. They are dropped when it changes. */
  private catalog: Catalog | null = null;

  constructor(
    readonly workspace: LogContext,
    private readonly options: SymbolicateOptions = {},
  ) {}

  /** Traces that differ only in the numbers of their message share their `frames` and `builds`. */
  async answer(printed: TraceWithRelated): Promise<Trace> {
    const { workspace } = this;
    const { trace, relatedTraces } = printed;
    if (!workspace.isOffline)
      await workspace.withFetcher((fetcher) => fetchMissing(workspace, fetcher, trace));
    if (this.catalog !== workspace.catalog) {
      this.answers.clear();
      this.others = new OtherTraces();
      this.catalog = workspace.catalog;
    }
    const key = [trace, ...relatedTraces].map(traceKey).join('\0\0');
    const alone = this.framesOf(key, printed, []);
    const suspects = this.others.suspectsAmong(alone.builds);
    const answered =
      suspects.length > 0 ? this.framesOf([key, ...suspects].join('\n'), printed, suspects) : alone;
    return toTrace(workspace, trace, answered);
  }

  private framesOf(
    key: string,
    { trace, relatedTraces }: TraceWithRelated,
    suspects: string[],
  ): AnsweredFrames {
    return getOrCompute<string, AnsweredFrames>(this.answers, key, () => {
      const copy = { ...trace, frames: detachedCopy(trace.frames) };
      const answered = answerFrames(
        this.workspace,
        { trace: copy, relatedTraces },
        this.options,
        suspects,
      );
      if (suspects.length === 0) this.others.add(answered.builds);
      return answered;
    });
  }
}
