import type { MatchBasis } from '../../api/report';
import { attempt, unwrap } from '../../failure';
import { isRamModuleName, ramModuleLine } from '../../maps/dialects/metro';
import { groupBy } from '../../support/collections';
import { fileNameOf, lastPart, pathOf } from '../../text/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Build } from '../build';
import { pathsOf, sharedFolders } from '../names';

/** A generated file as a trace knows it. */
export interface Sought {
  readonly url: string | null;
  readonly debugId: string | null;
}

/** Builds that match a file equally well by name. */
export interface Tier {
  readonly basis: MatchBasis;
  readonly builds: readonly Build[];
}

const NATIVE_APP_BUNDLE = /\.(?:bundle|jsbundle|hbc)$/;

function byLongestPath(builds: readonly Build[], url: string, basis: MatchBasis): Tier[] {
  const wanted = pathOf(url);
  const byLength = groupBy(builds, (build) =>
    Math.max(...pathsOf(build).map((path) => sharedFolders(wanted, path))),
  );
  return [...byLength]
    .sort(([a], [b]) => b - a)
    .map(([, matching]) => ({ basis, builds: matching }));
}

function byName(workspace: Workspace, url: string | null): Tier[] {
  const { catalog } = workspace;
  const named = (pattern: RegExp): Build[] =>
    catalog.local.builds.filter((build) => pathsOf(build).some((path) => pattern.test(path)));
  // React Native prints no file for the frames of its one bundle.
  if (url === null) {
    return [
      {
        basis: 'no-file-name',
        builds: catalog.local.builds.length === 1 ? catalog.local.builds : named(NATIVE_APP_BUNDLE),
      },
    ];
  }
  // V8 makes up such a URL for a module that was compiled from bytes.
  if (url.startsWith('wasm://')) return [{ basis: 'no-file-name', builds: named(/\.wasm$/) }];
  const name = fileNameOf(url);
  const isRamBundle = (build: Build): boolean => {
    const line = attempt(() => ramModuleLine(unwrap(workspace.stageOf(build)).map, name));
    return line.ok && line.value !== null;
  };
  const exact = catalog.byName(name);
  return [
    ...byLongestPath(exact, url, 'path'),
    { basis: 'path', builds: catalog.byUrl(url) },
    ...byLongestPath(catalog.bySimilarName(name), url, 'similar-name'),
    {
      basis: 'path',
      builds:
        exact.length === 0 && isRamModuleName(name)
          ? named(NATIVE_APP_BUNDLE).filter(isRamBundle)
          : [],
    },
  ];
}

/** Every build that a file's name could mean, whatever its debug ID. */
export function namesakes(workspace: Workspace, { url }: Sought): Build[] {
  return byName(workspace, url).flatMap(({ builds }) => builds);
}

/** The builds that a file could be, best match first. A build with another debug ID cannot be it. */
export function candidateTiers(workspace: Workspace, { url, debugId }: Sought): Tier[] {
  const identified = debugId ? workspace.catalog.byDebugId(debugId) : [];
  if (identified.length > 0) return [{ basis: 'debug-id', builds: identified }];
  return byName(workspace, url)
    .map(({ basis, builds }) => ({
      basis,
      builds: builds.filter((build) => !debugId || !build.debugId),
    }))
    .filter(({ builds }) => builds.length > 0);
}

/** The report's debug ID, or else that of an open bundle of the file's name whose map is missing. */
export function wantedDebugId(workspace: Workspace, { url, debugId }: Sought): string | null {
  if (debugId || url === null) return debugId;
  const named = workspace.catalog.local.byName(fileNameOf(url));
  return named.find((build) => build.map.kind === 'missing' && build.debugId)?.debugId ?? null;
}

export function fileNameOfBuild(build: Build): string {
  return lastPart(build.generatedPath);
}
