import { dirname, join } from 'pathe';
import { attempt } from '../../../base/failure';
import { fileNameOf } from '../../../base/text/paths';
import { type Build, debugIdsOf } from '../build';
import { generatedPathOf, withoutCompression } from '../file-kinds';
import { locateMap } from '../find-map';
import type { ManifestEntry } from './manifest';
import type { FileMetadata, MetadataReader } from './metadata-reader';

/** What is needed to describe the files of one opened path. */
export interface DiscoveryContext {
  readonly root: string;
  readonly metadataReader: MetadataReader;
  readonly exists: (path: string) => boolean;
  readonly manifestEntries: ReadonlyMap<string, ManifestEntry>;
}

/**
 * An unreadable map is still listed, marked as broken. The error is reported when the map is used.
 */
function inspectMap(
  { metadataReader, manifestEntries }: DiscoveryContext,
  path: string,
): FileMetadata {
  const metadata = attempt(() => metadataReader.map(path));
  if (!metadata.ok)
    return { version: metadata.error.code, debugId: null, link: null, isBroken: true };
  return {
    ...metadata.value,
    debugId: manifestEntries.get(path)?.debugId ?? metadata.value.debugId,
  };
}

export function describeBundle(context: DiscoveryContext, path: string): Build {
  const manifestEntry = context.manifestEntries.get(path);
  const metadata = context.metadataReader.bundle(path);
  const map = locateMap(context.exists, path, manifestEntry?.mapUrl ?? metadata.link);
  const mapMetadata = map.kind === 'file' ? inspectMap(context, map.path) : null;

  // A symbol store calls every bundle `source.js`, so take the real name from the map's `file`.
  const alias = manifestEntry?.urlPath ?? (path.endsWith('/source.js') ? mapMetadata?.link : null);
  return {
    id: path,
    root: context.root,
    generatedPath: withoutCompression(path),
    aliases: alias ? [alias] : [],
    bundlePath: path,
    map,
    ...debugIdsOf(mapMetadata?.debugId ?? null, manifestEntry?.debugId ?? metadata.debugId),
    isBroken: mapMetadata?.isBroken ?? false,
    release: manifestEntry?.release,
    version: `${metadata.version} ${mapMetadata?.version}`,
  };
}

export function describeMap(context: DiscoveryContext, path: string): Build {
  const { debugId, isBroken, link, version } = inspectMap(context, path);
  const { urlPath, release } = context.manifestEntries.get(path) ?? {};
  const aliases = [
    urlPath && generatedPathOf(urlPath),
    link && join(dirname(path), fileNameOf(link)),
  ];
  return {
    id: path,
    root: context.root,
    generatedPath: generatedPathOf(path),
    aliases: aliases.flatMap((alias) => alias || []),
    bundlePath: null,
    map: { kind: 'file', path },
    ...debugIdsOf(debugId, null),
    isBroken,
    release,
    version,
  };
}
