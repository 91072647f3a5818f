import * as v from 'valibot';
import type { Report } from '../report';
import { build } from './arguments';

const decision = v.object({
  key: v.string(),
  build: v.optional(build),
  correct: v.optional(v.boolean()),
});

export const CRASH_REQUESTS = {
  symbolicate: v.object({ text: v.string(), decisions: v.optional(v.array(decision)) }),
};

export interface CrashReplies {
  symbolicate: Report;
}
