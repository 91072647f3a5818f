import type { Reason, Result } from '../../app/base/failure';
import type { SliceCreator } from '../store';

export const SIDEBAR_TABS = ['crash', 'files', 'search', 'learn'] as const;
export type SidebarTab = (typeof SIDEBAR_TABS)[number];

export interface ShellSlice {
  readonly sidebarTab: SidebarTab;
  /** Grows each time that the sidebar's tab is asked to take the keyboard. */
  readonly sidebarFocusCount: number;
  readonly notices: readonly Reason[];
  readonly isInSettings: boolean;
  showSettings(isInSettings: boolean): void;
  showSidebarTab(tab: SidebarTab): void;
  focusSidebarTab(tab: SidebarTab): void;
  notify(reason: Reason): void;
  dismissNotice(reason: Reason): void;
  /** The result's value. A failure is shown to the person, and gives undefined. */
  orNotify<T>(result: Result<T>): T | undefined;
}

const MAX_NOTICES = 4;

export const createShellSlice: SliceCreator<ShellSlice> = (set, get) => ({
  sidebarTab: 'crash',
  sidebarFocusCount: 0,
  notices: [],
  isInSettings: false,
  showSettings: (isInSettings) => set({ isInSettings }),
  showSidebarTab: (tab) => set({ sidebarTab: tab }),
  focusSidebarTab: (tab) =>
    set({ sidebarTab: tab, sidebarFocusCount: get().sidebarFocusCount + 1 }),
  notify(reason) {
    // The person did that themselves.
    if (reason.code === 'cancelled') return;
    const others = get().notices.filter(({ text }) => text !== reason.text);
    set({ notices: [...others, reason].slice(-MAX_NOTICES) });
  },
  dismissNotice: (reason) => set({ notices: get().notices.filter((notice) => notice !== reason) }),
  orNotify(result) {
    if (result.ok) return result.value;
    get().notify(result.error);
    return undefined;
  },
});
