import { comparePositions } from '../../app/base/position';
import { showsExample } from '../core/open-builds';
import { NO_HISTORY } from '../core/selection/visits';
import { USUAL_VIEW } from '../core/view-slice';
import { type Store, useStore } from '../store';
import { CONTENTS, type LearnLocation, stepKey, usePlace } from './learn-location';
import { showStep, trySelection } from './lesson-runner';
import { showPlayground } from './playground/playground-runner';
import { useSaved } from './saved';
import { allSteps, neighbourOf } from './step-order';
import { reinstate, type View, viewOf } from './views';

// Learn borrows the one pair of editors. This file gives them back.

interface LessonVisit {
  /** What the person had on screen before. */
  readonly theirs: View;
  /** Their files were built again meanwhile. */
  isStale: boolean;
  /** The selection that follows from that is still to come, and must not interrupt. */
  expectsRefresh: boolean;
}

let visit: LessonVisit | null = null;

async function giveBack(): Promise<void> {
  if (!visit) return;
  const { theirs, isStale } = visit;
  visit = null;
  useStore.getState().setEditorDraft(null);
  await reinstate(theirs);
  if (isStale && !visit) await useStore.getState().refreshWorkspace(true);
}

/** The person went to something of their own, so the sidebar follows them. */
function follow({ theirs }: LessonVisit): void {
  visit = null;
  useStore.setState({
    visitHistory: theirs.visitHistory,
    inspectorTab: theirs.inspectorTab,
    viewOptions: theirs.viewOptions,
  });
  const { setEditorDraft, showSidebarTab, hasCrash } = useStore.getState();
  setEditorDraft(null);
  showSidebarTab(hasCrash() ? 'crash' : 'files');
}

function show(place: LearnLocation): void {
  if (place.kind === 'contents') {
    giveBack();
    return;
  }
  const store = useStore.getState();
  // A lesson describes its example as it is written, with its tints.
  if (!visit) useStore.setState({ viewOptions: USUAL_VIEW });
  visit ??= { theirs: viewOf(store), isStale: false, expectsRefresh: false };
  store.startSelecting();
  store.setEditorDraft(null);
  // Going back must not lead out of the example that the sidebar describes.
  useStore.setState({ visitHistory: NO_HISTORY });
  if (place.kind === 'step') showStep(place);
  else showPlayground(place.mode);
}

export function goTo(place: LearnLocation): void {
  usePlace.setState({ place });
  if (useStore.getState().sidebarTab === 'learn') show(place);
  else useStore.getState().showSidebarTab('learn');
}

/** The way in for a newcomer: the first step that they have not passed. */
export function openLearn(): void {
  const { passed } = useSaved.getState();
  goTo(allSteps().find((step) => !passed.includes(stepKey(step))) ?? CONTENTS);
}

export function isInLesson({ sidebarTab: tab }: Store): boolean {
  return tab === 'learn' && usePlace.getState().place.kind === 'step';
}

export function turnStep(by: 1 | -1): void {
  const { place } = usePlace.getState();
  if (place.kind === 'step') goTo(neighbourOf(place, by));
}

function hasOpenedMore(now: Store, before: Store): boolean {
  const known = new Set(before.workspace.opened.map(({ path }) => path));
  return now.workspace.opened.some(({ path }) => !known.has(path));
}

/** Showing the same place again is no try of the person's. */
function hasMoved({ selection: now }: Store, { selection: before }: Store): boolean {
  if (now?.kind !== 'link' || before?.kind !== 'link' || now.pickedIn) return true;
  const [to, from] = [now, before].map(({ link, place }) => link.generatedSpans[place]?.start);
  return !to || !from || comparePositions(to, from) !== 0;
}

function watchVisit(current: LessonVisit, now: Store, before: Store): void {
  if (now.workspace !== before.workspace) {
    if (hasOpenedMore(now, before)) follow(current);
    else Object.assign(current, { isStale: true, expectsRefresh: true });
  }
  if (now.selection === before.selection || !showsExample(before)) return;
  const isRefresh = current.expectsRefresh;
  current.expectsRefresh = false;
  if (showsExample(now)) {
    if (hasMoved(now, before)) trySelection(now.selection);
  } else if (isRefresh) reinstate(viewOf(before));
  else follow(current);
}

useStore.subscribe((now, before) => {
  if (now.sidebarTab === before.sidebarTab) {
    if (visit) watchVisit(visit, now, before);
  } else if (now.sidebarTab === 'learn') show(usePlace.getState().place);
  else giveBack();
});
