import { groupBy } from '../base/support/collections';
import { WEBPACK_PREFIX } from '../base/text/paths';
import { generatedKindOf } from './generated-sources';

// Under webpack, Next.js takes in each package's own map and leaves its paths unresolved. So
// node_modules/next/dist/client/link.js comes out as `webpack://_N_E/../../src/client/link.tsx`, and
// is not in `ignoreList`. A folder above the user's app is written the same way, so a source counts
// as a package's only on evidence. The app's own `./src/` never does.

/** The package that a source is from. Its path does not say, so only Next.js can be named. */
export type UnresolvedOwner = 'next' | 'unnamed';

interface Outside {
  readonly reference: string;
  /** From `src/` on. */
  readonly path: string;
  /** How many `../` stand before it. */
  readonly levels: number;
  /** How many folders it has, `src` included. */
  readonly depth: number;
}

const OUTSIDE = /^((?:\.\.\/)+)(src\/[^?]*)/;
const NEXT_BUILD = /^webpack:\/\/_N_E\/|[/"]next\/dist\//;
const NEXT_FOLDER = /^src\/(?:client|server|shared|lib|pages|build)\/[a-z\d_./-]+$/;
/** Where a user's files are likeliest to have a path like Next's, so that the name must decide. */
const LIKELY_USER_PATH = /^src\/(?:client|server)\/(?!(?:index\.tsx|router\.ts)$)[^/]+$/;
/** No app lies this far below a `src` folder that it imports from. */
const MIN_UNLIKELY_LEVELS = 4;

/** How the paths of Next's own files start, where an app is unlikely to have the same. */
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

function asOutside(reference: string): Outside | null {
  if (!WEBPACK_PREFIX.test(reference)) return null;
  const [, climb, path] = OUTSIDE.exec(reference.replace(WEBPACK_PREFIX, '')) ?? [];
  if (!climb || !path) return null;
  return { reference, path, levels: climb.length / 3, depth: path.split('/').length - 1 };
}

/** Whether its name alone may be a package's. */
export function mayBeUnresolved(reference: string): boolean {
  return asOutside(reference) !== null;
}

/** webpack keeps packages in chunks of their own, where it can. */
function holdsOnlyPackages(references: readonly string[]): boolean {
  const files = references.filter((name) => !mayBeUnresolved(name) && !generatedKindOf(name));
  return files.length > 0 && files.every((name) => name.includes('/node_modules/'));
}

/** Next's `dist/` mirrors its `src/`, so each path climbs as far as it then descends. */
function isNextSource({ path, levels, depth }: Outside, isInPackageChunk: boolean): boolean {
  if (levels !== depth || !NEXT_FOLDER.test(path)) return false;
  return (
    levels >= MIN_UNLIKELY_LEVELS ||
    NEXT_PATHS.some((start) => path.startsWith(start)) ||
    (isInPackageChunk && !LIKELY_USER_PATH.test(path))
  );
}

/**
 * A real folder lies at one distance. With `../../../src/internal/a.ts` beside
 * `../../../../src/internal/util/b.ts`, each path is from its own compiled file.
 */
function atSeveralDistances(sources: readonly Outside[]): Outside[] {
  const folderOf = ({ path, levels, depth }: Outside): string =>
    `${levels - depth} ${path.split('/', 2).join('/')}`;
  return [...groupBy(sources, folderOf).values()]
    .filter((group) => group.some(({ levels }) => levels !== group[0].levels))
    .flat();
}

/** A package's `../../src/index.ts` has no folder to show several distances. It lacks its text like the rest. */
function besidePackages(
  sources: readonly Outside[],
  inPackages: readonly Outside[],
  withText: ReadonlySet<string>,
): Outside[] {
  const lacksText = ({ reference }: Outside): boolean => !withText.has(reference);
  const offsets = new Set(inPackages.filter(lacksText).map(({ levels, depth }) => levels - depth));
  return withText.size === 0
    ? []
    : sources.filter((source) => lacksText(source) && offsets.has(source.levels - source.depth));
}

/** Finds the sources of one map that are a package's, though their names do not say so. */
export function findUnresolvedSources(
  sources: ReadonlyArray<{ readonly reference: string | null; readonly hasEmbeddedText: boolean }>,
): Map<string, UnresolvedOwner> {
  const references = sources.flatMap(({ reference }) => reference ?? []);
  const withText = new Set(
    sources.flatMap((each) => (each.hasEmbeddedText && each.reference) || []),
  );
  const outside = references.flatMap((reference) => asOutside(reference) ?? []);
  const isNextBuild = references.some((reference) => NEXT_BUILD.test(reference));
  const isPackageChunk = isNextBuild && holdsOnlyPackages(references);
  const owners = new Map<string, UnresolvedOwner>();
  for (const source of isNextBuild ? outside : []) {
    if (isNextSource(source, isPackageChunk)) owners.set(source.reference, 'next');
  }
  const rest = outside.filter(({ reference }) => !owners.has(reference));
  const inPackageChunk = rest.filter(({ path }) => isPackageChunk && !LIKELY_USER_PATH.test(path));
  const inPackages = [...atSeveralDistances(rest), ...inPackageChunk];
  for (const { reference } of [...inPackages, ...besidePackages(rest, inPackages, withText)]) {
    owners.set(reference, 'unnamed');
  }
  return owners;
}
