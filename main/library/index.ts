import { generatedJson } from '../../app/api/present/contract-json';
import { attempt, attemptAsync } from '../../app/base/failure';
import { detachedCopy } from '../../app/base/support/detached';
import { parseReport as parse } from '../../app/reports/parse-report';
import { checkedReport, valueOrThrow } from './boundary';
import { open } from './open';
import type { ParsedReport } from './results';
import type { Workspace, WorkspaceOptions } from './workspace';

export { MapscopeError } from './error';
export type * from './results';
export type * from './workspace';

/** Finds the builds in the given artifacts. Their maps are read when they are first needed. */
export async function openWorkspace(options: WorkspaceOptions = {}): Promise<Workspace> {
  return valueOrThrow(await attemptAsync(() => open(options)));
}

/** Finds every stack trace in a text. It reads no file. */
export function parseReport(report: string): ParsedReport {
  const { traces, textAfter } = valueOrThrow(attempt(() => parse(checkedReport(report))));
  return detachedCopy({
    traces: traces.map(({ message, relation, textBefore, textBetween, frames }) => ({
      message,
      relation,
      textBefore,
      textBetween,
      frames: frames.map((raw) => ({ generated: generatedJson(raw), textAfter: raw.textAfter })),
    })),
    textAfter: textAfter || undefined,
  });
}
