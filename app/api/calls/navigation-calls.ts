import * as v from 'valibot';
import type { Position } from '../../base/position';
import type { Frame, SourceRef } from '../report';
import type { ReleaseSize } from '../sizes';
import { build, index } from './arguments';
import { query } from './query';

/** One location that a position typed by the user may refer to. */
export interface FoundLocation {
  readonly build: string;
  /** Null for the generated file. */
  readonly source: SourceRef | null;
  readonly file: string;
  readonly position: Position;
  /** No column was typed. */
  readonly isWholeLine: boolean;
  /** `line 12, column 5` or `byte 0x1f4`. */
  readonly description: string;
  /** Why the position does not exist in this file, or null if it does. */
  readonly problem: string | null;
}

/** A source, with the first chunk of a release that holds it. */
export interface ChunkSource {
  readonly build: string;
  readonly source: SourceRef;
}

/** The open builds of one release, and their sources. The requested build comes first. */
export interface Release {
  readonly chunks: readonly string[];
  /** How many more chunks there are, with no usable map. */
  readonly withoutMap: number;
  readonly sources: readonly ChunkSource[];
}

export interface SearchMatch {
  readonly position: Position;
  /** The matched text, with the text before and after it on its line, each cut to fit one row. */
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

export interface SourceMatches extends ChunkSource {
  readonly matches: readonly SearchMatch[];
}

/** What a search found in some of a release's sources. */
export interface SearchPage extends Omit<Release, 'sources'> {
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
  entryOf: v.object({ build }),
  listSources: v.object({ build }),
  listRelease: v.object({ build }),
  measureRelease: v.object({ build }),
  /** `source` is the source on screen, which a line number with no file name may refer to. */
  findPlaces: v.object({ build, source: v.nullable(v.string()), text: v.string() }),
  /** The position of a line's first mapping, or else its start. A null `source` is the bundle. */
  startOfLine: v.object({ build, source: v.nullable(v.string()), line: index }),
  /** Symbolicates one frame against all open builds. Inlined calls give several frames. */
  findFrames: v.object({ text: v.string() }),
  /** Searches the build's whole release. Cancels any search that is still running. */
  searchSources: v.object({ build, query, withLibraries: v.boolean(), from: index, limit: index }),
};

export interface NavigationReplies {
  entryOf: Position;
  listSources: readonly SourceRef[];
  listRelease: Release;
  measureRelease: ReleaseSize;
  findPlaces: readonly FoundLocation[];
  startOfLine: Position;
  findFrames: readonly Frame[];
  searchSources: SearchPage;
}
