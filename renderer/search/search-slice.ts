import { EMPTY_QUERY, type Query } from '../../app/api/calls/query';
import type { SliceCreator } from '../store';

/** What is searched for. It outlives the Search tab. */
export interface SearchSlice {
  readonly searchQuery: Query;
  readonly searchesLibraries: boolean;
  setSearchQuery(query: Query): void;
  setSearchesLibraries(searchesLibraries: boolean): void;
}

export const createSearchSlice: SliceCreator<SearchSlice> = (set) => ({
  searchQuery: EMPTY_QUERY,
  searchesLibraries: false,
  setSearchQuery: (searchQuery) => set({ searchQuery }),
  setSearchesLibraries: (searchesLibraries) => set({ searchesLibraries }),
});
