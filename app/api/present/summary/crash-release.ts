import { fileNameOf } from '../../../base/text/paths';
import { formatCount } from '../../../base/wording/quantities';
import { compareReleases } from '../../release';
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
  const [first = '', last = ''] = [names[0], names.at(-1)];
  const isRange = compareReleases(first, last) !== null;
  const some = isRange ? `${first} to ${last}` : `such as ${first} or ${last}`;
  return `one of ${formatCount(names.length)} releases, ${some}`;
}

function evidenceOf(choice: BuildChoice, fit: string | null, isOnlyFile: boolean): string {
  const level = choice.certainty?.level;
  if (level === 'proven') return "The report's debug ID proves it.";
  const isShownByFit = level === 'confirmed' && fit !== null && !choice.tie;
  // The count is of one file's frames, so that file is named if the trace has others.
  const scope = isOnlyFile || !choice.file ? '' : ` (counting only ${fileNameOf(choice.file)})`;
  const evidence = isShownByFit ? `${fit} this release${scope}.` : describeCertainty(choice);
  // The user's choice hides any tie, so the reader should know of it.
  const isChosen = choice.winner?.basis === 'override' && evidence !== '';
  return isChosen ? `${evidence} The release was chosen by hand.` : evidence;
}

/** `choice` is one of `choices`. Null if no open build can be its file. */
export function crashReleaseOf(
  choice: BuildChoice,
  choices: readonly BuildChoice[],
): CrashRelease | null {
  const { options, certainty, tie } = choice;
  const [build] = options;
  if (!build || !certainty) return null;
  // Releases in a doubted tie disagree on the line, which is therefore from this one alone.
  const names = tie && certainty.level !== 'doubted' ? tie.releaseNames : [build.release];
  return {
    ...confidenceTextOf(choice),
    names,
    label: labelOf(names),
    confidence: certainty.level,
    why: evidenceOf(choice, describeFit(build), choices.length === 1),
  };
}
