import { basename } from 'pathe';
import type { BuildSummary, OpenedPath, WorkspaceView } from '../../api/views';
import { readablePath } from '../../base/fetched-paths';
import { normaliseDebugId } from '../../maps/debug-id';
import type { Build } from '../builds/build';
import type { OpenBuilds, OpenReleases } from '../builds/open-builds';

/** A UUID, with or without its dashes. */
const DEBUG_ID = /[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}/i;

interface OpenedFiles extends Pick<OpenBuilds, 'roots' | 'catalog' | 'releases'> {
  readonly sourceFolders: ReadonlySet<string>;
}

function stateOf({ map, isBroken, bundlePath }: Build): BuildSummary['state'] {
  if (map.kind === 'missing') return 'no-map';
  if (isBroken) return 'broken';
  return bundlePath ? 'ready' : 'map-only';
}

function summarise(releases: OpenReleases, build: Build): BuildSummary {
  const { id, root, debugId } = build;
  const name =
    id === root ? basename(id) : id.slice(root.length).replace(/^!?\//, '').replace('!/', '/');
  return { id, name, release: releases.of(build).name, debugId, state: stateOf(build) };
}

/** Groups the fetched builds by the host that they came from. */
function fetchedPaths(releases: OpenReleases, builds: readonly Build[]): OpenedPath[] {
  const byName = builds
    .map((build) => ({ build, name: readablePath(build.id) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  return [...new Set(byName.map(({ build }) => build.root))].map((path) => ({
    path,
    name: `Fetched from ${basename(path)}`,
    builds: byName
      .filter(({ build }) => build.root === path)
      .map(({ build, name }) => ({
        ...summarise(releases, build),
        name: name.slice(name.indexOf('/') + 1),
      })),
    skipped: [],
    isListedElsewhere: false,
    isFetched: true,
  }));
}

export function viewOf({ roots, catalog, releases, sourceFolders }: OpenedFiles): WorkspaceView {
  const opened = [...roots].map(([path, { skipped, builds: found, shared }]) => {
    const builds = catalog.builds
      .filter(({ root }) => root === path)
      .map((build) => summarise(releases, build));
    return {
      path,
      name: basename(path),
      builds,
      unindexed: catalog.unindexed.pathsFrom(path),
      skipped,
      isListedElsewhere: builds.length === 0 && found.length > 0,
      ...(shared && { shared: shared.view }),
    };
  });
  return {
    opened: [...opened, ...fetchedPaths(releases, catalog.fetched)],
    sourceFolders: [...sourceFolders],
  };
}

/**
 * Finds a debug ID anywhere in `text`, and returns the IDs of the builds that have it. Null if the
 * text has no debug ID.
 */
export function findByDebugId(
  { catalog }: Pick<OpenBuilds, 'catalog'>,
  text: string,
): string[] | null {
  const debugId = normaliseDebugId(DEBUG_ID.exec(text)?.[0]);
  return debugId ? catalog.byDebugId(debugId).map(({ id }) => id) : null;
}
