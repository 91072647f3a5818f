import type { Frame, Report } from '../../app/api/report';
import { framesOf } from '../core/selection/frames-of';

function isAtSamePlace({ raw: a }: Frame, { raw: b }: Frame): boolean {
  return (
    a.file === b.file && a.line === b.line && a.column === b.column && a.wasmOffset === b.wasmOffset
  );
}

/**
 * A single pasted frame is weak evidence that a build is the right one, so use the report on
 * screen. If that has the same frame, its result is used. Otherwise its doubts about the frame's
 * file are added.
 */
export function withReportVerdicts(
  report: Report | null,
  pasted: readonly Frame[],
): readonly Frame[] {
  const [first] = pasted;
  if (!report || !first) return pasted;
  const all = framesOf(report);
  const same = all.find((frame) => isAtSamePlace(frame, first));
  if (same) return all.filter(({ raw }) => raw === same.raw);

  const choices = report.traces.flatMap(({ builds }) => builds);
  return pasted.map((frame) => {
    const doubts = choices.find(
      ({ file, options, doubts }) =>
        file === frame.raw.file && options[0]?.id === frame.generated?.build && doubts.length > 0,
    )?.doubts;
    if (!doubts || !frame.original) return frame;
    return { ...frame, match: 'approximate', reasons: [...doubts, ...frame.reasons] };
  });
}
