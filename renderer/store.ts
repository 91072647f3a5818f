import { create, type StateCreator } from 'zustand';
import { type CrashSlice, createCrashSlice } from './crash/crash-slice';
import { createSelectionSlice, type SelectionSlice } from './editors/selection-slice';
import { createFilesSlice, type FilesSlice } from './files/files-slice';
import { createShellSlice, type ShellSlice } from './shell/shell-slice';

export type Store = ShellSlice & FilesSlice & CrashSlice & SelectionSlice;

/** Each feature folder owns one slice. */
export type SliceCreator<Slice> = StateCreator<Store, [], [], Slice>;

export const useStore = create<Store>()((...store) => ({
  ...createShellSlice(...store),
  ...createFilesSlice(...store),
  ...createCrashSlice(...store),
  ...createSelectionSlice(...store),
}));
