import * as v from 'valibot';
import type { LogSummary, Occurrence } from '../groups';
import type { Report } from '../report';
import { decisions } from './crash-calls';

/** The ID that `startLog` returned. */
const log = v.string();

export const LOG_REQUESTS = {
  /** Starts a log. Its text then comes in chunks through `feedLog`, so it can be of any size. */
  startLog: v.object({ decisions, isBaseline: v.optional(v.boolean()) }),
  /** `isCut` says that the file ends early, because the user stopped the reading. */
  feedLog: v.object({
    log,
    text: v.string(),
    endsFile: v.boolean(),
    isCut: v.optional(v.boolean()),
  }),
  /** `baseline` is an earlier log to compare with. */
  summariseLog: v.object({ log, baseline: v.optional(log) }),
  /** A symbolicated crash of a group in the latest summary: its example, unless one is named. */
  logGroup: v.object({ log, group: v.string(), occurrence: v.optional(v.number()) }),
};

export interface LogReplies {
  startLog: string;
  feedLog: null;
  summariseLog: LogSummary;
  logGroup: Report & { readonly occurrence: Occurrence };
}
