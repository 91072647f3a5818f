import { groupBy } from '../base/support/collections';
import { WEBPACK_PREFIX } from '../base/text/paths';
import { generatedKindOf } from './generated-sources';

// Recognises package sources whose paths do not contain `node_modules`.
// With webpack, Next.js merges each package's own map into the bundle's without resolving its
// paths. node_modules/next/dist/client/link.js then appears as
// `webpack://_N_E/../../src/client/link.tsx`, and is not in `ignoreList`. The user's own code in a
// parent folder of the app looks the same, so a source counts as a package's only if one of the
// rules below applies. The app's `./src/` never does.

/** The package that a source belongs to. Paths lack the name, so only Next.js is recognised. */
export type UnresolvedPackage = 'next' | 'unnamed';

/** A source with a path like `../../src/client/link.tsx`. */
interface ParentSource {
  readonly reference: string;
  /** The path from `src/` on. */
  readonly path: string;
  /** How many `../` come before `path`. */
  readonly levels: number;
  /** How many folders `path` has, including `src`. */
  readonly depth: number;
}

const PARENT_SRC_PATH = /^((?:\.\.\/)+)(src\/[^?]*)/;
/** A source name that shows that Next.js made the build. `_N_E` is its name in webpack. */
const NEXT_BUILD = /^webpack:\/\/_N_E\/|[/"]next\/dist\//;
/** A lower-case path in one of the top folders of Next's own `src/`. */
const NEXT_FOLDER = /^src\/(?:client|server|shared|lib|pages|build)\/[a-z\d_./-]+$/;
/**
 * Files directly in `src/client/` or `src/server/`, such as `src/client/cart.tsx`. Apps often have
 * these too, so being in a chunk of packages is not enough evidence. Next's `index.tsx` and
 * `router.ts` are exempt.
 */
const LIKELY_USER_PATH = /^src\/(?:client|server)\/(?!(?:index\.tsx|router\.ts)$)[^/]+$/;
/** An app is unlikely to import from a `src` folder this many levels above it. */
const MIN_UNLIKELY_LEVELS = 4;

/** Path prefixes of Next's own files that an app is unlikely to share. */
const NEXT_PATHS = Object.entries({
  'src/client/': `add-base-path add-locale app-bootstrap app-build-id app-call-server app-dir/ app-find-
    app-globals app-index app-link-gc app-next app-webpack asset-prefix assign-location
    concurrent-call-server detect-domain-locale flight-data- form-shared get-domain-locale
    has-base-path head-manager image-component legacy/image lib/javascript-url link.tsx
    navigation-build-id next.ts normalize-locale-path normalize-trailing-slash page-loader
    performance-relayer react-client-callbacks/ register-deployment-id remove-base-path remove-locale
    request-idle-callback resolve-href route-announcer route-loader route-params script.tsx
    sequential-call-server set-attributes-from-props trusted-types use-image-config use-intersection
    use-merged-ref webpack.ts with-router`,
  'src/client/components/': `app-router bailout-to- client-page client-segment forbidden.ts handle-isr-
    hooks-server-context is-next-router-error layout-router navigation.react-server navigation.ts
    navigation-untracked not-found-boundary not-found.ts readonly-url-search-params redirect-boundary
    redirect-error redirect-status-code redirect.ts render-from-template- server-async-storage
    static-generation- unauthorized.ts unrecognized-action-error unstable-rethrow`,
  'src/server/':
    'app-render/ dynamic-rendering- route-modules/ request/search-params lib/patch-fetch',
  'src/shared/': 'lib/',
  'src/lib/': 'format-server-error framework/boundary- metadata/generate/',
  'src/pages/': '_app.tsx _error.tsx _document.tsx',
}).flatMap(([folder, starts]) => starts.split(/\s+/).map((start) => folder + start));

function asParentSource(reference: string): ParentSource | null {
  if (!WEBPACK_PREFIX.test(reference)) return null;
  const [, climb, path] = PARENT_SRC_PATH.exec(reference.replace(WEBPACK_PREFIX, '')) ?? [];
  if (!climb || !path) return null;
  return { reference, path, levels: climb.length / 3, depth: path.split('/').length - 1 };
}

/** Whether the name has the form of an unresolved package source. */
export function mayBeUnresolved(reference: string): boolean {
  return asParentSource(reference) !== null;
}

/** Whether the other files are all in `node_modules`. webpack puts packages in their own chunks. */
function holdsOnlyPackages(references: readonly string[]): boolean {
  const files = references.filter((name) => !mayBeUnresolved(name) && !generatedKindOf(name));
  return files.length > 0 && files.every((name) => name.includes('/node_modules/'));
}

/** Next's `dist/` mirrors its `src/`, so each of its paths has as many `../` as it has folders. */
function isNextSource({ path, levels, depth }: ParentSource, isInPackageChunk: boolean): boolean {
  if (levels !== depth || !NEXT_FOLDER.test(path)) return false;
  return (
    levels >= MIN_UNLIKELY_LEVELS ||
    NEXT_PATHS.some((start) => path.startsWith(start)) ||
    (isInPackageChunk && !LIKELY_USER_PATH.test(path))
  );
}

/**
 * Finds sources that reach the same folder through different numbers of `../`, such as
 * `../../../src/internal/a.ts` and `../../../../src/internal/util/b.ts`. A real folder is always
 * the same number of levels up, so these paths must each be relative to a package's compiled file.
 */
function withVaryingLevels(sources: readonly ParentSource[]): ParentSource[] {
  const groupKey = ({ path, levels, depth }: ParentSource): string =>
    `${levels - depth} ${path.split('/', 2).join('/')}`;
  return [...groupBy(sources, groupKey).values()]
    .filter((group) => group.some(({ levels }) => levels !== group[0].levels))
    .flat();
}

/**
 * Finds files such as a package's `../../src/index.ts`, which `withVaryingLevels` misses because
 * they are in no subfolder. They count if they lack embedded text like the package's other sources,
 * and have the same `levels - depth`. This applies only to a map that embeds the text of some
 * source.
 */
function withoutTextNearPackages(
  sources: readonly ParentSource[],
  inPackages: readonly ParentSource[],
  withText: ReadonlySet<string>,
): ParentSource[] {
  const lacksText = ({ reference }: ParentSource): boolean => !withText.has(reference);
  const offsets = new Set(inPackages.filter(lacksText).map(({ levels, depth }) => levels - depth));
  return withText.size === 0
    ? []
    : sources.filter((source) => lacksText(source) && offsets.has(source.levels - source.depth));
}

/** Finds the sources of one map that belong to a package although their paths do not show it. */
export function findUnresolvedSources(
  sources: ReadonlyArray<{ readonly reference: string | null; readonly hasEmbeddedText: boolean }>,
): Map<string, UnresolvedPackage> {
  const references = sources.flatMap(({ reference }) => reference ?? []);
  const withText = new Set(
    sources.filter((source) => source.hasEmbeddedText).flatMap(({ reference }) => reference || []),
  );
  const parentSources = references.flatMap((reference) => asParentSource(reference) ?? []);
  const isNextBuild = references.some((reference) => NEXT_BUILD.test(reference));
  const isPackageChunk = isNextBuild && holdsOnlyPackages(references);
  const owners = new Map<string, UnresolvedPackage>();
  for (const source of isNextBuild ? parentSources : []) {
    if (isNextSource(source, isPackageChunk)) owners.set(source.reference, 'next');
  }
  const rest = parentSources.filter(({ reference }) => !owners.has(reference));
  const inPackageChunk = rest.filter(({ path }) => isPackageChunk && !LIKELY_USER_PATH.test(path));
  const inPackages = [...withVaryingLevels(rest), ...inPackageChunk];
  for (const { reference } of [
    ...inPackages,
    ...withoutTextNearPackages(rest, inPackages, withText),
  ]) {
    owners.set(reference, 'unnamed');
  }
  return owners;
}
