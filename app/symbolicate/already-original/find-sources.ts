import type { MatchBasis } from '../../api/report';
import type { Build } from '../../artifacts/builds/build';
import { isBundleName, isPageName } from '../../artifacts/builds/file-kinds';
import { pathsOf, sharedFolders } from '../../artifacts/builds/names';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { buildsWithSource, listsSource } from '../../artifacts/builds/source-index';
import { compareVersions } from '../../artifacts/builds/versions';
import { highest } from '../../base/support/search';
import { lastPart } from '../../base/text/paths';
import { isByteOffset } from '../../reports/frame-position';
import type { FileBuild } from '../choice/choose-builds';
import { matchSources, plainPath, type SourceMatch } from './match-source';

/** Webpack's `eval` builds name a module after its source, and count positions in the compiled code. */
const COMPILED_MODULE = /^webpack-internal:|^webpack:.*\?$/;
/** Only maps have such URLs: `webpack://shop/src/cart.js`, `turbopack:///[project]/cart.js`. */
const SOURCE_URL = /^(?:webpack|turbopack|rollup|ng):\/\//;
/** A path on disk, such as `/app/node_modules/next/dist/server/next.js`. */
const INSTALLED_SCRIPT = /^(?:file:|\/|[a-z]:[/\\]).*node_modules[/\\].*\.[cm]?js$/i;
/** People seldom write longer lines, and minifiers seldom shorter ones. */
const MAX_SOURCE_COLUMN = 500;
const SURE_BASES: ReadonlySet<MatchBasis> = new Set(['override', 'debug-id', 'path']);
const VERSION_SCORES = { same: 1, unknown: 0, different: -1 };

/** A build answers for the file with no guessing, and the frames do not speak against it. */
function isSettled(choice: FileBuild): boolean {
  return (
    choice.kind === 'chosen' && SURE_BASES.has(choice.winner.basis) && choice.misfit !== 'trace'
  );
}

function mayBeOriginal({ url, debugId, frames }: FileBuild): boolean {
  if (url === null || debugId !== null || COMPILED_MODULE.test(url)) return false;
  return frames.every((raw) => !isByteOffset(raw) && (raw.column ?? 0) <= MAX_SOURCE_COLUMN);
}

/** No bundle or page is called so: `cart.ts`, `Cart.vue`, `webpack:///src/cart.js`. */
function isSourceUrl(url: string): boolean {
  const path = plainPath(url);
  return SOURCE_URL.test(url) || (/\.\w+$/.test(path) && !isBundleName(path) && !isPageName(path));
}

/** In a trace that ran an open bundle, an unknown script is somebody else's, and no other map is read for it. */
function buildsToSearch(
  openBuilds: OpenBuilds,
  choice: FileBuild,
  all: readonly FileBuild[],
): Build[] {
  const url = choice.url ?? '';
  const name = lastPart(plainPath(url));
  const used = all.flatMap((each) => (each.kind === 'chosen' ? each.winner.build : []));
  const isSearched = isSourceUrl(url) || !all.some(isSettled);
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

/** The frames' path says that they are in the source, and not in a bundle of the same file name. */
function isNamedClearly(choice: FileBuild, { folders }: SourceMatch): boolean {
  const url = choice.url ?? '';
  const [namesake] = choice.ranking.leaders;
  const ofBundle = namesake
    ? pathsOf(namesake.build).map((path) => sharedFolders(plainPath(url), path))
    : [];
  return isSourceUrl(url) || folders > Math.max(0, ...ofBundle);
}

/** With only a file name to go by, the positions must be ones that the map leads to. */
function isConvincing(choice: FileBuild, match: SourceMatch, mapped: ReadonlySet<Build>): boolean {
  // Node runs a package's script from where it is installed, even if a bundle has a copy of it.
  if (INSTALLED_SCRIPT.test(choice.url ?? '') && countMapped(match) === 0) return false;
  if (isNamedClearly(choice, match)) return true;
  // A build has that name and cannot be read. That is to be said, and not passed over.
  if (choice.kind === 'missing' && choice.ranking.leaders.length > 0) return false;
  const hasOtherFiles = mapped.has(match.build);
  if (choice.kind === 'missing') return hasOtherFiles || countMapped(match) > 0;
  return (hasOtherFiles || !isSettled(choice)) && countMapped(match) === match.positions().length;
}

/** By file: the sources that its frames may be in, all equally likely. The others are bundles or unknown. */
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
  // One mapped file shows that the trace was mapped, which speaks for its other files too.
  const sure = convincing(new Set()).flatMap(({ matches }) => matches);
  const mappedIn = (build: Build): number =>
    sure.reduce((sum, match) => sum + (match.build === build ? countMapped(match) : 0), 0);

  const sources = new Map<FileBuild, SourceMatch[]>();
  for (const { choice, matches } of convincing(new Set(sure.map(({ build }) => build)))) {
    const scores: Array<(match: SourceMatch) => number> = [
      ({ folders }) => folders,
      ({ build }) => VERSION_SCORES[compareVersions(openBuilds, choice, build)],
      ({ positions }) => positions().filter(({ exists }) => exists).length,
      countMapped,
      ({ build }) => mappedIn(build),
    ];
    const best = scores.reduce((left, score) => highest(left, score), matches);
    if (best.length > 0) sources.set(choice, best);
  }
  return sources;
}

/** The bundle that shares its name with the source, where the frames could be in that instead. */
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
