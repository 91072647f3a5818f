import type { Result } from '../../base/failure';
import type { Files, Ports } from '../../base/ports';
import type { SourceParser } from '../../base/syntax/source-parser';
import type { GeneratedText } from '../../base/text/peek';
import type { Stage } from '../lookup/stage';
import type { Release } from '../releases/release';
import type { Fetcher } from '../remote/fetcher';
import type { Build } from './build';
import type { Catalog } from './catalog';
import type { Discovery } from './discovery/discover';

// Narrow views of a workspace, so that a function takes only what it needs. None of them can open,
// close or fetch anything.

/** Reads the files of a build that the caller already has. */
export interface BuildReader {
  readonly files: Files;
  readonly packageFiles: Ports['packageFiles'];
  readonly parser: SourceParser;
  /** Null if the build has no bundle, or the bundle is not text. */
  bundleOf(build: Build): GeneratedText | null;
  stageOf(build: Build): Result<Stage>;
}

export interface OpenReleases {
  /** Every open release, in order of name. Pages and installed packages are not listed. */
  list(): Release[];
  of(build: Build): Release;
  /** As `of`, but a folder that holds several releases because it was never emptied stays whole. */
  wholeFolderOf(build: Build): Release;
}

/** Also lists the open builds, and gives their display names. */
export interface OpenBuilds extends BuildReader {
  readonly catalog: Catalog;
  /** What was found in each opened path. */
  readonly roots: ReadonlyMap<string, Discovery>;
  /** What was fetched, and why a fetch failed. Null while offline. */
  readonly fetcher: Pick<Fetcher, 'builds' | 'explain'> | null;
  readonly releases: OpenReleases;
  nameOf(build: Build): string;
  releaseOf(build: Build): Release;
}

/** Finds a build, or a later stage in its chain of maps, by ID. */
export interface StageFinder {
  buildById(id: string): Build;
  stageById(id: string): Stage;
}
