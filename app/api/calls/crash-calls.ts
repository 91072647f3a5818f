import * as v from 'valibot';
import { EXPORT_FORMATS } from '../export';
import type { Report } from '../report';
import { build } from './arguments';

const decision = v.object({
  key: v.string(),
  build: v.optional(build),
  correct: v.optional(v.boolean()),
});
export const decisions = v.optional(v.array(decision));
const report = v.object({ text: v.string(), decisions });

export const CRASH_REQUESTS = {
  symbolicate: report,
  /** Parses a report and counts its crashes, without symbolicating it. */
  skimReport: v.object({ text: v.string() }),
  exportCrash: v.object({
    /** A null `group` exports every group of the log. */
    of: v.union([report, v.object({ log: v.string(), group: v.nullable(v.string()) })]),
    format: v.picklist(EXPORT_FORMATS),
    withSnippets: v.boolean(),
  }),
};

export interface CrashReplies {
  symbolicate: Report;
  /** `message` is the message of the first stack trace. */
  skimReport: { readonly crashes: number; readonly message: string | null };
  exportCrash: string;
}
