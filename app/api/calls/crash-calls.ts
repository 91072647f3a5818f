import * as v from 'valibot';
import { EXPORT_FORMATS } from '../export';
import type { LogSummary } from '../groups';
import type { Report } from '../report';
import { build } from './arguments';

const decision = v.object({
  key: v.string(),
  build: v.optional(build),
  correct: v.optional(v.boolean()),
});
const decisions = v.optional(v.array(decision));
const report = v.object({ text: v.string(), decisions });
/** What `startLog` gave. */
const log = v.string();

export const CRASH_REQUESTS = {
  symbolicate: report,
  /** Reads a report without answering it. */
  skimReport: v.object({ text: v.string() }),
  /** A log is handed over a piece at a time, so that it may be of any size. */
  startLog: v.object({ decisions }),
  feedLog: v.object({ log, text: v.string(), endsFile: v.boolean() }),
  summariseLog: v.object({ log }),
  /** The example of a group in the latest summary. */
  logGroup: v.object({ log, group: v.string() }),
  exportCrash: v.object({
    /** With a null `group`, every group. */
    of: v.union([report, v.object({ log, group: v.nullable(v.string()) })]),
    format: v.picklist(EXPORT_FORMATS),
    withSnippets: v.boolean(),
  }),
};

export interface CrashReplies {
  symbolicate: Report;
  /** The message is that of the first trace. */
  skimReport: { readonly crashes: number; readonly message: string | null };
  startLog: string;
  feedLog: null;
  summariseLog: LogSummary;
  logGroup: Report;
  exportCrash: string;
}
