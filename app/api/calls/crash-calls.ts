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
/** The ID that `startLog` returned. */
const log = v.string();

export const CRASH_REQUESTS = {
  symbolicate: report,
  /** Parses a report and counts its crashes, without symbolicating it. */
  skimReport: v.object({ text: v.string() }),
  /** Starts a log. Its text then comes in chunks through `feedLog`, so it can be of any size. */
  startLog: v.object({ decisions }),
  feedLog: v.object({ log, text: v.string(), endsFile: v.boolean() }),
  summariseLog: v.object({ log }),
  /** The symbolicated example crash of a group in the latest summary. */
  logGroup: v.object({ log, group: v.string() }),
  exportCrash: v.object({
    /** A null `group` exports every group of the log. */
    of: v.union([report, v.object({ log, group: v.nullable(v.string()) })]),
    format: v.picklist(EXPORT_FORMATS),
    withSnippets: v.boolean(),
  }),
};

export interface CrashReplies {
  symbolicate: Report;
  /** `message` is the message of the first stack trace. */
  skimReport: { readonly crashes: number; readonly message: string | null };
  startLog: string;
  feedLog: null;
  summariseLog: LogSummary;
  logGroup: Report;
  exportCrash: string;
}
