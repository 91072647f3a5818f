import type { BuildChoice } from '../report';

/**
 * Why a build has its confidence, and what would settle it. A doubted build's reasons are its
 * doubts, which are shown apart.
 */
export function describeCertainty({ certainty, tie }: BuildChoice): string {
  if (!certainty || certainty.level === 'doubted') return '';
  return [tie?.text, certainty.why, certainty.next].filter(Boolean).join(' ');
}

/** The choice of build that answered for a frame. */
export function choiceOf(
  builds: readonly BuildChoice[],
  buildId: string | undefined,
): BuildChoice | undefined {
  return builds.find(({ winner, options }) => winner && options[0]?.id === buildId);
}
