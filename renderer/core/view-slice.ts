import type { SliceCreator } from '../store';
import type { Side } from './selection/panes-slice';

export interface ViewOptions {
  /** Colours each segment alike on both sides. */
  readonly tint: boolean;
  /** Lays the generated code out for reading. */
  readonly pretty: boolean;
  /** Shows original names beside minified ones. */
  readonly hints: boolean;
}

/** A source that the person may type in. Its build is made again from what they type. */
export interface Draft {
  readonly build: string;
  /** The editor takes this whenever it differs from what was last typed. */
  readonly text: string;
  readonly onEdit: (text: string) => void;
}

/** How the editors show the selection. */
export interface ViewSlice {
  readonly viewOptions: ViewOptions;
  /** 1 is the usual size. More is for a projector. */
  readonly textScale: number;
  readonly editorDraft: Draft | null;
  /** The editor whose find bar is open. It is a new object each time that it is asked for. */
  readonly findRequest: { readonly side: Side } | null;
  toggleView(option: keyof ViewOptions): void;
  /** By a step up or down, or with 0 back to the usual size. */
  scaleText(step: 1 | 0 | -1): void;
  setEditorDraft(draft: Draft | null): void;
  openFind(side: Side | null): void;
}

export const USUAL_VIEW: ViewOptions = { tint: true, pretty: false, hints: false };

export const TEXT_SCALES = [1, 1.15, 1.3, 1.5, 1.75, 2];

export const createViewSlice: SliceCreator<ViewSlice> = (set, get) => ({
  viewOptions: USUAL_VIEW,
  textScale: 1,
  editorDraft: null,
  findRequest: null,

  toggleView(option) {
    const { viewOptions } = get();
    set({ viewOptions: { ...viewOptions, [option]: !viewOptions[option] } });
  },

  scaleText(step) {
    const index = step === 0 ? 0 : TEXT_SCALES.indexOf(get().textScale) + step;
    set({ textScale: TEXT_SCALES[index] ?? get().textScale });
  },

  setEditorDraft: (draft) => set({ editorDraft: draft }),
  openFind: (side) => set({ findRequest: side && { side } }),
});
