import { useEffect, useState } from 'react';
import type { SearchPage } from '../../app/api/calls/navigation-calls';
import type { Request } from '../../app/api/engine-api';
import { LIMITS } from '../../app/api/limits';
import type { Result } from '../../app/failure';
import { host } from '../host';
import { useStore } from '../store';
import { countMatches, joinPages } from './results';

type Search = Omit<Request<'searchSources'>, 'from' | 'limit'>;

const TYPING_MILLISECONDS = 120;

/** Gives all that has been found so far, after each page. */
async function* pagesOf(search: Search): AsyncGenerator<Result<SearchPage>> {
  let results: SearchPage | null = null;
  for (let from: number | null = 0; from !== null; from = results.next) {
    const limit = LIMITS.matchesInSources - countMatches(results?.found ?? []);
    const page = await host.call('searchSources', { ...search, from, limit });
    if (!page.ok) return yield page;
    results = joinPages(results, page.value);
    yield { ok: true, value: results };
  }
}

/**
 * The results of the query in the release of the build on screen, with that build's first. Those of
 * the query before stay until the first page comes.
 */
export function useSearch(shown: string | null): Result<SearchPage> | null {
  const query = useStore((store) => store.searchQuery);
  const withLibraries = useStore((store) => store.searchesLibraries);
  const revision = useStore((store) => store.revision);
  const [latest, setLatest] = useState<{ revision: number; results: Result<SearchPage> } | null>(
    null,
  );
  const results = latest?.revision === revision ? latest.results : null;
  const isCovered = shown !== null && results?.ok === true && results.value.chunks.includes(shown);

  // Choosing a result in another chunk must not reorder the list under the person's hands.
  const [start, setStart] = useState({ build: shown, query });
  const hasLeft = start.build !== shown && !isCovered;
  if (hasLeft) setLatest(null);
  if (hasLeft || start.query !== query) setStart({ build: shown, query });

  useEffect(() => {
    const { build, query } = start;
    if (build === null || query.text === '') return setLatest(null);
    let isWanted = true;
    const timer = setTimeout(async () => {
      for await (const results of pagesOf({ build, query, withLibraries })) {
        if (!isWanted) return;
        setLatest({ revision, results });
      }
    }, TYPING_MILLISECONDS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [start, revision, withLibraries]);

  return results;
}
