import { create } from 'zustand';
import type { IndexingProgress } from '../../app/api/host-api';

interface FilesState {
  readonly indexing: IndexingProgress | null;
  /** Whether a row of the Files tab is expanded, by its ID. Rows in their default state are absent. */
  readonly expandedFileRows: ReadonlyMap<string, boolean>;
}

export const useFilesStore = create<FilesState>(() => ({
  indexing: null,
  expandedFileRows: new Map(),
}));

export function expandRows(ids: readonly string[], isExpanded: boolean): void {
  const expandedFileRows = new Map(useFilesStore.getState().expandedFileRows);
  for (const id of ids) expandedFileRows.set(id, isExpanded);
  useFilesStore.setState({ expandedFileRows });
}
