import type { Match } from './report';

export interface BuildCount {
  readonly name: string;
  readonly debugId: string | null;
  readonly count: number;
}

export interface MessageCount {
  /** The first of those that differ only in their numbers. */
  readonly text: string;
  readonly count: number;
}

/** The crashes of a log that are one bug. */
export interface Group {
  /** Made from the functions that tell it apart, so a bug mostly has the same one in another log. */
  readonly id: string;
  readonly count: number;
  /** That of its example. */
  readonly message: string;
  /** Its commonest few. Unlike ones from one engine may be a sign of a second bug in the same place. */
  readonly messages: readonly MessageCount[];
  /** The function where it crashed, and the place there: the original one, if that is known. */
  readonly label: string;
  readonly place: string;
  /** The verdict on that place. */
  readonly match: Match;
  /** The builds that hold the place, the commonest first. One that is in doubt is not counted. */
  readonly builds: readonly BuildCount[];
}

export interface LogSummary {
  /** A trace with its causes is one crash. */
  readonly crashes: number;
  readonly groupCount: number;
  /** The crashes that came after the limit of kinds was reached, and so are in no group. */
  readonly ungrouped: number;
  /** The largest first. */
  readonly groups: readonly Group[];
}
