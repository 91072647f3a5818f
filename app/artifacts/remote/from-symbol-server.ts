import { attemptAsync, Failure, type Reason, toFailure } from '../../base/failure';
import { fileNameOf } from '../../base/text/paths';
import { readMapJson } from '../../maps/read-map-json';
import { debugIdsOf } from '../builds/build';
import { expectBundleWithId, expectMapWithId } from './content-checks';
import type { ContentCheck, Download } from './downloader';
import { type AllowedPrefix, urlBelow } from './fetch-policy';
import { type FetchedBuild, FetchedFolder } from './fetched-folder';
import { type Requests, TOO_MANY_FETCHES } from './requests';

/** A storage bucket that forbids listing answers 403 for a missing file. */
const NOT_FOUND_CODES = new Set(['fetch-not-found', 'fetch-forbidden']);

function notOnServers(
  debugId: string,
  servers: readonly AllowedPrefix[],
  failures: Reason[],
): Failure {
  const fault = failures.find(({ code }) => !NOT_FOUND_CODES.has(code));
  if (fault) return toFailure(fault);
  const hosts = [...new Set(servers.map(({ prefix }) => prefix.host))].join(', ');
  const accessAdvice = failures.some(({ code }) => code === 'fetch-forbidden')
    ? ' One answered 403, which can also mean that access was denied, so check its headers too.'
    : '';
  const text = `No symbol server has debug ID ${debugId} (asked ${hosts}). Upload that build, or open it.${accessAdvice}`;
  return new Failure('symbol-not-found', text);
}

function getStored(
  requests: Requests,
  site: AllowedPrefix,
  [debugId, name]: [debugId: string, name: string],
  check: ContentCheck,
): Promise<Download> {
  const digits = debugId.replaceAll('-', '');
  const url = urlBelow(site.prefix, [digits.slice(0, 2), digits.slice(2), name]);
  return requests.download({ kind: 'web', url, site }, check, true);
}

/** The map from the first server that has it. */
export async function findStoredMap(
  requests: Requests,
  debugId: string,
): Promise<{ map: Download; site: AllowedPrefix }> {
  const { symbolServers } = requests.policy;
  const failures: Reason[] = [];
  for (const site of symbolServers) {
    const map = await attemptAsync(() =>
      getStored(requests, site, [debugId, 'sourcemap.json'], expectMapWithId(debugId)),
    );
    if (map.ok) return { map: map.value, site };
    failures.push(map.error);
  }
  throw notOnServers(debugId, symbolServers, failures);
}

/**
 * A symbol server does not keep the bundle's name, so use the map's `file`, or else the frame's
 * file name. Hidden names and names with a NUL are skipped.
 */
function nameOf(map: Download, frameUrl: string | null): string {
  const names = [readMapJson(map.read()).get('file')?.asString(), frameUrl];
  const usable = names
    .map((name) => fileNameOf(name ?? ''))
    .find((name) => /^[^.\0][^\0]*$/.test(name));
  return usable?.replaceAll('\\', '_') ?? 'source.js';
}

export async function fetchByDebugId(
  requests: Requests,
  debugId: string,
  frameUrl: string | null,
): Promise<FetchedBuild> {
  const { map, site } = await findStoredMap(requests, debugId);
  const stored = await attemptAsync(() =>
    getStored(requests, site, [debugId, 'source.js'], expectBundleWithId(debugId)),
  );
  if (!stored.ok && stored.error.code === TOO_MANY_FETCHES)
    throw new Failure(TOO_MANY_FETCHES, stored.error.text);
  // The map can be used without its bundle.
  const bundle = stored.ok ? stored.value : null;
  const folder = new FetchedFolder(site.prefix.host, [bundle, map]);
  const name = nameOf(map, frameUrl);
  const bundlePath = bundle && folder.add(bundle, name);
  const path = folder.add(map, `${name}.map`);
  const build = {
    id: bundlePath ?? path,
    root: folder.root,
    generatedPath: `${folder.path}/${name}`,
    aliases: [],
    bundlePath,
    map: { kind: 'file', path } as const,
    ...debugIdsOf(debugId, null),
    isBroken: false,
    version: folder.path,
  };
  return { build, folder, staleness: null };
}
