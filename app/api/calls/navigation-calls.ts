import * as v from 'valibot';
import type { Position } from '../../position';
import type { Frame, SourceRef } from '../report';
import type { BuildDetails } from '../views';
import { build, index } from './arguments';
import { query } from './query';

/** Somewhere that a typed position may mean. */
export interface Place {
  /** Null for the generated file. */
  readonly source: SourceRef | null;
  readonly file: string;
  readonly position: Position;
  /** No column was typed. */
  readonly isWholeLine: boolean;
  /** `line 12, column 5` or `byte 0x1f4`. */
  readonly description: string;
  /** Why there is no such place. */
  readonly problem: string | null;
}

export interface SearchMatch {
  readonly position: Position;
  /** The match, and what is beside it on its line. All three are cut to fit a row. */
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

export interface SourceMatches {
  readonly source: SourceRef;
  readonly matches: readonly SearchMatch[];
}

/** What a search found in some of a build's sources. */
export interface SearchPage {
  readonly found: readonly SourceMatches[];
  /** How many of these sources have no text to search. */
  readonly withoutText: number;
  /** The `from` of the next page. Null after the last. */
  readonly next: number | null;
  /** How many sources the whole search covers. */
  readonly sources: number;
  readonly librariesLeftOut: number;
  /** There are more matches than `limit`. */
  readonly isCapped: boolean;
}

export const NAVIGATION_REQUESTS = {
  describeBuild: v.object({ build }),
  listSources: v.object({ build }),
  /** `source` is the one on screen, which a bare line may mean. */
  findPlaces: v.object({ build, source: v.nullable(v.string()), text: v.string() }),
  /** Where the first mapping on a line starts, else the line itself. A null `source` is the bundle. */
  startOfLine: v.object({ build, source: v.nullable(v.string()), line: index }),
  /** One printed frame, in whichever open build it belongs to. Inlining makes several of it. */
  findFrames: v.object({ text: v.string() }),
  /** Cancels any search that is still under way. */
  searchSources: v.object({ build, query, withLibraries: v.boolean(), from: index, limit: index }),
};

export interface NavigationReplies {
  describeBuild: BuildDetails;
  listSources: readonly SourceRef[];
  findPlaces: readonly Place[];
  startOfLine: Position;
  findFrames: readonly Frame[];
  searchSources: SearchPage;
}
