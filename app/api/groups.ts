import type { Reason } from '../base/failure';
import type { LogTime, TimeKind } from '../reports/time/log-time';
import type { Explanation } from './explanation';
import type { KnownBug } from './known-bugs';
import type { BuildChoice, Match } from './report';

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

export type { LogTime };

/** Joins the names of releases that a crash matches equally well. */
export const TIE_SEPARATOR = ' or ';

export interface ReleaseCount {
  /** `2.4`, or `2.4 or 2.5` for crashes that match both equally well. */
  readonly name: string;
  readonly count: number;
}

/** When a set of crashes happened. Times are the `milliseconds` of a `LogTime`. */
export interface Timeline {
  readonly kind: TimeKind;
  readonly first: number;
  readonly last: number;
  /** How many crashes fell in each interval. A log and its groups have the same intervals. */
  readonly counts: readonly number[];
  readonly start: number;
  readonly interval: number;
  /** How many crashes have no time of this kind. */
  readonly untimed: number;
}

/** One crash of a group. */
export interface Occurrence {
  /** Its index among the group's kept crashes. */
  readonly index: number;
  /** Its place among all of the log's crashes, counted from 1. */
  readonly number: number;
  readonly time: LogTime | null;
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
  /** The nearest callers of `label` in the example, innermost first. */
  readonly calledFrom: readonly string[];
  /** The verdict for `place`. */
  readonly match: Match;
  /** The builds that `place` was found in, most common first. Doubted builds are left out. */
  readonly builds: readonly BuildCount[];
  /** The reasons for `match`. */
  readonly reasons: readonly Reason[];
  /** The ID and name of the example's bug. One bug may have several groups. */
  readonly bugId: string;
  readonly bugName: string | null;
  /** The `printedBugId` of the first crash of each kind in the group. */
  readonly printedBugIds: readonly string[];
  readonly explanation: Explanation | null;
  readonly known: KnownBug | null;
  /** Most common first. Crashes whose release is unknown or doubted are left out. */
  readonly releases: readonly ReleaseCount[];
  /** The latest release, if the bug is only in that one and there are crashes from earlier ones. */
  readonly newInRelease: string | null;
  /** The bug's crashes in the baseline. Null with no baseline, or where that cannot be told. */
  readonly baselineCount: number | null;
  readonly timeline: Timeline | null;
  /** How many of its crashes can be opened. */
  readonly keptCrashes: number;
}

/** How the groups of a log compare with those of an earlier one. */
export interface BaselineSummary {
  readonly crashes: number;
  /** Its crashes that were not traced to their source, and so may be any bug. */
  readonly unidentified: number;
  /** How many groups of the log it does not have. */
  readonly newGroups: number;
}

export interface LogSummary {
  /** A stack trace and the traces of its causes count as one crash. */
  readonly crashes: number;
  readonly groupCount: number;
  /** How many crashes are in no group because `LIMITS.crashKinds` was reached. */
  readonly ungrouped: number;
  /** The largest first. */
  readonly groups: readonly CrashGroup[];
  readonly releases: readonly ReleaseCount[];
  readonly timeline: Timeline | null;
  /** How many crashes no change to the app's code would fix. */
  readonly notAppCode: number;
  /** How many crashes are in a file that has no usable map. */
  readonly unresolved: number;
  /** How many crashes ran through a build that is in doubt. */
  readonly doubted: number;
  /** An example for each of the files whose builds are in doubt, most crashes first. */
  readonly doubtedBuilds: readonly BuildChoice[];
  readonly baseline: BaselineSummary | null;
  /** In an export of a filtered table: the filter that chose `groups`, in words. */
  readonly filter?: string;
}

/** The releases that crashes may be from, given the name of a `ReleaseCount`. */
export function candidatesOf(name: string): string[] {
  return name.split(TIE_SEPARATOR);
}

export function isAppCode({ explanation }: Pick<CrashGroup, 'explanation'>): boolean {
  return explanation?.isAppCode ?? true;
}

export function isNew({ newInRelease, baselineCount }: CrashGroup): boolean {
  return newInRelease !== null || baselineCount === 0;
}
