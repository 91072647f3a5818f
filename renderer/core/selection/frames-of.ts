import type { Frame, Report, Trace } from '../../../app/api/report';

export function framesOf(report: Report | null): Frame[] {
  return report?.traces.flatMap(({ frames }) => frames) ?? [];
}

/** The index of the crash that has this frame, or else of the first. */
export function indexOfCrashWith(
  crashes: readonly (readonly Trace[])[],
  frame: Frame | null,
): number {
  const hasFrame = ({ frames }: Trace): boolean => frames.some((each) => each === frame);
  return Math.max(
    crashes.findIndex((crash) => crash.some(hasFrame)),
    0,
  );
}
