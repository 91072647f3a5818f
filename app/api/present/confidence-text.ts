import type { BuildChoice } from '../report';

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
