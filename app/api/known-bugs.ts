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
