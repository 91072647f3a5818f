import type { CrashGroup, LogSummary, Occurrence } from '../../../api/groups';
import type { Trace } from '../../../api/report';

export interface AnsweredGroup extends CrashGroup {
  /** The traces of one example crash. */
  readonly traces: readonly Trace[];
  readonly occurrence: Occurrence;
}

export interface AnsweredLog extends LogSummary {
  readonly groups: readonly AnsweredGroup[];
}

/** The part of a log that is copied or saved. */
export type LogContent = AnsweredGroup | AnsweredLog;
