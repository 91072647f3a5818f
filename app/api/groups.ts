import type { Match } from './report';

export interface BuildCount {
  readonly name: string;
  readonly debugId: string | null;
  readonly count: number;
}

export interface MessageCount {
  /** Messages that differ only in their numbers count as one. This is the first one seen. */
  readonly text: string;
  readonly count: number;
}

/** The crashes in a log that have the same bug. */
export interface CrashGroup {
  /** Derived from the functions that identify the bug, so it is usually the same across logs. */
  readonly id: string;
  readonly count: number;
  /** The message of the group's example crash. */
  readonly message: string;
  /**
   * The few most common messages. If one JavaScript engine gave different messages, there may be a
   * second bug at the same location.
   */
  readonly messages: readonly MessageCount[];
  /** The function that crashed. */
  readonly label: string;
  /** The location of the crash: in the original source if known, else in the generated file. */
  readonly place: string;
  /** The verdict for `place`. */
  readonly match: Match;
  /** The builds that `place` was found in, most common first. Doubted builds are left out. */
  readonly builds: readonly BuildCount[];
}

export interface LogSummary {
  /** A stack trace and the traces of its causes count as one crash. */
  readonly crashes: number;
  readonly groupCount: number;
  /** How many crashes are in no group because `LIMITS.crashKinds` was reached. */
  readonly ungrouped: number;
  /** The largest first. */
  readonly groups: readonly CrashGroup[];
}
