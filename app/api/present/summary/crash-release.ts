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

function evidenceOf(choice: BuildChoice, fit: string | null): string {
  const level = choice.certainty?.level;
  if (level === 'proven') return "The report's debug ID proves it.";
  const isShownByFit = level === 'confirmed' && fit !== null && !choice.tie;
  const evidence = isShownByFit ? `${fit} this release.` : describeCertainty(choice);
  // The user's choice hides any tie, so the reader should know of it.
  const isChosen = choice.winner?.basis === 'override' && evidence !== '';
  return isChosen ? `${evidence} The release was chosen by hand.` : evidence;
}

/** Null if no open build can be the frame's file. */
export function crashReleaseOf(choice: BuildChoice): CrashRelease | null {
  const { options, certainty, tie } = choice;
  const [build] = options;
  if (!build || !certainty) return null;
  // Releases in a doubted tie disagree on the line, which is therefore from this one alone.
  const names = tie && certainty.level !== 'doubted' ? tie.releases : [build.release];
  return {
    ...confidenceTextOf(choice),
    names,
    label: labelOf(names),
    confidence: certainty.level,
    why: evidenceOf(choice, describeFit(build)),
  };
}
