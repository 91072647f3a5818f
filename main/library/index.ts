import { attempt, attemptAsync } from '../../app/failure';
import { parseReport as parse } from '../../app/report/parse-report';
import type { RawFrame } from '../../app/report/raw-trace';
import { asJson, checkedReport, valueOrThrow } from './boundary';
import { open } from './open';
import type { GeneratedFrame, ParsedReport } from './results';
import type { Workspace, WorkspaceOptions } from './workspace';

export { MapscopeError } from './error';
export type * from './results';
export type * from './workspace';

function generatedFrame(raw: RawFrame): GeneratedFrame {
  const { file, line, column, wasmOffset, debugId } = raw;
  return { file, line, column, function: raw.function, wasmOffset, debugId };
}

/** Finds the builds in the given artifacts. Their maps are read when they are first needed. */
export async function openWorkspace(options: WorkspaceOptions = {}): Promise<Workspace> {
  return valueOrThrow(await attemptAsync(() => open(options)));
}

/** Finds every stack trace in a text. It reads no file. */
export function parseReport(report: string): ParsedReport {
  const { traces, textAfter } = valueOrThrow(attempt(() => parse(checkedReport(report))));
  return asJson({
    traces: traces.map(({ message, relation, textBefore, frames }) => ({
      message,
      relation,
      textBefore,
      frames: frames.map((raw) => ({ generated: generatedFrame(raw), textAfter: raw.textAfter })),
    })),
    textAfter: textAfter || undefined,
  });
}
