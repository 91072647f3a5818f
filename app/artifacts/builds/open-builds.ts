import type { Result } from '../../base/failure';
import type { Files, Ports } from '../../base/ports';
import type { SourceParser } from '../../base/syntax/source-parser';
import type { GeneratedText } from '../../base/text/peek';
import type { Stage } from '../lookup/stage';
import type { Fetcher } from '../remote/fetcher';
import type { Build } from './build';
import type { Catalog } from './catalog';
import type { Discovery } from './discovery/discover';

// The parts of a workspace that other code asks for. None of them can open, close or fetch anything.

/** Reads the files of a build that the caller already has. */
export interface BuildReader {
  readonly files: Files;
  readonly packageFiles: Ports['packageFiles'];
  readonly parser: SourceParser;
  /** Null where the build has no bundle, or that is not text. */
  bundleOf(build: Build): GeneratedText | null;
  stageOf(build: Build): Result<Stage>;
}

/** Also lists the builds, and names them. */
export interface OpenBuilds extends BuildReader {
  readonly catalog: Catalog;
  /** What was found in each opened path. */
  readonly roots: ReadonlyMap<string, Discovery>;
  /** Says what was fetched, and why something was not. Null while offline. */
  readonly fetcher: Pick<Fetcher, 'builds' | 'explain'> | null;
  nameOf(build: Build): string;
}

/** Finds a build, or a step in its chain of maps, by the ID that an answer or the window has for it. */
export interface StageFinder {
  buildById(id: string): Build;
  stageById(id: string): Stage;
}
