import { firstOwnFrame } from '../../app/api/present/frame-text';
import type { Frame, Report } from '../../app/api/report';
import { withToggled } from '../../app/base/support/collections';
import { framesOf } from '../core/selection/frames-of';
import { selectPlaceOfFrame } from '../core/selection/select-answer';
import type { SliceCreator } from '../store';

/** The answered report on screen, and where the person is in it. */
export interface FramesSlice {
  readonly report: Report | null;
  readonly selectedFrame: Frame | null;
  /** The first frames of the library runs that were unfolded. */
  readonly unfoldedFrames: ReadonlySet<Frame>;
  /** Selects the frame at `keptIndex`, or else the first in the person's own code. */
  showReport(report: Report, keptIndex?: number): Promise<void>;
  selectFrame(frame: Frame): Promise<void>;
  toggleFold(first: Frame): void;
}

export const NO_REPORT = { report: null, selectedFrame: null } satisfies Partial<FramesSlice>;

export const createFramesSlice: SliceCreator<FramesSlice> = (set, get) => ({
  ...NO_REPORT,
  unfoldedFrames: new Set(),

  async showReport(report, keptIndex = -1) {
    const frames = framesOf(report);
    const frame =
      frames[keptIndex] ??
      firstOwnFrame(report.traces) ??
      frames.find(({ isLibrary }) => !isLibrary) ??
      frames[0];
    set({ report, reportProblem: null, unfoldedFrames: new Set() });
    if (frame) await get().selectFrame(frame);
  },

  async selectFrame(frame) {
    set({ selectedFrame: frame });
    const { generated, match, reasons, raw } = frame;
    if (generated) return selectPlaceOfFrame(get(), frame);
    const needsFiles = match === 'unresolved';
    const title = needsFiles
      ? 'This frame needs its source map'
      : `${raw.function ?? 'This frame'} has no source`;
    get().selectNowhere({ title, reasons, needsFiles });
  },

  toggleFold: (first) => set({ unfoldedFrames: withToggled(get().unfoldedFrames, first) }),
});
