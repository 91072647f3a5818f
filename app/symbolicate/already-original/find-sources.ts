import type { MatchBasis } from '../../api/report';
import type { Build } from '../../artifacts/builds/build';
import { isBundleName, isPageName } from '../../artifacts/builds/file-kinds';
import { pathsOf, sharedTrailingFolders } from '../../artifacts/builds/names';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { buildsWithSource, listsSource } from '../../artifacts/builds/source-index';
import { compareVersions } from '../../artifacts/builds/versions';
import { highestScoring } from '../../base/support/search';
import { lastPart } from '../../base/text/paths';
import { isByteOffset } from '../../reports/frame-position';
import type { FileBuild } from '../choice/choose-builds';
import { matchSources, plainPath, type SourceMatch } from './match-source';

/**
 * Webpack's `eval` builds name a module after its source, as `webpack-internal:///./cart.js` or
 * `webpack:///./cart.js?`, but their positions are in the compiled code.
 */
const COMPILED_MODULE = /^webpack-internal:|^webpack:.*\?$/;
/** Only maps have such URLs: `webpack://shop/src/cart.js`, `turbopack:///[project]/cart.js`. */
const SOURCE_URL = /^(?:webpack|turbopack|rollup|ng):\/\//;
/** A path on disk, such as `/app/node_modules/next/dist/server/next.js`. */
const INSTALLED_SCRIPT = /^(?:file:|\/|[a-z]:[/\\]).*node_modules[/\\].*\.[cm]?js$/i;
/** A frame with a greater column is taken to be in minified code. */
const MAX_SOURCE_COLUMN = 500;
const CERTAIN_BASES: ReadonlySet<MatchBasis> = new Set(['override', 'debug-id', 'path']);
const VERSION_SCORES = { same: 1, unknown: 0, different: -1 };

/**
 * Whether a build was matched to the file without guessing, and the frames do not contradict it.
 */
function hasCertainBuild(choice: FileBuild): boolean {
  return (
    choice.kind === 'chosen' && CERTAIN_BASES.has(choice.winner.basis) && choice.misfit !== 'trace'
  );
}

function mayBeOriginal({ url, debugId, frames }: FileBuild): boolean {
  if (url === null || debugId !== null || COMPILED_MODULE.test(url)) return false;
  return frames.every((raw) => !isByteOffset(raw) && (raw.column ?? 0) <= MAX_SOURCE_COLUMN);
}

/**
 * Whether a URL can only be a source, not a bundle or a page: `cart.ts`, `webpack:///src/cart.js`.
 */
function isSourceUrl(url: string): boolean {
  const path = plainPath(url);
  return SOURCE_URL.test(url) || (/\.\w+$/.test(path) && !isBundleName(path) && !isPageName(path));
}

/**
 * The builds whose sources may include a file. If the trace has a frame in an open bundle, an
 * unknown script is probably third-party, so no further maps are read for it.
 */
function buildsToSearch(
  openBuilds: OpenBuilds,
  choice: FileBuild,
  all: readonly FileBuild[],
): Build[] {
  const url = choice.url ?? '';
  const name = lastPart(plainPath(url));
  const used = all.flatMap((each) => (each.kind === 'chosen' ? each.winner.build : []));
  const isSearched = isSourceUrl(url) || !all.some(hasCertainBuild);
  const listing = isSearched ? buildsWithSource(openBuilds, name) : [];
  const mayBePackageSource =
    isSourceUrl(url) || (choice.kind === 'missing' && plainPath(url).includes('/src/'));
  const installed = mayBePackageSource ? openBuilds.catalog.unindexed.mapsOfPackage(url) : [];
  const inPackage = installed.filter((build) => listsSource(openBuilds, build, name));
  return [...new Set([...used, ...listing, ...inPackage])];
}

function countMapped({ positions }: SourceMatch): number {
  return positions().filter(({ isMapped }) => isMapped).length;
}

/** Whether the frames' path identifies the source, rather than a bundle with the same file name. */
function isNamedClearly(choice: FileBuild, { folders }: SourceMatch): boolean {
  const url = choice.url ?? '';
  const [sameName] = choice.ranking.leaders;
  const ofBundle = sameName
    ? pathsOf(sameName.build).map((path) => sharedTrailingFolders(plainPath(url), path))
    : [];
  return isSourceUrl(url) || folders > Math.max(0, ...ofBundle);
}

/**
 * Whether to accept a source as the file of some frames. If only the file name matches, the frames'
 * positions must be mapped. `mapped` are the builds that other files in the trace were matched to.
 */
function isConvincing(choice: FileBuild, match: SourceMatch, mapped: ReadonlySet<Build>): boolean {
  // Node runs a package's script from where it is installed, even if a bundle has a copy of it.
  if (INSTALLED_SCRIPT.test(choice.url ?? '') && countMapped(match) === 0) return false;
  if (isNamedClearly(choice, match)) return true;
  // A build has that name but cannot be read. Reject the source, so that the user sees that error.
  if (choice.kind === 'missing' && choice.ranking.leaders.length > 0) return false;
  const hasOtherFiles = mapped.has(match.build);
  if (choice.kind === 'missing') return hasOtherFiles || countMapped(match) > 0;
  return (
    (hasOtherFiles || !hasCertainBuild(choice)) && countMapped(match) === match.positions().length
  );
}

/**
 * For each file whose frames are already original, its best matching sources. Files that are
 * bundles, or unknown, are left out.
 */
export function findSources(
  openBuilds: OpenBuilds,
  choices: readonly FileBuild[],
): Map<FileBuild, SourceMatch[]> {
  const found = choices.filter(mayBeOriginal).map((choice) => ({
    choice,
    matches: buildsToSearch(openBuilds, choice, choices).flatMap((build) =>
      matchSources(openBuilds, build, choice.url ?? '', choice.frames),
    ),
  }));
  const convincing = (mapped: ReadonlySet<Build>) =>
    found.map(({ choice, matches }) => ({
      choice,
      matches: matches.filter((match) => isConvincing(choice, match, mapped)),
    }));
  // If one file is clearly a source, the trace was mapped, so its other files need less evidence.
  const clearMatches = convincing(new Set()).flatMap(({ matches }) => matches);
  const mappedIn = (build: Build): number =>
    clearMatches.reduce((sum, match) => sum + (match.build === build ? countMapped(match) : 0), 0);

  const sources = new Map<FileBuild, SourceMatch[]>();
  for (const { choice, matches } of convincing(new Set(clearMatches.map(({ build }) => build)))) {
    const scores: Array<(match: SourceMatch) => number> = [
      ({ folders }) => folders,
      ({ build }) => VERSION_SCORES[compareVersions(openBuilds, choice, build)],
      ({ positions }) => positions().filter(({ exists }) => exists).length,
      countMapped,
      ({ build }) => mappedIn(build),
    ];
    // Each score breaks the ties that the scores before it leave.
    const best = scores.reduce((remaining, score) => highestScoring(remaining, score), matches);
    if (best.length > 0) sources.set(choice, best);
  }
  return sources;
}

/** A bundle with the same name as the source, if the frames could be in that bundle instead. */
export function rivalBundle(choice: FileBuild, match: SourceMatch): Build | null {
  if (choice.kind === 'missing' || isNamedClearly(choice, match)) return null;
  const text = choice.stage.text();
  const hasAll = match
    .positions()
    .every(({ position }) =>
      text ? text.peek(position, 0) !== null : choice.stage.map.firstMappingFrom(position) !== null,
    );
  return hasAll ? choice.winner.build : null;
}
