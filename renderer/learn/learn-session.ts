import { comparePositions } from '../../app/base/position';
import { showSidebarTab, useLayoutStore } from '../core/layout-store';
import { hasCrash } from '../core/report-store';
import { startSelecting } from '../core/selection/select';
import { NO_HISTORY } from '../core/selection/selection-history';
import { type SelectionState, useSelectionStore } from '../core/selection/selection-store';
import { DEFAULT_VIEW_OPTIONS, setEditableSource, useViewStore } from '../core/view-store';
import { showsExample } from '../core/workspace/open-builds';
import { refreshWorkspace } from '../core/workspace/refresh-workspace';
import { useWorkspaceStore } from '../core/workspace/workspace-store';
import {
  type EditorSnapshot,
  restoreSnapshot,
  restoreTabAndOptions,
  takeSnapshot,
} from './editor-snapshot';
import { CONTENTS, type LearnLocation, stepKey, useLearnStore } from './learn-location';
import { showStep, trySelection } from './lesson-runner';
import { showPlayground } from './playground/playground-runner';
import { useProgressStore } from './progress-store';
import { allSteps, neighbourOf } from './step-order';

// Lessons and the playground show their examples in the window's only pair of editors. A session
// saves what the user had there, and restores it when they leave.

interface LearnSession {
  /** What the user had on screen before the session. */
  readonly saved: EditorSnapshot;
  /** The user's files changed during the session. */
  isStale: boolean;
  /** That change is about to select the user's code, which must not replace the example. */
  expectsRefresh: boolean;
}

let session: LearnSession | null = null;

async function endSession(): Promise<void> {
  if (!session) return;
  const { saved, isStale } = session;
  session = null;
  setEditableSource(null);
  await restoreSnapshot(saved);
  if (isStale && !session) await refreshWorkspace(true);
}

/** The user opened or selected their own code. Keeps that on screen, and leaves the Learn tab. */
function leaveForUserCode({ saved }: LearnSession): void {
  session = null;
  useSelectionStore.setState({ history: saved.selectionState.history });
  restoreTabAndOptions(saved);
  setEditableSource(null);
  showSidebarTab(hasCrash() ? 'crash' : 'files');
}

function show(place: LearnLocation): void {
  if (place.kind === 'contents') {
    endSession();
    return;
  }
  if (!session) {
    session = { saved: takeSnapshot(), isStale: false, expectsRefresh: false };
    // The lessons' text assumes the default view: tinted, and not pretty-printed.
    useViewStore.setState({ viewOptions: DEFAULT_VIEW_OPTIONS });
  }
  startSelecting();
  setEditableSource(null);
  // Back must not leave the example that the sidebar describes.
  useSelectionStore.setState({ history: NO_HISTORY });
  if (place.kind === 'step') showStep(place);
  else showPlayground(place.mode);
}

export function goTo(place: LearnLocation): void {
  useLearnStore.setState({ place });
  if (useLayoutStore.getState().sidebarTab === 'learn') show(place);
  else showSidebarTab('learn');
}

/** Opens the first step that the user has not passed. */
export function openLearn(): void {
  const { passed } = useProgressStore.getState();
  goTo(allSteps().find((step) => !passed.includes(stepKey(step))) ?? CONTENTS);
}

export function isInLesson(): boolean {
  const { sidebarTab } = useLayoutStore.getState();
  return sidebarTab === 'learn' && useLearnStore.getState().place.kind === 'step';
}

export function goToAdjacentStep(by: 1 | -1): void {
  const { place } = useLearnStore.getState();
  if (place.kind === 'step') goTo(neighbourOf(place, by));
}

/** False if the same position was only selected again, which does not count as an answer. */
function hasMoved(
  { selection: now }: SelectionState,
  { selection: before }: SelectionState,
): boolean {
  if (now?.kind !== 'link' || before?.kind !== 'link' || now.pickedIn) return true;
  const [to, from] = [now, before].map(({ link, place }) => link.generatedSpans[place]?.start);
  return !to || !from || comparePositions(to, from) !== 0;
}

useLayoutStore.subscribe(({ sidebarTab }, before) => {
  if (sidebarTab === before.sidebarTab) return;
  if (sidebarTab === 'learn') show(useLearnStore.getState().place);
  else endSession();
});

useWorkspaceStore.subscribe(({ workspace }, before) => {
  if (!session || workspace === before.workspace) return;
  const knownPaths = new Set(before.workspace.opened.map(({ path }) => path));
  if (workspace.opened.some(({ path }) => !knownPaths.has(path))) {
    leaveForUserCode(session);
  } else {
    session.isStale = true;
    session.expectsRefresh = true;
  }
});

useSelectionStore.subscribe((now, before) => {
  if (!session || now.selection === before.selection || !showsExample(before)) return;
  const isRefresh = session.expectsRefresh;
  session.expectsRefresh = false;
  if (showsExample(now)) {
    if (hasMoved(now, before)) trySelection(now.selection);
  } else if (isRefresh) restoreSnapshot(takeSnapshot(before));
  else leaveForUserCode(session);
});
