import * as v from 'valibot';
import type { Reason } from '../base/failure';
import { KEPT } from '../base/limits';

export const BUG_STATES = ['open', 'fixed', 'ignored'] as const;
export type BugState = (typeof BUG_STATES)[number];

/** The earlier times that a bug was seen. */
export interface Sightings {
  readonly count: number;
  /** ISO timestamps. */
  readonly first: string;
  readonly last: string;
  readonly releases: readonly string[];
}

/** What the history and the team's file say about the bug of a crash. */
export interface KnownBug {
  readonly id: string;
  readonly state: BugState;
  readonly note: string;
  readonly ticket: string;
  /** It was marked fixed, and this crash is from a release that should have the fix. */
  readonly isRegression: boolean;
  readonly seen: Sightings | null;
  /** All of the above, in sentences for people. */
  readonly sentences: readonly string[];
}

/** A `printed` ID is made from the trace's own text, because no map gave a trusted answer. */
export const ID_PREFIXES = { source: 'bug-', printed: 'raw-' } as const;

export const BUG_ID = v.pipe(v.string(), v.regex(/^[a-z]+-[\da-f]{10}$/, 'it is not a bug ID'));

const shortText = v.pipe(v.string(), v.maxLength(KEPT.messageCharacters));

/** What a person may change about a bug. */
export const BUG_EDIT = v.object({
  id: BUG_ID,
  title: v.optional(shortText),
  state: v.optional(v.picklist(BUG_STATES)),
  ticket: v.optional(shortText),
  note: v.optional(v.pipe(v.string(), v.maxLength(KEPT.noteCharacters))),
  fixedIn: v.optional(shortText),
  failedOn: v.optional(v.string()),
  brokenIn: v.optional(v.array(shortText)),
  mergedFrom: v.optional(v.array(BUG_ID)),
});

export type BugEdit = v.InferOutput<typeof BUG_EDIT>;

/** One line of a known bugs file. Texts are empty where it has none. */
export interface BugRecord {
  readonly id: string;
  readonly title: string;
  readonly state: BugState;
  readonly ticket: string;
  readonly note: string;
  /** The first release that has the fix. */
  readonly fixedIn: string;
  /** The releases that it had been seen in when it was marked fixed. */
  readonly brokenIn: readonly string[];
  /** The property that the crash failed on, when the bug was recorded. */
  readonly failedOn: string;
  /** The `raw-` IDs whose tickets and notes it already holds. */
  readonly mergedFrom: readonly string[];
}

/** The bug of one crash, or of one group in a log. */
export interface BugQuery {
  readonly id: string;
  /** The `raw-` IDs that its crashes have where their release is not open. */
  readonly printedIds?: readonly string[];
  /** The releases that it crashed in. Doubted ones are left out. */
  readonly releases: readonly string[];
  /** It crashed in one of `releases`, and which one is not known. */
  readonly isTie?: boolean;
  /** What to call it in History and in the known bugs file. */
  readonly title?: string;
  readonly message?: string;
}

/** Null if nothing is known about the bug. */
export type LookUpBug = (bug: BugQuery) => KnownBug | null;

/** The history's record of one bug. */
export interface SeenBug {
  readonly id: string;
  /** As in `BugQuery`. */
  readonly printedIds: readonly string[];
  readonly title: string;
  readonly message: string;
  readonly all: Sightings;
  /** Without the report on screen. */
  readonly others: Sightings | null;
  /** Every release that it may have been seen in, with ties taken apart. */
  readonly releases: readonly string[];
  /** The saved reports whose only crash is this bug, newest first. */
  readonly reports: readonly string[];
}

export interface KnownBugsView {
  /** The team's file, if one was chosen. Otherwise notes stay in Mapscope's own folder. */
  readonly file: string | null;
  /** Why the notes could not be read. */
  readonly problem: Reason | null;
  readonly records: readonly BugRecord[];
  readonly seen: readonly SeenBug[];
}
