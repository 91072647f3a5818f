import { dirname, isAbsolute, join, normalize, relative } from 'pathe';
import type { StageSource } from '../explore/sources';
import type { Stage } from '../lookup/stage';
import { hasScheme, tidySourceName } from '../text/paths';

export interface Installation {
  readonly name: string;
  /** The package's folder. Two of these for one name are two copies. */
  readonly path: string;
  readonly version: string | null;
}

export interface SourcePlace {
  /** Tells files apart that a tidy name would not, such as `../a.js` and `a.js`. */
  readonly identity: string;
  readonly installation: Installation | null;
  /** Its path in its package, or else its tidy name. */
  readonly path: string;
}

/** The last `node_modules` counts. Folders such as `.pnpm` and `.vite` are no packages. */
const IN_PACKAGE = /^((?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/.@][^/]*))\/(.+)$/s;
/** `name@1.2.3_peer@4` of pnpm, Bun and Deno, and `name-npm-1.2.3-hash` of Yarn. */
const STORE_VERSIONS = [/^@?[^@]+@(\d+\.\d+\.\d+[^_(+]*)/, /-npm-(\d+\.\d+\.\d+.*?)-[\da-f]{10}\b/];

function identityOf({ stage, source }: StageSource, base: string): string {
  const reference = source.reference?.replaceAll('\\', '/').replace(/^\0/, '');
  if (!reference) return source.displayName;
  const inWebpack = /^webpack:\/\/(?:@[^/]+\/)?[^/]*\/(.*)$/s.exec(reference)?.[1];
  // Loaders stand before the file that they load.
  if (inWebpack) return normalize(inWebpack.slice(inWebpack.lastIndexOf('!') + 1));
  if (hasScheme(reference)) return tidySourceName(reference);
  const path = isAbsolute(reference) ? reference : join(dirname(stage.mapPath), reference);
  return relative(base, path);
}

function versionIn(path: string, name: string): string | null {
  const store = path.split('/').at(-2 - name.split('/').length) ?? '';
  if (
    !store.replace(/^@/, '').replace('+', '-').startsWith(name.replace(/^@/, '').replace('/', '-'))
  )
    return null;
  return STORE_VERSIONS.map((pattern) => pattern.exec(store)?.[1]).find(Boolean) ?? null;
}

/** Paths are given from the folder `base`, so those of several maps can be compared. */
export function placeOf(first: Stage, found: StageSource, base: string): SourcePlace {
  const identity = identityOf(found, base);
  const isInstalled =
    /node_modules[/\\]/.test(found.source.reference ?? '') || found.stage !== first;
  const [, folder, name, path] = (isInstalled && IN_PACKAGE.exec(identity)) || [];
  if (!folder || !name || !path)
    return { identity, installation: null, path: found.source.displayName };
  return { identity, installation: { name, path: folder, version: versionIn(folder, name) }, path };
}
