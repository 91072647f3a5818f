import type { Report } from '../api/report';
import {
  type SymbolicateOptions,
  type SymbolicationContext,
  symbolicate,
} from '../symbolicate/symbolicate';
import { withBugIds } from './bugs/bug-id';

/** Symbolicates a report, and gives each of its crashes the ID of its bug. */
export async function symbolicateCrashes(
  context: SymbolicationContext,
  text: string,
  options: SymbolicateOptions = {},
): Promise<Report> {
  const report = await symbolicate(context, text, options);
  return { ...report, traces: withBugIds(context, report.traces) };
}
