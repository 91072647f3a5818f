import { formatCount } from '../../../base/wording/quantities';
import type { BuildChoice, Confidence } from '../../report';
import {
  type ConfidenceText,
  confidenceTextOf,
  describeCertainty,
  describeFit,
} from '../confidence-text';

/** The release that a crash was looked up in, and how sure it is that this one crashed. */
export interface CrashRelease extends ConfidenceText {
  /** More than one if they match equally well and give the same code. */
  readonly names: readonly string[];
  /** `release 2.4`, or `release 2.4 or 2.5`. */
  readonly label: string;
  readonly confidence: Confidence;
  /** The evidence, and what would settle it. Empty if doubted, since the doubts are warnings. */
  readonly why: string;
}

function labelOf(names: readonly string[]): string {
  if (names.length <= 2) return `release ${names.join(' or ')}`;
  return `one of ${formatCount(names.length)} releases, ${names[0]} to ${names.at(-1)}`;
}

/** Null if no open build can be the frame's file. */
export function crashReleaseOf(choice: BuildChoice): CrashRelease | null {
  const { options, certainty, tie } = choice;
  const [build] = options;
  if (!build || !certainty) return null;
  const names = tie?.releases ?? [build.release];
  const fit = describeFit(build);
  const isShownByFit = certainty.level === 'confirmed' && fit !== null && !tie;
  return {
    ...confidenceTextOf(choice),
    names,
    label: labelOf(names),
    confidence: certainty.level,
    why: isShownByFit ? `${fit} this release.` : describeCertainty(choice),
  };
}
