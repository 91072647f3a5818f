import type { Build } from '../../app/artifacts/builds/build';
import type { Release } from '../../app/artifacts/releases/release';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { Failure, type Reason } from '../../app/base/failure';
import type { LocalEngine } from '../engine/local-engine';

/** What a path on the command line holds. */
export interface OpenedInput {
  /** Absolute. Pass it to `workspace.close` when done. */
  readonly path: string;
  /** One bundle or map, and not a folder or a zip. */
  readonly isFile: boolean;
  /** At least one. They include scripts with no map, and maps with no bundle. */
  readonly builds: readonly Build[];
  /** The files and folders in it that could not be read. */
  readonly skipped: readonly Reason[];
}

/** Opens a folder, zip, bundle or map. Throws a `Failure` if it is unreadable or has no builds. */
export async function openInput(engine: LocalEngine, typedPath: string): Promise<OpenedInput> {
  const { workspace } = engine;
  const path = engine.grant(typedPath);
  const { builds, skipped, pages } = await workspace.open(path);
  // Indexing leaves out a page with no map, but one that is named must get its own error.
  if (pages?.[0] === path)
    return { path, isFile: true, builds: [workspace.openFile(path)], skipped };
  if (builds.length > 0) return { path, isFile: builds[0]?.id === path, builds, skipped };
  workspace.close(path);
  const cause = skipped[0] ? ` that can be read. ${skipped[0].text}` : '.';
  throw new Failure('empty-folder', `${typedPath} has no scripts, style sheets or maps${cause}`);
}

/** The releases in an input, in order of name, each with only its builds from that input. */
export function releasesIn(workspace: Workspace, { builds }: OpenedInput): Release[] {
  const ids = new Set(builds.map(({ id }) => id));
  const releases = workspace.releases
    .list()
    .map(({ name, builds: all }) => ({ name, builds: all.filter(({ id }) => ids.has(id)) }))
    .filter((release) => release.builds.length > 0);
  // A page or an installed package's file is in no listed release.
  const [first] = builds;
  return releases.length > 0 || !first
    ? releases
    : [{ name: workspace.releaseOf(first).name, builds }];
}
