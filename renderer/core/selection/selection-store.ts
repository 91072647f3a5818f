import { create } from 'zustand';
import type { Excerpt } from '../../../app/api/code';
import type { Link } from '../../../app/api/views';
import type { Reason, Result } from '../../../app/base/failure';
import type { Position } from '../../../app/base/position';
import { useReportStore } from '../report-store';
import { useWorkspaceStore } from '../workspace/workspace-store';
import { NO_HISTORY, record, type SelectionHistory } from './selection-history';

export type Side = 'original' | 'generated';

/** The file in one editor. `source` is null on the generated side. */
export interface PaneFile {
  readonly build: string;
  readonly source: string | null;
  /** Such a bundle has nothing to link to, and is always pretty-printed. */
  readonly hasNoMap?: true;
}

export interface Pane extends PaneFile {
  readonly content: Result<Excerpt>;
}

export type Panes = Readonly<Record<Side, Pane | null>>;

/** A frame or a build that has no code to show, with the reasons why. */
export interface NoCodeSelection {
  readonly kind: 'no-code';
  readonly title: string;
  readonly reasons: readonly Reason[];
  readonly needsFiles: boolean;
  /** The build that could not be shown, whose problems can still be listed. */
  readonly build?: string;
}

export interface LinkSelection {
  readonly kind: 'link';
  readonly build: string;
  readonly link: Link;
  /** Which of the link's generated spans is in view. */
  readonly place: number;
  /** The editor in which the user selected it. That editor must not scroll. */
  readonly pickedIn: Side | null;
}

/** A frame in a bundle that has no usable map. Only the generated editor has code. */
export interface BundleSelection {
  readonly kind: 'bundle';
  readonly build: string;
  readonly position: Position;
  /** Why there is no map, and then any doubts that this is the bundle that crashed. */
  readonly reasons: readonly Reason[];
}

/** The window has one selection. It changes in the same update as the text that shows it. */
export interface SelectionState {
  readonly selection: LinkSelection | BundleSelection | NoCodeSelection | null;
  /** The text that is loaded in each editor. */
  readonly panes: Panes;
  /** Earlier and later selections, for Back and Forward. */
  readonly history: SelectionHistory;
}

export const NO_PANES: Panes = { original: null, generated: null };

export const useSelectionStore = create<SelectionState>(() => ({
  selection: null,
  panes: NO_PANES,
  history: NO_HISTORY,
}));

export function linkSelection({ selection }: SelectionState): LinkSelection | null {
  return selection?.kind === 'link' ? selection : null;
}

export function bundleSelection({ selection }: SelectionState): BundleSelection | null {
  return selection?.kind === 'bundle' ? selection : null;
}

let recordingPauses = 0;

/** Runs `work` without adding the selections that it makes to the history. */
export async function withoutRecording(work: () => Promise<void>): Promise<void> {
  recordingPauses++;
  try {
    await work();
  } finally {
    recordingPauses--;
  }
}

// Subscribed here so that it runs first. Learn's subscriber may then replace the history.
useSelectionStore.subscribe(({ selection, history }, before) => {
  if (selection === before.selection || selection?.kind !== 'link' || recordingPauses > 0) return;
  const { build, link, place, pickedIn } = selection;
  const { selectedFrame } = useReportStore.getState();
  // A link that was selected through a frame shares that frame's `reasons` array.
  const frame = selectedFrame?.reasons === link.reasons ? selectedFrame : null;
  const revision = useWorkspaceStore.getState().workspaceRevision;
  const entry = { build, link, place, pickedIn, frame, revision };
  useSelectionStore.setState({ history: record(history, entry) });
});
