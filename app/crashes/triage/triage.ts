import type { Trace } from '../../api/report';
import { LIMITS } from '../../base/limits';
import { pauseWhenDue } from '../../base/support/steps';
import { splitCrashes, withRelatedTraces } from '../../reports/crashes';
import { LogSplitter } from '../../reports/log-splitter';
import { parseReport } from '../../reports/parse-report';
import type { RawTrace } from '../../reports/raw-trace';
import type { Symbolicator } from '../../symbolicate/symbolicator';
import type { AnsweredGroup, AnsweredLog } from '../export/export-content';
import { Grouping, type GroupWithExample } from './grouping';

/** A report of up to this length is read in one piece, so that any carrier around it can be seen. */
const READ_WHOLE = 2 ** 20;

/** Reads logs a piece at a time, and groups their crashes. */
export class Triage {
  readonly grouping: Grouping;
  private readonly splitter = new LogSplitter({
    messageLines: LIMITS.messageLines,
    longestBlock: LIMITS.reportBytes,
  });
  /** The start of a log, while it may yet prove short. */
  private start: string | null = '';
  private readonly pauseIfDue: () => Promise<void> | undefined;

  constructor(private readonly symbolicator: Symbolicator) {
    this.grouping = new Grouping(symbolicator.workspace);
    this.pauseIfDue = pauseWhenDue(symbolicator.workspace.pause);
  }

  async feed(text: string): Promise<void> {
    const unread = (this.start ?? '') + text;
    this.start = this.start !== null && unread.length <= READ_WHOLE ? unread : null;
    if (this.start === null) await this.read(this.splitter.push(unread));
  }

  /** Another log may follow, and goes into the same groups. */
  async endLog(): Promise<void> {
    const rest = this.start ?? this.splitter.finish();
    // Where the whole log is at hand, its later traces speak for or against a build too.
    if (this.start !== null) await this.answer(parseReport(rest).traces);
    this.start = '';
    await this.read(rest);
  }

  /** One of a group's crashes, answered in full. */
  async withExample({ example, ...group }: GroupWithExample): Promise<AnsweredGroup> {
    return { ...group, traces: await this.answer(example()) };
  }

  /** The largest groups, each with an example as `present` gives it. */
  async answered(most: number, present = (trace: Trace): Trace => trace): Promise<AnsweredLog> {
    const summary = this.grouping.summarise(most);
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
