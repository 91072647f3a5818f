import { dirname, isAbsolute, join, normalize, relative } from 'pathe';
import { decodePercents, hasScheme, tidySourceName, WEBPACK_PREFIX } from '../../base/text/paths';
import type { GeneratedKind } from '../../maps/generated-sources';
import type { MapSource } from '../../maps/map-source';
import type { StageSource } from './sources';
import type { Stage } from './stage';

export interface Installation {
  readonly name: string;
  /** The package's folder, where the map gives it. Two of these for one name are two copies. */
  readonly path: string | null;
  readonly version: string | null;
}

export interface ClassifiedSource {
  /** Distinguishes files that have the same display name, such as `../a.js` and `a.js`. */
  readonly identity: string;
  readonly installation: Installation | null;
  readonly generated: GeneratedKind | null;
  /** Its path in its package, or else its display name. */
  readonly path: string;
}

/**
 * Splits `…/node_modules/@scope/lib/a.js` at the last `node_modules`. Hidden folders such as
 * `.pnpm` and `.vite` are not packages.
 */
const IN_PACKAGE = /^((?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/.@][^/]*))\/(.+)$/s;
/** `name@1.2.3_peer@4` of pnpm, Bun and Deno, and `name-npm-1.2.3-hash` of Yarn. */
const STORE_VERSIONS = [/^@?[^@]+@(\d+\.\d+\.\d+[^_(+]*)/, /-npm-(\d+\.\d+\.\d+.*?)-[\da-f]{10}\b/];
export const UNNAMED_PACKAGES = '(unnamed packages)';

function identityOf({ stage, source }: StageSource, base: string): string {
  const reference = source.reference?.replaceAll('\\', '/').replace(/^\0/, '');
  if (!reference) return source.displayName;
  if (WEBPACK_PREFIX.test(reference)) {
    // Drop the loaders in `loader!./a.js`, and the extra `_N_E/` namespace in Next.js server maps.
    const name = reference.replace(WEBPACK_PREFIX, '').replace(/^_N_E\//, '');
    return normalize(name.slice(name.lastIndexOf('!') + 1));
  }
  if (hasScheme(reference)) return tidySourceName(reference);
  // Turbopack writes `node_modules/%40swc/`.
  const path = decodePercents(reference);
  return relative(base, isAbsolute(path) ? path : join(dirname(stage.mapPath), path));
}

/** The version in the package manager's folder above the package: `lib@1.2.3/node_modules/lib`. */
function versionIn(path: string, name: string): string | null {
  const store = path.split('/').at(-2 - name.split('/').length) ?? '';
  const storeName = store.replace(/^@/, '').replace('+', '-');
  const packageName = name.replace(/^@/, '').replace('/', '-');
  if (!storeName.startsWith(packageName)) return null;
  return STORE_VERSIONS.map((pattern) => pattern.exec(store)?.[1]).find(Boolean) ?? null;
}

function inPackage(identity: string): Pick<ClassifiedSource, 'installation' | 'path'> | null {
  const [, folder, name, path] = IN_PACKAGE.exec(identity) ?? [];
  if (!folder || !name || !path) return null;
  return { installation: { name, path: folder, version: versionIn(folder, name) }, path };
}

/**
 * A label for code that the bundler generated. webpack names some only by a hash:
 * `webpack://shop/?9add`.
 */
function generatedName({ reference, displayName }: MapSource): string {
  const hash = /^\??([\da-f]*)$/.exec(reference?.replace(WEBPACK_PREFIX, '') ?? '')?.[1];
  return hash === undefined ? displayName.replace(/^\0/, '') : `unnamed module ${hash}`.trim();
}

/**
 * Finds the package or group that a source belongs to. Paths are relative to `base`, so that they
 * can be compared across maps.
 */
export function classifySource(first: Stage, found: StageSource, base: string): ClassifiedSource {
  const { stage, source } = found;
  const identity = identityOf(found, base);
  const own = { identity, installation: null, generated: null, path: source.displayName };
  const isInstalled = /node_modules[/\\]/.test(source.reference ?? '') || stage !== first;
  const installed = isInstalled ? inPackage(identity) : null;

  const { generatedKind, unresolvedPackage } = source;
  // Rollup names its wrapper for a CommonJS package after the package's file, so count it for the
  // package.
  if (generatedKind && !(installed && generatedKind === 'runtime')) {
    return { ...own, generated: generatedKind, path: generatedName(source) };
  }
  if (installed) return { ...own, ...installed };
  if (unresolvedPackage) {
    const name = unresolvedPackage === 'next' ? 'next' : UNNAMED_PACKAGES;
    const path = tidySourceName(source.reference ?? '');
    return { ...own, installation: { name, path: null, version: null }, path };
  }
  // A package's own map may name its sources by a URL, such as `webpack://dash/./src/a.js`.
  const installation =
    stage !== first && stage.parent && classifySource(first, stage.parent, base).installation;
  return installation
    ? { ...own, identity: `${installation.path}/${source.displayName}`, installation }
    : own;
}
