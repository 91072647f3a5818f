import { LRUCache } from 'lru-cache';
import { v4 as randomUuid } from 'uuid';
import type { LogSummary } from '../../api/groups';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { remember } from '../../base/support/lazy';
import type { SymbolicateOptions } from '../../symbolicate/symbolicate';
import { Symbolicator } from '../../symbolicate/symbolicator';
import type { AnsweredGroup } from '../export/export-content';
import type { GroupWithExample } from './grouping';
import { Triage } from './triage';

const logsByWorkspace = new WeakMap<Workspace, LRUCache<string, OpenLog>>();

function logsOf(workspace: Workspace): LRUCache<string, OpenLog> {
  return remember(logsByWorkspace, workspace, () => new LRUCache({ max: LIMITS.openLogs }));
}

/** A log that a window is feeding to the engine, or looking through. */
export class OpenLog {
  private listed: readonly GroupWithExample[] = [];

  private constructor(readonly triage: Triage) {}

  /** Gives the ID of the new log. */
  static start(workspace: Workspace, options: SymbolicateOptions): string {
    const id = randomUuid();
    logsOf(workspace).set(id, new OpenLog(new Triage(new Symbolicator(workspace, options))));
    return id;
  }

  static byId(workspace: Workspace, id: string): OpenLog {
    const log = logsOf(workspace).get(id);
    if (!log) throw new Failure('unknown-log', 'The engine no longer holds this log.');
    return log;
  }

  summarise(): LogSummary {
    const summary = this.triage.grouping.summarise(LIMITS.listedGroups);
    this.listed = summary.groups;
    return { ...summary, groups: summary.groups.map(({ example, ...group }) => group) };
  }

  group(id: string): Promise<AnsweredGroup> {
    const group = this.listed.find((each) => each.id === id);
    if (!group) throw new Failure('unknown-group', 'That group has become part of another one.');
    return this.triage.withExample(group);
  }
}
