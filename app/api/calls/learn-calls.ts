import * as v from 'valibot';
import type { Report } from '../report';
import type { BuildSummary } from '../views';
import { CRASH_REQUESTS } from './crash-calls';

const folder = v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/, 'A folder has a plain name'));
const name = v.pipe(
  v.string(),
  v.maxLength(200),
  v.regex(/^\w[\w.-]*(?:\/\w[\w.-]*)*$/, 'A file has a plain path inside its folder'),
);

export const LEARN_REQUESTS = {
  /** Makes or replaces a folder that exists only in memory. Every call accepts its builds' IDs. */
  putInMemory: v.object({ folder, files: v.array(v.object({ name, text: v.string() })) }),
  /** As `symbolicate`, with the builds of that folder and no others. */
  symbolicateInMemory: v.object({ folder, ...CRASH_REQUESTS.symbolicate.entries }),
};

export interface LearnReplies {
  putInMemory: readonly BuildSummary[];
  symbolicateInMemory: Report;
}
