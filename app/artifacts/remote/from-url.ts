import { attempt, attemptAsync, Failure, type Result, toFailure, unwrap } from '../../base/failure';
import { parseWebUrl, shownUrl, type WebUrl } from '../../base/web-url';
import { debugIdOfMap } from '../../maps/debug-id';
import { isDataUrl } from '../../maps/linking';
import { readMapJson } from '../../maps/read-map-json';
import type { Build } from '../builds/build';
import { debugIdsOf } from '../builds/build';
import { factsOfBundle } from '../builds/discovery/inspector';
import { expectBundle, expectMap } from './content-checks';
import type { Download } from './downloader';
import { type FetchedBuild, FetchedFolder, stalenessOf } from './fetched-folder';
import { findStoredMap } from './from-symbol-server';
import type { Requests } from './requests';

interface Halves {
  readonly bundle: Download | null;
  readonly bundleId: string | null;
  /** Null where the map is inside the bundle. */
  readonly map: Download | null;
}

const NOT_THERE = new Set(['fetch-not-found', 'fetch-forbidden', 'fetch-web-page']);

/** A build that hides its map often still leaves it beside the bundle. */
async function mapBeside(requests: Requests, url: WebUrl): Promise<Result<Download>> {
  const beside = parseWebUrl(`${shownUrl(url)}.map`) ?? url;
  const map = await attemptAsync(() => requests.get(beside, expectMap));
  if (map.ok || !NOT_THERE.has(map.error.code)) return map;
  const text = `${shownUrl(url)} names no map that can be fetched, and none lies beside it. Open its map, or rewrite the URL to where the map is kept.`;
  return { ok: false, error: { code: 'fetch-no-map', text } };
}

async function withMap(requests: Requests, bundle: Download): Promise<Halves> {
  const { link, debugId: bundleId } = factsOfBundle(bundle.read());
  // The header outranks the comment, as it does in a browser.
  const reference = bundle.mapUrl && !isDataUrl(bundle.mapUrl) ? bundle.mapUrl : link;
  if (isDataUrl(reference ?? '')) return { bundle, bundleId, map: null };
  const named = reference === null ? null : await requests.follow(reference, bundle.url, expectMap);
  const map = named ?? (await mapBeside(requests, bundle.url));
  if (map.ok || !bundleId || requests.routes.symbolServers.length === 0)
    return { bundle, bundleId, map: unwrap(map) };
  const stored = await attemptAsync(() => findStoredMap(requests, bundleId));
  if (stored.ok) return { bundle, bundleId, map: stored.value.map };
  throw new Failure(map.error.code, `${map.error.text} ${stored.error.text}`);
}

async function fetchHalves(requests: Requests, url: WebUrl): Promise<Halves> {
  const route = requests.routes.to(url);
  const bundle = await attemptAsync(() => requests.along(route, expectBundle, false));
  if (bundle.ok) return withMap(requests, bundle.value);
  // A private place may keep the maps alone.
  const isRewritten = route.kind === 'folder' || route.site.standsFor !== undefined;
  const map =
    isRewritten && NOT_THERE.has(bundle.error.code) ? await mapBeside(requests, url) : null;
  if (map?.ok) return { bundle: null, bundleId: null, map: map.value };
  throw toFailure(bundle.error);
}

/** Fetches the sections that an index map names by URL, and gives the map's debug ID. */
async function completeMap(
  requests: Requests,
  folder: FetchedFolder,
  map: Download,
  from: string,
): Promise<string | null> {
  // A damaged map says what is wrong with it when it is opened.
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
  const { bundle, bundleId, map } = await fetchHalves(requests, url);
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
    ...debugIdsOf(map && (await completeMap(requests, folder, map, path)), bundleId),
    isBroken: false,
    version: folder.path,
  };
  return { build, folder, staleness: stalenessOf([bundle, map]) };
}
