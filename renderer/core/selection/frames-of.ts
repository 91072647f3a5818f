import type { Frame, Report } from '../../../app/api/report';

export function framesOf(report: Report | null): Frame[] {
  return report?.traces.flatMap(({ frames }) => frames) ?? [];
}
