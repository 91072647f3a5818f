import { LRUCache } from 'lru-cache';
import { v4 as randomUuid } from 'uuid';
import type { LogSummary } from '../../api/groups';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Symbolicator } from '../../symbolicate/symbolicator';
import type { AnsweredGroup, AnsweredLog } from '../export/log/log-content';
import type { GroupedLog } from './grouping';
import { Triage } from './triage';

/** A log that a window is sending to the engine, or browsing. */
export class OpenLog {
  private latest: GroupedLog | null = null;
  private baseline: OpenLog | undefined;

  constructor(readonly triage: Triage) {}

  summarise(baseline: OpenLog | undefined): LogSummary {
    this.baseline = baseline;
    this.latest = this.grouped();
    return {
      ...this.latest,
      groups: this.latest.groups.map(({ example, kept, ...group }) => group),
    };
  }

  /** The log with all its groups or the given ones, against the latest summary's baseline. */
  answered(groupIds?: readonly string[]): Promise<AnsweredLog> {
    const log = this.grouped();
    const wanted = groupIds && new Set(groupIds);
    const groups = wanted ? log.groups.filter(({ id }) => wanted.has(id)) : log.groups;
    return this.triage.withExamples({ ...log, groups });
  }

  group(id: string, occurrence: number | undefined): Promise<AnsweredGroup> {
    const group = this.latest?.groups.find((each) => each.id === id);
    if (!group) throw new Failure('unknown-group', 'That group has been merged into another one.');
    return this.triage.withCrash(group, occurrence);
  }

  private grouped(): GroupedLog {
    return this.triage.grouping.summarise(LIMITS.listedGroups, this.baseline?.triage.grouping);
  }
}

/** The most recently used logs, by ID. */
export class OpenLogs {
  private readonly logs = new LRUCache<string, OpenLog>({ max: LIMITS.openLogs });

  /** Returns the ID of the new log. */
  start(symbolicator: Symbolicator, isBaseline = false): string {
    const id = randomUuid();
    this.logs.set(id, new OpenLog(new Triage(symbolicator, { keepsOccurrences: !isBaseline })));
    return id;
  }

  byId(id: string): OpenLog {
    const log = this.logs.get(id);
    if (!log) throw new Failure('unknown-log', 'The engine no longer holds this log.');
    return log;
  }
}
