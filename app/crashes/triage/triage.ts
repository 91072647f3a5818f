import type { Trace } from '../../api/report';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { getOrCompute } from '../../base/support/lazy';
import { pauseWhenDue } from '../../base/support/steps';
import { splitCrashes, withRelatedTraces } from '../../reports/crashes';
import { LogSplitter } from '../../reports/log-splitter';
import { parseReport } from '../../reports/parse-report';
import type { RawFrame, RawTrace } from '../../reports/raw-trace';
import { LogClock } from '../../reports/time/log-clock';
import type { Symbolicator } from '../../symbolicate/symbolicator';
import { withBugIds } from '../bugs/bug-id';
import type { AnsweredGroup, AnsweredLog } from '../export/log/log-content';
import type { GroupWithCrashes } from './group';
import { type GroupedLog, Grouping, type GroupingOptions } from './grouping';

/**
 * A log of up to this length is parsed as a whole, so that a wrapping format such as JSON can be
 * recognised.
 */
const MAX_UNSPLIT_LENGTH = 2 ** 20;

/** A crash and its cause may share frames, but the window tells frames apart by identity. */
function withOwnFrames(trace: Trace): Trace {
  const copies = new Map<RawFrame, RawFrame>();
  const frames = trace.frames.map((frame) => ({
    ...frame,
    raw: getOrCompute(copies, frame.raw, () => ({ ...frame.raw })),
  }));
  return { ...trace, frames };
}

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
  private readonly clock = new LogClock();
  private readonly pauseIfDue: () => Promise<void> | undefined;

  constructor(
    private readonly symbolicator: Symbolicator,
    options: GroupingOptions = {},
  ) {
    this.grouping = new Grouping(symbolicator.workspace, options);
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
    this.clock.endBlock('');
  }

  /** Ends a log early. Its last trace may be incomplete and look like another bug, so it is dropped. */
  async cutLog(): Promise<void> {
    await this.read(this.splitter.push(this.buffered ?? ''));
    this.splitter.finish();
    this.buffered = '';
  }

  /** A group with one of its crashes answered in full: that at `index`, or else its example. */
  async withCrash(
    { example, kept, ...group }: GroupWithCrashes,
    index = kept.indexOf(example),
  ): Promise<AnsweredGroup> {
    const crash = kept[index];
    if (!crash) throw new Failure('unknown-group', 'That crash of the group was not kept.');
    const answered = await this.answer(JSON.parse(crash.json));
    const traces = withBugIds(this.symbolicator.workspace, answered).map((trace) =>
      answered.length > 1 ? withOwnFrames(trace) : trace,
    );
    return { ...group, traces, occurrence: { index, number: crash.number, time: crash.time } };
  }

  /** A summary, with the example of each group answered. */
  async withExamples(summary: GroupedLog): Promise<AnsweredLog> {
    const groups: AnsweredGroup[] = [];
    for (const group of summary.groups) groups.push(await this.withCrash(group));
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
    const { traces, textAfter } = parseReport(block, { withTimes: true });
    for (const printed of splitCrashes(traces)) {
      const time = printed[0] && this.clock.timeOf(printed[0]);
      this.grouping.add({ printed, time, answered: await this.answer(printed) });
    }
    this.clock.endBlock(textAfter);
  }
}
