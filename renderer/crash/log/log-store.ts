import { create } from 'zustand';
import type { Occurrence } from '../../../app/api/groups';
import { showFullView } from '../../core/layout-store';
import { useReportStore } from '../../core/report-store';
import { DEFAULT_TABLE, type TableOptions } from './group-rows';
import type { LogProgress } from './read-log';

export interface Log extends LogProgress {
  readonly isReading: boolean;
}

/** An earlier log to compare with. */
export interface Baseline {
  readonly name: string;
  readonly files: readonly Blob[];
  /** How much has been read, from 0 to 1. Null once it has been compared. */
  readonly fraction: number | null;
}

/** A log with many crashes is shown as a table of groups. A group's crash becomes the report. */
interface LogState {
  readonly log: Log | null;
  readonly baseline: Baseline | null;
  readonly table: TableOptions;
  /** The ID of the table's current group. */
  readonly selectedGroup: string | null;
  /** The crash that is the report. Null while the table is shown in its place. */
  readonly opened: { readonly group: string; readonly occurrence: Occurrence } | null;
}

export const NO_LOG: LogState = {
  log: null,
  baseline: null,
  table: DEFAULT_TABLE,
  selectedGroup: null,
  opened: null,
};

export const useLogStore = create<LogState>(() => NO_LOG);

export function changeTable(changes: Partial<TableOptions>): void {
  useLogStore.setState(({ table }) => ({ table: { ...table, ...changes } }));
}

export function forgetOpenedCrash(): void {
  useLogStore.setState({ opened: null });
  useReportStore.setState({ report: null, selectedFrame: null });
}

/** Returns to the table of groups, if there is a log. */
export function closeGroup(): void {
  if (!useLogStore.getState().log) return;
  forgetOpenedCrash();
  showFullView('log');
}
