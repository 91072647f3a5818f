import { LRUCache } from 'lru-cache';
import { v4 as randomUuid } from 'uuid';
import type { LogSummary } from '../../api/groups';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Symbolicator } from '../../symbolicate/symbolicator';
import type { AnsweredGroup } from '../export/log/log-content';
import type { GroupWithExample } from './grouping';
import { Triage } from './triage';

/** A log that a window is sending to the engine, or browsing. */
export class OpenLog {
  private listed: readonly GroupWithExample[] = [];

  constructor(readonly triage: Triage) {}

  summarise(): LogSummary {
    const summary = this.triage.grouping.summarise(LIMITS.listedGroups);
    this.listed = summary.groups;
    return { ...summary, groups: summary.groups.map(({ example, ...group }) => group) };
  }

  group(id: string): Promise<AnsweredGroup> {
    const group = this.listed.find((each) => each.id === id);
    if (!group) throw new Failure('unknown-group', 'That group has been merged into another one.');
    return this.triage.withExample(group);
  }
}

/** The most recently used logs, by ID. */
export class OpenLogs {
  private readonly logs = new LRUCache<string, OpenLog>({ max: LIMITS.openLogs });

  /** Returns the ID of the new log. */
  start(symbolicator: Symbolicator): string {
    const id = randomUuid();
    this.logs.set(id, new OpenLog(new Triage(symbolicator)));
    return id;
  }

  byId(id: string): OpenLog {
    const log = this.logs.get(id);
    if (!log) throw new Failure('unknown-log', 'The engine no longer holds this log.');
    return log;
  }
}
