import * as v from 'valibot';
import type { LogSummary } from '../groups';
import type { Report } from '../report';
import { decisions } from './crash-calls';

/** The ID that `startLog` returned. */
const log = v.string();

export const LOG_REQUESTS = {
  /** Starts a log. Its text then comes in chunks through `feedLog`, so it can be of any size. */
  startLog: v.object({ decisions }),
  feedLog: v.object({ log, text: v.string(), endsFile: v.boolean() }),
  summariseLog: v.object({ log }),
  /** The symbolicated example crash of a group in the latest summary. */
  logGroup: v.object({ log, group: v.string() }),
};

export interface LogReplies {
  startLog: string;
  feedLog: null;
  summariseLog: LogSummary;
  logGroup: Report;
}
