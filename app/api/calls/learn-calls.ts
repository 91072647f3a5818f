import * as v from 'valibot';
import type { Report } from '../report';
import type { BuildSummary } from '../views';
import { CRASH_REQUESTS } from './crash-calls';

const folder = v.pipe(
  v.string(),
  v.regex(/^[\w-]{1,64}$/, 'A folder needs a plain name of letters, digits, _ and -'),
);
const name = v.pipe(
  v.string(),
  v.maxLength(200),
  v.regex(
    /^\w[\w.-]*(?:\/\w[\w.-]*)*$/,
    'A file needs a plain path inside its folder, such as src/a.js',
  ),
);

export const LEARN_REQUESTS = {
  /** Creates or replaces an in-memory folder. The IDs of its builds work in all other calls. */
  putInMemory: v.object({ folder, files: v.array(v.object({ name, text: v.string() })) }),
  /** Like `symbolicate`, but uses only the builds in that folder. */
  symbolicateInMemory: v.object({ folder, ...CRASH_REQUESTS.symbolicate.entries }),
};

export interface LearnReplies {
  putInMemory: readonly BuildSummary[];
  symbolicateInMemory: Report;
}
