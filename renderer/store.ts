import { create, type StateCreator } from 'zustand';
import { type CrashSlice, createCrashSlice } from './crash/crash-slice';
import { createFramesSlice, type FramesSlice } from './crash/frames-slice';
import { createLogSlice, type LogSlice } from './crash/log/log-slice';
import { createHoverSlice, type HoverSlice } from './editors/hover/hover-slice';
import { createPanesSlice, type PanesSlice } from './core/selection/panes-slice';
import { createSelectionSlice, type SelectionSlice } from './core/selection/selection-slice';
import { createViewSlice, type ViewSlice } from './core/view-slice';
import { createFilesSlice, type FilesSlice } from './files/files-slice';
import { createInspectorSlice, type InspectorSlice } from './inspector/inspector-slice';
import { createMemorySlice, type MemorySlice } from './persistence/persistence-slice';
import { createNavigationSlice, type NavigationSlice } from './core/selection/navigation-slice';
import { createSearchSlice, type SearchSlice } from './search/search-slice';
import { createShellSlice, type ShellSlice } from './core/shell-slice';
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
  MemorySlice &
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
  ...createMemorySlice(...store),
  ...createToolsSlice(...store),
}));
