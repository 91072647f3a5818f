import type { Request } from '../../../app/api/engine-api';
import type { Group } from '../../../app/api/groups';
import { NO_TRACE_FOUND } from '../../../app/api/present/frame-text';
import { attemptAsync } from '../../../app/base/failure';
import { host } from '../../host';
import { createTurns, type Turn } from '../../host/request-token';
import type { SliceCreator } from '../../store';
import { type LogProgress, readLog } from './read-log';

export interface Log extends LogProgress {
  readonly isReading: boolean;
}

/** A report with many crashes is shown as its groups. The chosen group's example is then the `report`. */
export interface LogSlice {
  readonly log: Log | null;
  readonly group: Group | null;
  /** The group's frames have taken the place of the list. */
  readonly isGroupOpen: boolean;
  groupLog(files: readonly Blob[], request: Request<'startLog'>, turn: Turn): Promise<void>;
  /** Keeps the groups found so far. */
  stopReading(): void;
  selectGroup(group: Group, opens: boolean): Promise<void>;
  closeGroup(): void;
}

export const NO_LOG = { log: null, group: null, isGroupOpen: false };

const NOTHING_YET: Log = {
  id: '',
  summary: { crashes: 0, groupCount: 0, ungrouped: 0, groups: [] },
  fraction: 0,
  isReading: true,
};

export const createLogSlice: SliceCreator<LogSlice> = (set, get) => {
  const groupTurns = createTurns();
  const readings = createTurns();

  /** After the log was read again, the group on screen may have another ID, or be gone. */
  async function showResult({ summary }: Log): Promise<void> {
    const { group, isGroupOpen } = get();
    const kept = summary.groups.find(({ id }) => id === group?.id);
    const shown = kept ?? summary.groups[0];
    if (shown) await get().selectGroup(shown, kept ? isGroupOpen : summary.crashes === 1);
    else await get().complain(NO_TRACE_FOUND);
  }

  return {
    ...NO_LOG,

    async groupLog(files, request, turn) {
      const reading = readings();
      const goesOn = (): boolean => turn.isCurrent() && reading.isCurrent();
      set({ log: NOTHING_YET });
      const read = await attemptAsync(async () => {
        for await (const progress of readLog(files, request, goesOn, get().notify)) {
          if (turn.isCurrent()) set({ log: { ...progress, isReading: true } });
        }
      });
      const { log } = get();
      if (!turn.isCurrent() || !log) return;
      if (!read.ok) return get().complain(read.error.text);
      const finished = { ...log, isReading: false };
      set({ log: finished, isWorking: false });
      await showResult(finished);
    },

    stopReading() {
      readings();
    },

    async selectGroup(group, opens) {
      const { log } = get();
      if (!log) return;
      const turn = groupTurns();
      set({ group });
      const reply = await host.call('logGroup', { log: log.id, group: group.id });
      if (!turn.isCurrent() || get().log?.id !== log.id) return;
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
