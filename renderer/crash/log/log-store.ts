import { create } from 'zustand';
import type { CrashGroup } from '../../../app/api/groups';
import type { LogProgress } from './read-log';

export interface Log extends LogProgress {
  readonly isReading: boolean;
}

/** A log with many crashes is shown as groups. The selected group's example becomes the report. */
interface LogState {
  readonly log: Log | null;
  readonly selectedGroup: CrashGroup | null;
  /** The selected group's frames are shown instead of the list of groups. */
  readonly isGroupOpen: boolean;
}

export const NO_LOG: LogState = { log: null, selectedGroup: null, isGroupOpen: false };

export const useLogStore = create<LogState>(() => NO_LOG);

export function closeGroup(): void {
  useLogStore.setState({ isGroupOpen: false });
}
