import type { Trace } from '../../api/report';
import { LIMITS } from '../../base/limits';
import { pauseWhenDue } from '../../base/support/steps';
import { splitCrashes, withRelatedTraces } from '../../reports/crashes';
import { LogSplitter } from '../../reports/log-splitter';
import { parseReport } from '../../reports/parse-report';
import type { RawTrace } from '../../reports/raw-trace';
import type { Symbolicator } from '../../symbolicate/symbolicator';
import type { AnsweredGroup, AnsweredLog } from '../export/log/log-content';
import { Grouping, type GroupWithExample } from './grouping';

/**
 * A log of up to this length is parsed as a whole, so that a wrapping format such as JSON can be
 * recognised.
 */
const MAX_UNSPLIT_LENGTH = 2 ** 20;

/** Reads logs as a stream, and groups their crashes. */
export class Triage {
  readonly grouping: Grouping;
  private readonly splitter = new LogSplitter({
    messageLines: LIMITS.messageLines,
    maxBlockLength: LIMITS.reportBytes,
  });
  /**
   * The text so far, while the log is short enough to parse as a whole. Null once it is being
   * split.
   */
  private buffered: string | null = '';
  private readonly pauseIfDue: () => Promise<void> | undefined;

  constructor(private readonly symbolicator: Symbolicator) {
    this.grouping = new Grouping(symbolicator.workspace);
    this.pauseIfDue = pauseWhenDue(symbolicator.workspace.pause);
  }

  async feed(text: string): Promise<void> {
    const unread = (this.buffered ?? '') + text;
    this.buffered = this.buffered !== null && unread.length <= MAX_UNSPLIT_LENGTH ? unread : null;
    if (this.buffered === null) await this.read(this.splitter.push(unread));
  }

  /** Another log may follow, and goes into the same groups. */
  async endLog(): Promise<void> {
    const rest = this.buffered ?? this.splitter.finish();
    // If the whole log is available, answer it once first, so that later traces also count as
    // evidence about each build.
    if (this.buffered !== null) await this.answer(parseReport(rest).traces);
    this.buffered = '';
    await this.read(rest);
  }

  /** One of a group's crashes, answered in full. */
  async withExample({ example, ...group }: GroupWithExample): Promise<AnsweredGroup> {
    return { ...group, traces: await this.answer(example()) };
  }

  /** The largest groups, each with an example whose traces are passed through `present`. */
  async answered(
    maxGroups: number,
    present = (trace: Trace): Trace => trace,
  ): Promise<AnsweredLog> {
    const summary = this.grouping.summarise(maxGroups);
    const groups: AnsweredGroup[] = [];
    for (const group of summary.groups) {
      const answered = await this.withExample(group);
      groups.push({ ...answered, traces: answered.traces.map(present) });
    }
    return { ...summary, groups };
  }

  private async answer(printed: readonly RawTrace[]): Promise<Trace[]> {
    const answered: Trace[] = [];
    for (const each of withRelatedTraces(printed))
      answered.push(await this.symbolicator.answer(each));
    await this.pauseIfDue();
    return answered;
  }

  private async read(block: string): Promise<void> {
    if (block === '') return;
    for (const printed of splitCrashes(parseReport(block).traces)) {
      this.grouping.add({ printed, answered: await this.answer(printed) });
    }
  }
}
