import { create } from 'zustand';
import { EMPTY_QUERY } from '../../app/api/calls/query';
import type { Query } from '../../app/base/text/find-in-text';

/** Kept in a store so that the search survives a switch to another tab. */
interface SearchState {
  readonly searchQuery: Query;
  readonly searchesLibraries: boolean;
}

export const useSearchStore = create<SearchState>(() => ({
  searchQuery: EMPTY_QUERY,
  searchesLibraries: false,
}));

export function setSearchQuery(searchQuery: Query): void {
  useSearchStore.setState({ searchQuery });
}

export function setSearchesLibraries(searchesLibraries: boolean): void {
  useSearchStore.setState({ searchesLibraries });
}
