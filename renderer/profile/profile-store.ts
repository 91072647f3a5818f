import { create } from 'zustand';
import type { ProfileFunction, ProfileSummary } from '../../app/api/profile';
import type { Result } from '../../app/base/failure';

export type SortKey = 'self' | 'total';

export interface TableOptions {
  readonly filter: string;
  readonly sortKey: SortKey;
  readonly hidesLibraries: boolean;
}

interface ProfileState extends TableOptions {
  readonly file: File | null;
  /** Null while the file is being read. */
  readonly summary: Result<ProfileSummary> | null;
  /** The build that the user chose for a script, by the script's URL. */
  readonly chosenBuilds: ReadonlyMap<string, string>;
  readonly selected: ProfileFunction | null;
}

export const NO_PROFILE: ProfileState = {
  file: null,
  summary: null,
  chosenBuilds: new Map(),
  selected: null,
  filter: '',
  sortKey: 'self',
  hidesLibraries: false,
};

export const useProfileStore = create<ProfileState>(() => NO_PROFILE);
