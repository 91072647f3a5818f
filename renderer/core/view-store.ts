import { create } from 'zustand';

export interface ViewOptions {
  /** Colours each segment alike on both sides. */
  readonly tint: boolean;
  /** Lays the generated code out for reading. */
  readonly pretty: boolean;
  /** Shows original names beside minified ones. */
  readonly hints: boolean;
}

/** A source that the user can edit, as in the playground. Each edit rebuilds `build`. */
export interface EditableSource {
  readonly build: string;
  /** Replaces the editor's text whenever the two differ. */
  readonly text: string;
  readonly onEdit: (text: string) => void;
}

/** How the editors display the selection. */
interface ViewState {
  readonly viewOptions: ViewOptions;
  /** 1 is the default size. Larger values are for a projector. */
  readonly textScale: number;
  readonly editableSource: EditableSource | null;
}

export const DEFAULT_VIEW_OPTIONS: ViewOptions = { tint: true, pretty: false, hints: false };
export const TEXT_SCALES = [1, 1.15, 1.3, 1.5, 1.75, 2];

export const useViewStore = create<ViewState>(() => ({
  viewOptions: DEFAULT_VIEW_OPTIONS,
  textScale: 1,
  editableSource: null,
}));

export function toggleView(option: keyof ViewOptions): void {
  const { viewOptions } = useViewStore.getState();
  useViewStore.setState({ viewOptions: { ...viewOptions, [option]: !viewOptions[option] } });
}

/** Goes one size up or down. A step of 0 restores the default size. */
export function scaleText(step: 1 | 0 | -1): void {
  const { textScale } = useViewStore.getState();
  const index = step === 0 ? 0 : TEXT_SCALES.indexOf(textScale) + step;
  useViewStore.setState({ textScale: TEXT_SCALES[index] ?? textScale });
}

export function setEditableSource(editableSource: EditableSource | null): void {
  useViewStore.setState({ editableSource });
}
