import { plural } from '../../../app/base/wording/quantities';
import { showSidebarTab, useLayoutStore } from '../../core/layout-store';
import { hasCrash } from '../../core/report-store';
import type { RequestToken } from '../../host/request-token';
import { goTo } from '../../learn/learn-session';
import { lessonOf, refreshSavedLessons } from '../../learn/lesson-file/opened-lessons';
import { LESSONS } from '../../learn/lessons';
import type { Lesson } from '../../learn/lessons/lesson';
import { type Address, unknownAddress } from './address';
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

/** Shows what an address names. Throws a `Failure` if that is unknown. */
export async function goToAddress(address: Address, request: RequestToken): Promise<void> {
  if (address.kind === 'nothing') return leaveLearn('crash');
  if (address.kind === 'contents' || address.kind === 'playground') return goTo(address);
  if (address.kind === 'position') {
    const select = await findPosition(address);
    if (!request.isCurrent()) return;
    leaveLearn(hasCrash() ? 'crash' : 'files');
    return select();
  }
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
