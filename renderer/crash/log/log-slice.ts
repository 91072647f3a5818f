import type { Request } from '../../../app/api/engine-api';
import type { Group } from '../../../app/api/groups';
import { NO_TRACE_FOUND } from '../../../app/api/present/frame-text';
import { attemptAsync } from '../../../app/base/failure';
import { host } from '../../host';
import { createRequestTokens, type RequestToken } from '../../host/request-token';
import type { SliceCreator } from '../../store';
import { type LogProgress, readLog } from './read-log';

export interface Log extends LogProgress {
  readonly isReading: boolean;
}

/** A report with many crashes is shown as its groups. The chosen group's example is then the `report`. */
export interface LogSlice {
  readonly log: Log | null;
  readonly selectedGroup: Group | null;
  /** The group's frames have taken the place of the list. */
  readonly isGroupOpen: boolean;
  groupLog(
    files: readonly Blob[],
    request: Request<'startLog'>,
    token: RequestToken,
  ): Promise<void>;
  /** Keeps the groups found so far. */
  stopReading(): void;
  selectGroup(group: Group, opens: boolean): Promise<void>;
  closeGroup(): void;
}

export const NO_LOG = {
  log: null,
  selectedGroup: null,
  isGroupOpen: false,
} satisfies Partial<LogSlice>;

const NOTHING_YET: Log = {
  id: '',
  summary: { crashes: 0, groupCount: 0, ungrouped: 0, groups: [] },
  fraction: 0,
  isReading: true,
};

export const createLogSlice: SliceCreator<LogSlice> = (set, get) => {
  const startGroupRequest = createRequestTokens();
  const readings = createRequestTokens();

  /** After the log was read again, the group on screen may have another ID, or be gone. */
  async function showResult({ summary }: Log): Promise<void> {
    const { selectedGroup: group, isGroupOpen } = get();
    const kept = summary.groups.find(({ id }) => id === group?.id);
    const shown = kept ?? summary.groups[0];
    if (shown) await get().selectGroup(shown, kept ? isGroupOpen : summary.crashes === 1);
    else await get().showReportProblem(NO_TRACE_FOUND);
  }

  return {
    ...NO_LOG,

    async groupLog(files, request, token) {
      const reading = readings();
      const goesOn = (): boolean => token.isCurrent() && reading.isCurrent();
      set({ log: NOTHING_YET });
      const read = await attemptAsync(async () => {
        for await (const progress of readLog(files, request, goesOn, get().notify)) {
          if (token.isCurrent()) set({ log: { ...progress, isReading: true } });
        }
      });
      const { log } = get();
      if (!token.isCurrent() || !log) return;
      if (!read.ok) return get().showReportProblem(read.error.text);
      const finished = { ...log, isReading: false };
      set({ log: finished, isSymbolicating: false });
      await showResult(finished);
    },

    stopReading() {
      readings();
    },

    async selectGroup(group, opens) {
      const { log } = get();
      if (!log) return;
      const token = startGroupRequest();
      set({ selectedGroup: group });
      const reply = await host.call('logGroup', { log: log.id, group: group.id });
      if (!token.isCurrent() || get().log?.id !== log.id) return;
      // An engine that was started again has lost its groups, but the log is still here.
      if (!reply.ok && reply.error.code === 'unknown-log') return get().symbolicateAgain();
      const report = get().orNotify(reply);
      if (!report) return;
      set({ isGroupOpen: opens });
      await get().showReport(report);
    },

    closeGroup: () => set({ isGroupOpen: false }),
  };
};
