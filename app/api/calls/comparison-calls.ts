import * as v from 'valibot';
import type { BeforeAfter, Comparison } from '../comparison';
import { build } from './arguments';

const source = v.nullable(v.object({ build, key: v.string() }));

export const COMPARISON_REQUESTS = {
  /** The releases are given by name. */
  compareReleases: v.object({ before: v.string(), after: v.string() }),
  /** Takes the `places` of a compared source. */
  comparedTexts: v.object({ before: source, after: source }),
};

export interface ComparisonReplies {
  compareReleases: Comparison;
  /** A side that has no such source is empty. */
  comparedTexts: BeforeAfter<string>;
}
