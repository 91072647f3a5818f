import { LRUCache } from 'lru-cache';
import type { Trace } from '../api/report';
import type { Catalog } from '../artifacts/builds/catalog';
import type { Workspace } from '../artifacts/workspace/workspace';
import { detached } from '../base/support/detached';
import { remember } from '../base/support/lazy';
import type { TraceWithRelated } from '../reports/crashes';
import { fetchMissing } from './fetch-missing';
import { traceKey } from './fit/trace-key';
import { OtherTraces } from './other-traces';
import { type AnsweredFrames, answerFrames, type SymbolicateOptions, toTrace } from './symbolicate';

const CACHED_FRAMES = 50_000;

/** Answers the traces of a log. Most repeat an earlier one, and then cost only a look-up. */
export class Symbolicator {
  private readonly answers = new LRUCache<string, AnsweredFrames>({
    maxSize: CACHED_FRAMES,
    sizeCalculation: ({ frames }) => frames.length + 1,
  });
  /** A log is read as a stream, so only the traces so far can speak against a build. */
  private others = new OtherTraces();
  /** The open builds that the kept answers were given from. */
  private catalog: Catalog | null = null;

  constructor(
    readonly workspace: Workspace,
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
    return remember<string, AnsweredFrames>(this.answers, key, () => {
      const own = { ...trace, frames: detached(trace.frames) };
      const answered = answerFrames(
        this.workspace,
        { trace: own, relatedTraces },
        this.options,
        suspects,
      );
      if (suspects.length === 0) this.others.add(answered.builds);
      return answered;
    });
  }
}
