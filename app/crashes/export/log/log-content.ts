import type { CrashGroup, LogSummary, Occurrence } from '../../../api/groups';
import type { LookUpBug } from '../../../api/known-bugs';
import { withKnownBug } from '../../../api/known-groups';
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

/** The example gets what is known of the whole group, which may span more releases than it. */
export function withKnownGroup(answered: AnsweredGroup, lookUp: LookUpBug): AnsweredGroup {
  const group = withKnownBug(answered, lookUp);
  const { known, traces } = group;
  const [first] = traces;
  return known && first ? { ...group, traces: traces.with(0, { ...first, known }) } : group;
}
