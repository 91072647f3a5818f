import type { FileDecision, Frame, Report } from '../../app/api/report';
import { firstOwnFrame, NO_TRACE_FOUND } from '../../app/present/frame-text';
import { host } from '../host';
import { createTurns } from '../host/latest';
import type { SliceCreator } from '../store';

export interface CrashSlice {
  /** What the person pasted or typed. Only they change it. */
  readonly text: string;
  /** What was last handed in to be answered. A new object each time. */
  readonly submitted: { readonly name: string | null; readonly content: Blob } | null;
  readonly report: Report | null;
  readonly isEditing: boolean;
  readonly isWorking: boolean;
  /** Why the text gave no report. */
  readonly complaint: string | null;
  readonly frame: Frame | null;
  /** The first frames of the library runs that were unfolded. */
  readonly unfolded: ReadonlySet<Frame>;
  hasCrash(): boolean;
  setText(text: string): void;
  edit(): void;
  symbolicate(text: string): Promise<void>;
  /** Answers the same report again, after the open files changed. */
  symbolicateAgain(): Promise<void>;
  /** Holds for a file of this report until another is pasted. */
  decide(key: string, decision: FileDecision): Promise<void>;
  selectFrame(frame: Frame): Promise<void>;
  toggleFold(first: Frame): void;
}

export function framesOf(report: Report | null): Frame[] {
  return report?.traces.flatMap(({ frames }) => frames) ?? [];
}

export const createCrashSlice: SliceCreator<CrashSlice> = (set, get) => {
  const turns = createTurns();
  const decisions = new Map<string, FileDecision>();
  let submitted = '';

  async function answer(keptIndex: number): Promise<void> {
    const turn = turns();
    set({ isWorking: true });
    const decided = [...decisions].map(([key, decision]) => ({ key, ...decision }));
    const result = await host.call('symbolicate', { text: submitted, decisions: decided });
    if (!turn.isCurrent()) return;
    if (!result.ok || result.value.traces.length === 0) {
      const complaint = result.ok ? NO_TRACE_FOUND : result.error.text;
      set({ isWorking: false, isEditing: true, report: null, frame: null, complaint });
      // The code on screen belonged to the report before.
      await get().showLatestBuild();
      return;
    }
    const report = result.value;
    const frames = framesOf(report);
    const frame =
      frames[keptIndex] ??
      firstOwnFrame(report.traces) ??
      frames.find(({ isLibrary }) => !isLibrary) ??
      frames[0];
    set({ isWorking: false, report, complaint: null, unfolded: new Set() });
    if (frame) await get().selectFrame(frame);
  }

  return {
    text: '',
    submitted: null,
    report: null,
    isEditing: true,
    isWorking: false,
    complaint: null,
    frame: null,
    unfolded: new Set(),
    hasCrash: () => get().report !== null || get().isWorking,
    setText: (text) => set({ text, complaint: null }),
    edit: () => set({ isEditing: true }),

    async symbolicate(text) {
      submitted = text;
      decisions.clear();
      set({
        text,
        submitted: { name: null, content: new Blob([text]) },
        tab: 'crash',
        isEditing: false,
        report: null,
        frame: null,
      });
      await answer(-1);
    },

    async symbolicateAgain() {
      const { report, frame } = get();
      await answer(frame?.original ? framesOf(report).indexOf(frame) : -1);
    },

    async decide(key, decision) {
      decisions.set(key, { ...decisions.get(key), ...decision });
      await answer(-1);
    },

    async selectFrame(frame) {
      set({ frame });
      const { generated, original, match, reasons, raw } = frame;
      if (generated) {
        return get().selectGenerated(generated.build, generated.position, {
          original,
          match,
          reasons,
        });
      }
      const needsFiles = match === 'unresolved';
      const title = needsFiles
        ? 'This frame needs its source map'
        : `${raw.function ?? 'This frame'} has no source`;
      get().selectNowhere({ title, reasons, needsFiles });
    },

    toggleFold(first) {
      const unfolded = new Set(get().unfolded);
      if (!unfolded.delete(first)) unfolded.add(first);
      set({ unfolded });
    },
  };
};
