import { splitCrashes } from '../../../app/api/present/crash-summary';
import { plural } from '../../../app/base/wording/quantities';
import {
  type FullView,
  showFullView,
  showSidebarTab,
  useLayoutStore,
} from '../../core/layout-store';
import { hasCrash, useReportStore } from '../../core/report-store';
import { indexOfCrashWith } from '../../core/selection/frames-of';
import { loadChanges } from '../../crash/changes/changes-store';
import { closeGroup } from '../../crash/log/log-store';
import type { RequestToken } from '../../host/request-token';
import { goTo } from '../../learn/learn-session';
import { lessonOf, refreshSavedLessons } from '../../learn/lesson-file/opened-lessons';
import { LESSONS } from '../../learn/lessons';
import type { Lesson } from '../../learn/lessons/lesson';
import { useProfileStore } from '../../profile/profile-store';
import { type Address, type PositionAddress, unknownAddress } from './address';
import { findPosition } from './find-position';

async function findLesson(id: string): Promise<Lesson | undefined> {
  const builtIn = LESSONS.find((lesson) => lesson.id === id);
  if (builtIn) return builtIn;
  const saved = (await refreshSavedLessons()).find((lesson) => lesson.id === id);
  if (saved) return lessonOf(saved);
  throw unknownAddress(
    `names the lesson "${id}", which is not here. If it came as a file, open that file first.`,
  );
}

function leaveLearn(tab: 'crash' | 'files'): void {
  if (useLayoutStore.getState().sidebarTab === 'learn') showSidebarTab(tab);
}

async function goToPosition(address: PositionAddress, request: RequestToken): Promise<void> {
  const select = await findPosition(address);
  if (!request.isCurrent()) return;
  leaveLearn(hasCrash() ? 'crash' : 'files');
  await select();
}

/** Throws a `Failure` if the view has nothing to show. An address holds no log, profile or crash. */
function openView(view: FullView): void {
  const { report, selectedFrame, hasLog } = useReportStore.getState();
  if (view === 'log' && !hasLog)
    throw unknownAddress('names a log, and none is open. Open it again.');
  if (view === 'profile' && !useProfileStore.getState().file)
    throw unknownAddress('names a profile, and none is open. Open it again.');
  if (view === 'changes') {
    const crashes = splitCrashes(report?.traces ?? []);
    const crash = crashes[indexOfCrashWith(crashes, selectedFrame)];
    if (!crash)
      throw unknownAddress('names what changed in a crash, and none is open. Paste it again.');
    loadChanges(crash);
  }
  if (view === 'log') closeGroup();
  else showFullView(view);
}

/** Shows what an address names. Throws a `Failure` if that is unknown. */
export async function goToAddress(address: Address, request: RequestToken): Promise<void> {
  if (address.kind === 'view') {
    if (address.position) await goToPosition(address.position, request);
    if (request.isCurrent()) openView(address.view);
    return;
  }
  showFullView(null);
  if (address.kind === 'nothing') return leaveLearn('crash');
  if (address.kind === 'contents' || address.kind === 'playground') return goTo(address);
  if (address.kind === 'position') return goToPosition(address, request);
  const { index } = address;
  const lesson = await findLesson(address.lesson);
  if (!lesson || !request.isCurrent()) return;
  const { title, steps } = lesson;
  if (index >= steps.length)
    throw unknownAddress(
      `names step ${index + 1}, but "${title}" has ${plural(steps.length, 'step')}.`,
    );
  goTo({ kind: 'step', lesson, index });
}
