import type { Frame, Report } from '../../app/api/report';
import { framesOf } from '../core/selection/frames-of';

function isAtSamePlace({ raw: a }: Frame, { raw: b }: Frame): boolean {
  return (
    a.file === b.file && a.line === b.line && a.column === b.column && a.wasmOffset === b.wasmOffset
  );
}

/**
 * One frame says little about whether a build is the right one, and the crash on screen says more.
 * Its own answer stands for a frame that it has, and its doubts about a file for any other.
 */
export function inLightOf(report: Report | null, pasted: readonly Frame[]): readonly Frame[] {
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
