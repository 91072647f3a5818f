import * as v from 'valibot';
import { EXPORT_FORMATS } from '../export';
import { BUG_STATES } from '../known-bugs';
import type { Report } from '../report';
import { build } from './arguments';

const decision = v.object({
  key: v.string(),
  build: v.optional(build),
  correct: v.optional(v.boolean()),
});
export const decisions = v.optional(v.array(decision));
const report = v.object({ text: v.string(), decisions });
const texts = v.pipe(v.array(v.string()), v.readonly());
const knownBug = v.object({
  id: v.string(),
  state: v.picklist(BUG_STATES),
  note: v.string(),
  ticket: v.string(),
  isRegression: v.boolean(),
  seen: v.nullable(
    v.object({ count: v.number(), first: v.string(), last: v.string(), releases: texts }),
  ),
  sentences: texts,
});

export const CRASH_REQUESTS = {
  symbolicate: report,
  /** Parses a report and counts its crashes, without symbolicating it. */
  skimReport: v.object({ text: v.string() }),
  exportCrash: v.object({
    /** A null `group` exports every group of the log. */
    of: v.union([
      report,
      v.object({
        log: v.string(),
        group: v.nullable(v.string()),
        occurrence: v.optional(v.number()),
        /** With a null `group`: the IDs of the groups to list, and the filter that chose them. */
        only: v.optional(v.object({ groups: texts, filter: v.string() })),
      }),
    ]),
    format: v.picklist(EXPORT_FORMATS),
    withSnippets: v.boolean(),
    /** For a report: adds what changed since the release before, or since the named one. */
    changes: v.optional(v.object({ since: v.optional(v.string()) })),
    /** For a report: what is known of each of its crashes, in order. */
    knownByCrash: v.optional(v.array(v.nullable(knownBug))),
    /** For a log: what is known of its groups. */
    knownByGroup: v.optional(v.array(v.object({ group: v.string(), known: knownBug }))),
  }),
};

export interface CrashReplies {
  symbolicate: Report;
  /** `message` is the message of the first stack trace. */
  skimReport: { readonly crashes: number; readonly message: string | null };
  exportCrash: string;
}
