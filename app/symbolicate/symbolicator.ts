import { LRUCache } from 'lru-cache';
import type { Trace } from '../api/report';
import type { Catalog } from '../builds/catalog';
import { traceKey } from '../fit/trace-key';
import type { TraceWithKin } from '../report/crashes';
import { detached } from '../support/detached';
import type { Workspace } from '../workspace/workspace';
import { type AnsweredFrames, answerFrames, type Options, toTrace } from './symbolicate';

const CACHED_FRAMES = 50_000;

/** Answers the traces of a log. Most repeat an earlier one, and then cost only a look-up. */
export class Symbolicator {
  private readonly answers = new LRUCache<string, AnsweredFrames>({
    maxSize: CACHED_FRAMES,
    sizeCalculation: ({ frames }) => frames.length + 1,
  });
  /** The open builds that the kept answers were given from. */
  private catalog: Catalog | null = null;

  constructor(
    readonly workspace: Workspace,
    private readonly options: Options = {},
  ) {}

  /** Traces that differ only in their message share their `frames` and `builds`. */
  async answer({ trace, kin }: TraceWithKin): Promise<Trace> {
    const { workspace } = this;
    const key = [trace, ...kin].map(traceKey).join('\0\0');
    if (!workspace.isOffline) await workspace.fetchMissing(trace);
    let answered = this.kept(key);
    if (!answered) {
      answered = answerFrames(
        workspace,
        { trace: { ...trace, frames: detached(trace.frames) }, kin },
        this.options,
      );
      this.answers.set(key, answered);
    }
    return toTrace(workspace, trace, answered);
  }

  private kept(key: string): AnsweredFrames | undefined {
    if (this.catalog !== this.workspace.catalog) this.answers.clear();
    this.catalog = this.workspace.catalog;
    return this.answers.get(key);
  }
}
