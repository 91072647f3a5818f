import { useEffect, useState } from 'react';
import type { SearchPage } from '../../app/api/calls/navigation-calls';
import type { Request } from '../../app/api/engine-api';
import type { Result } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { useWorkspaceStore } from '../core/workspace/workspace-store';
import { host } from '../host';
import { countMatches, joinPages } from './results';
import { useSearchStore } from './search-store';

type Search = Omit<Request<'searchSources'>, 'from' | 'limit'>;

const TYPING_MILLISECONDS = 120;

/** After each page, yields all the results so far. */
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

export interface Searching {
  /** The previous search's results stay until the first new page arrives. */
  readonly results: Result<SearchPage> | null;
  readonly isOutdated: boolean;
}

interface Latest {
  readonly search: Search;
  readonly revision: number;
  readonly results: Result<SearchPage>;
}

/** Searches the release of the build on screen, starting with that build. */
export function useSearch(shown: string | null): Searching {
  const query = useSearchStore((state) => state.searchQuery);
  const withLibraries = useSearchStore((state) => state.searchesLibraries);
  const revision = useWorkspaceStore((state) => state.workspaceRevision);
  const [latest, setLatest] = useState<Latest | null>(null);
  const results = latest?.revision === revision ? latest.results : null;
  const isCovered = shown !== null && results?.ok === true && results.value.chunks.includes(shown);

  // Keep the starting build when a result in another chunk is selected, so that the list keeps its
  // order.
  const [start, setStart] = useState({ build: shown, query });
  const hasLeft = start.build !== shown && !isCovered;
  if (hasLeft) setLatest(null);
  if (hasLeft || start.query !== query) setStart({ build: shown, query });

  useEffect(() => {
    const { build, query } = start;
    if (build === null || query.text === '') return setLatest(null);
    const search = { build, query, withLibraries };
    let isWanted = true;
    const timer = setTimeout(async () => {
      for await (const results of pagesOf(search)) {
        if (!isWanted) return;
        setLatest({ search, revision, results });
      }
    }, TYPING_MILLISECONDS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [start, revision, withLibraries]);

  const isAnswered =
    latest?.search.query === query && latest.search.withLibraries === withLibraries;
  return { results, isOutdated: !isAnswered };
}
