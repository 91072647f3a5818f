import { attempt, attemptAsync, Failure, type Result, toFailure, unwrap } from '../../base/failure';
import { displayUrl, parseWebUrl, type WebUrl } from '../../base/web-url';
import { debugIdOfMap } from '../../maps/debug-id';
import { isDataUrl } from '../../maps/linking';
import { readMapJson } from '../../maps/read-map-json';
import type { Build } from '../builds/build';
import { debugIdsOf } from '../builds/build';
import { metadataOfBundle } from '../builds/discovery/metadata-reader';
import { expectBundle, expectMap } from './content-checks';
import type { Download } from './downloader';
import { type FetchedBuild, FetchedFolder, stalenessOf } from './fetched-folder';
import { findStoredMap } from './from-symbol-server';
import type { Requests } from './requests';

interface BundleAndMap {
  readonly bundle: Download | null;
  readonly bundleId: string | null;
  /** Null where the map is inside the bundle. */
  readonly map: Download | null;
}

const NOT_FOUND_CODES = new Set(['fetch-not-found', 'fetch-forbidden', 'fetch-web-page']);

/**
 * Tries `<bundle URL>.map`. A build with no `sourceMappingURL` comment often still deploys its map
 * there.
 */
async function mapBeside(requests: Requests, url: WebUrl): Promise<Result<Download>> {
  const beside = parseWebUrl(`${displayUrl(url)}.map`) ?? url;
  const map = await attemptAsync(() => requests.get(beside, expectMap));
  if (map.ok || !NOT_FOUND_CODES.has(map.error.code)) return map;
  const text = `${displayUrl(url)} names no map that can be fetched, and there is no .map file beside it. Open its map, or rewrite the URL to where the map is kept.`;
  return { ok: false, error: { code: 'fetch-no-map', text } };
}

async function withMap(requests: Requests, bundle: Download): Promise<BundleAndMap> {
  const { link, debugId: bundleId } = metadataOfBundle(bundle.read());
  // The `SourceMap` header overrides the comment, as it does in a browser.
  const reference = bundle.mapUrl && !isDataUrl(bundle.mapUrl) ? bundle.mapUrl : link;
  if (isDataUrl(reference ?? '')) return { bundle, bundleId, map: null };
  const named = reference === null ? null : await requests.follow(reference, bundle.url, expectMap);
  const map = named ?? (await mapBeside(requests, bundle.url));
  if (map.ok || !bundleId || requests.policy.symbolServers.length === 0)
    return { bundle, bundleId, map: unwrap(map) };
  const stored = await attemptAsync(() => findStoredMap(requests, bundleId));
  if (stored.ok) return { bundle, bundleId, map: stored.value.map };
  throw new Failure(map.error.code, `${map.error.text} ${stored.error.text}`);
}

async function fetchBundleAndMap(requests: Requests, url: WebUrl): Promise<BundleAndMap> {
  const target = requests.policy.targetOf(url);
  const bundle = await attemptAsync(() => requests.download(target, expectBundle, false));
  if (bundle.ok) return withMap(requests, bundle.value);
  // The target of a rewrite may hold only the maps, without their bundles.
  const isRewritten = target.kind === 'folder' || target.site.publicPrefix !== undefined;
  const map =
    isRewritten && NOT_FOUND_CODES.has(bundle.error.code) ? await mapBeside(requests, url) : null;
  if (map?.ok) return { bundle: null, bundleId: null, map: map.value };
  throw toFailure(bundle.error);
}

/** Fetches the sections that an index map names by URL. Returns the map's debug ID. */
async function fetchSections(
  requests: Requests,
  folder: FetchedFolder,
  map: Download,
  from: string,
): Promise<string | null> {
  // Ignore invalid JSON here. The error is reported when the map is opened.
  const json = attempt(() => readMapJson(map.read()));
  if (!json.ok) return null;
  for (const section of json.value.get('sections')?.items() ?? []) {
    const reference = section.get('url')?.asString();
    const fetched = reference && (await requests.follow(reference, map.url, expectMap));
    if (fetched) folder.link({ kind: 'section', from, reference }, fetched);
  }
  return debugIdOfMap(json.value);
}

/** The bundle at a frame's URL, and its map. */
export async function fetchByUrl(requests: Requests, url: WebUrl): Promise<FetchedBuild> {
  const { bundle, bundleId, map } = await fetchBundleAndMap(requests, url);
  const folder = new FetchedFolder(url.host, [bundle, map]);
  const name = folder.nameOf(url);
  const generatedPath = `${folder.path}/${name}`;
  const bundlePath = bundle && folder.add(bundle, name);
  const path = map ? folder.add(map) : generatedPath;
  const build: Build = {
    id: bundlePath ?? path,
    root: folder.root,
    generatedPath,
    aliases: [],
    bundlePath,
    map: { kind: map ? 'file' : 'inline', path },
    ...debugIdsOf(map && (await fetchSections(requests, folder, map, path)), bundleId),
    isBroken: false,
    version: folder.path,
  };
  return { build, folder, staleness: stalenessOf([bundle, map]) };
}
