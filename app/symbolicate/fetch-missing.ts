import { LRUCache } from 'lru-cache';
import type { Catalog } from '../artifacts/builds/catalog';
import type { OpenBuilds } from '../artifacts/builds/open-builds';
import type { Fetcher } from '../artifacts/remote/fetcher';
import { isFetchedPath } from '../base/fetched-paths';
import { LIMITS } from '../base/limits';
import { getOrCompute } from '../base/support/lazy';
import type { RawTrace } from '../reports/raw-trace';
import { chooseBuilds, type FileBuild } from './choice/choose-builds';
import { traceKey } from './fit/trace-key';

const MAX_CACHED_CHARACTERS = 8_000_000;
const CHARACTERS_PER_ENTRY = 200;

type FetchedTraceCache = LRUCache<
  string,
  { readonly catalog: WeakRef<Catalog>; readonly until: number }
>;

/**
 * The traces that were already fetched for. A log repeats its traces, and choosing builds is slow.
 */
const fetchedTraces = new WeakMap<Fetcher, FetchedTraceCache>();

function newCache(): FetchedTraceCache {
  return new LRUCache({
    maxSize: MAX_CACHED_CHARACTERS,
    sizeCalculation: (_, key) => key.length + CHARACTERS_PER_ENTRY,
  });
}

/** A local build that has the debug ID, or fits by path, needs no request. */
function isAnsweredLocally(choice: FileBuild): boolean {
  if (choice.kind === 'missing' || isFetchedPath(choice.winner.build.id)) return false;
  const { basis } = choice.winner;
  return basis === 'debug-id' || (basis === 'path' && choice.misfit === null);
}

/** Fetches the builds and sources that a trace needs and that are not available locally. */
export async function fetchMissing(
  openBuilds: OpenBuilds,
  fetcher: Fetcher,
  trace: RawTrace,
): Promise<void> {
  const fetched = getOrCompute(fetchedTraces, fetcher, newCache);
  const key = traceKey(trace);
  const cached = fetched.get(key);
  const { catalog } = openBuilds;
  if (cached?.catalog.deref() === catalog && cached.until > Date.now()) return;

  const requests = fetcher.startRequests();
  const choose = (): FileBuild[] => chooseBuilds(openBuilds, { trace, relatedTraces: [] });
  const choices = choose();
  const missing = choices.filter((choice) => !isAnsweredLocally(choice));
  await Promise.all(missing.map((file) => fetcher.fetchBuild(requests, catalog, file)));

  for (const choice of openBuilds.catalog === catalog ? choices : choose()) {
    if (choice.kind === 'chosen')
      await fetcher.fetchSources(requests, choice.winner.build, choice.stage, choice.frames);
  }
  const until = Date.now() + LIMITS.refetchMilliseconds;
  fetched.set(key, { catalog: new WeakRef(openBuilds.catalog), until });
}
