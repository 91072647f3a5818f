import type { Reason } from '../../base/failure';
import { formatCount } from '../../base/wording/quantities';
import type { BuildChoice, BuildOption, Confidence, Frame } from '../report';
import { type Tone, verdictOfReasons } from './verdict-text';

export interface ConfidenceText {
  readonly words: string;
  readonly tone: Tone;
}

const CONFIDENCE_TEXTS: Record<Confidence, ConfidenceText> = {
  proven: { words: 'Certain', tone: 'good' },
  confirmed: { words: 'Confirmed', tone: 'good' },
  unconfirmed: { words: 'Not confirmed', tone: 'neutral' },
  doubted: { words: 'In doubt', tone: 'caution' },
};

/** How sure it is that a build is the one that ran, in a word or two. */
export function confidenceTextFor(level: Confidence, doubts: readonly Reason[]): ConfidenceText {
  const cause = verdictOfReasons(doubts);
  if (cause === 'wrong-release') return { words: 'Does not match', tone: 'bad' };
  if (cause === 'wrong-map') return { words: 'Map does not match', tone: 'bad' };
  return CONFIDENCE_TEXTS[level];
}

export function confidenceTextOf({ certainty, doubts }: BuildChoice): ConfidenceText {
  return confidenceTextFor(certainty?.level ?? 'unconfirmed', doubts);
}

/** `All 6 frames match`, or `2 of 6 frames match`. Null if the build was not scored. */
export function describeFit({ fit }: BuildOption): string | null {
  if (!fit) return null;
  const { fitting, frames } = fit;
  if (frames === 1) return fitting === 1 ? 'The one frame matches' : 'The one frame does not match';
  if (fitting === frames)
    return frames === 2 ? 'Both frames match' : `All ${formatCount(frames)} frames match`;
  const verb = fitting === 1 ? 'matches' : 'match';
  return `${formatCount(fitting)} of ${formatCount(frames)} frames ${verb}`;
}

/** `2.4/app.js (all 6 frames match)`. */
export function describeOption(option: BuildOption): string {
  const fit = describeFit(option);
  return fit ? `${option.name} (${fit.toLowerCase()})` : option.name;
}

/**
 * Explains a build's confidence level, and how to confirm the build. Empty for a doubted build,
 * because its doubts are shown separately.
 */
export function describeCertainty({ certainty, tie }: BuildChoice): string {
  if (!certainty || certainty.level === 'doubted') return '';
  return [tie?.text, certainty.why, certainty.next].filter(Boolean).join(' ');
}

/** The choice whose winner is the given build. */
export function choiceOf(
  builds: readonly BuildChoice[],
  buildId: string | undefined,
): BuildChoice | undefined {
  return builds.find(({ winner, options }) => winner && options[0]?.id === buildId);
}

/** The choice for the file that a frame names, whether or not a build won. */
export function choiceForFrame(
  builds: readonly BuildChoice[],
  { raw, generated }: Frame,
): BuildChoice | undefined {
  const forFile = builds.filter(({ file }) => file === raw.file);
  return choiceOf(forFile, generated?.build) ?? forFile[0];
}
