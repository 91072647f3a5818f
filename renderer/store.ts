import { create, type StateCreator } from 'zustand';
import { createNavigationSlice, type NavigationSlice } from './core/selection/navigation-slice';
import { createPanesSlice, type PanesSlice } from './core/selection/panes-slice';
import { createSelectionSlice, type SelectionSlice } from './core/selection/selection-slice';
import { createShellSlice, type ShellSlice } from './core/shell-slice';
import { createViewSlice, type ViewSlice } from './core/view-slice';
import { type CrashSlice, createCrashSlice } from './crash/crash-slice';
import { createFramesSlice, type FramesSlice } from './crash/frames-slice';
import { createLogSlice, type LogSlice } from './crash/log/log-slice';
import { createHoverSlice, type HoverSlice } from './editors/hover/hover-slice';
import { createFilesSlice, type FilesSlice } from './files/files-slice';
import { createInspectorSlice, type InspectorSlice } from './inspector/inspector-slice';
import { createPersistenceSlice, type PersistenceSlice } from './persistence/persistence-slice';
import { createSearchSlice, type SearchSlice } from './search/search-slice';
import { createToolsSlice, type ToolsSlice } from './tools/tools-slice';

export type Store = ShellSlice &
  FilesSlice &
  CrashSlice &
  FramesSlice &
  LogSlice &
  SelectionSlice &
  PanesSlice &
  HoverSlice &
  ViewSlice &
  SearchSlice &
  NavigationSlice &
  PersistenceSlice &
  ToolsSlice &
  InspectorSlice;

/** Each feature folder owns its slices. */
export type SliceCreator<Slice> = StateCreator<Store, [], [], Slice>;

export const useStore = create<Store>()((...store) => ({
  ...createShellSlice(...store),
  ...createFilesSlice(...store),
  ...createCrashSlice(...store),
  ...createFramesSlice(...store),
  ...createLogSlice(...store),
  ...createInspectorSlice(...store),
  ...createSelectionSlice(...store),
  ...createPanesSlice(...store),
  ...createHoverSlice(...store),
  ...createViewSlice(...store),
  ...createNavigationSlice(...store),
  ...createSearchSlice(...store),
  ...createPersistenceSlice(...store),
  ...createToolsSlice(...store),
}));
