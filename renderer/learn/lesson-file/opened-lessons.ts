import { create } from 'zustand';
import type { LessonFile } from '../../../app/api/lesson-file';
import type { SavedLesson } from '../../../app/api/stored';
import { attemptAsync } from '../../../app/base/failure';
import { notify, orNotify } from '../../core/notice-store';
import { whileOpening } from '../../core/workspace/workspace-store';
import { host } from '../../host';
import { compileInWorker } from '../compiler/compiler-client';
import { goTo } from '../learn-session';
import { forgetProgressOf } from '../lesson-runner';
import type { Lesson } from '../lessons/lesson';
import { stepsLeft, useProgressStore } from '../progress-store';

/** The lessons that were opened from files. It is filled when Learn first lists them. */
export const useSavedLessonsStore = create<{ readonly savedLessons: readonly SavedLesson[] }>(
  () => ({ savedLessons: [] }),
);

/** By ID. Preparing a lesson again would compile it again. */
const prepared = new Map<string, { readonly text: string; readonly lesson: Lesson }>();

export async function refreshSavedLessons(): Promise<readonly SavedLesson[]> {
  const savedLessons = orNotify(await host.memory('lessons', {})) ?? [];
  useSavedLessonsStore.setState({ savedLessons });
  return savedLessons;
}

/** Shows a notice, and returns undefined, if the lesson is damaged. */
export async function lessonOf(file: LessonFile): Promise<Lesson | undefined> {
  const known = [...prepared.values()].find(({ text }) => text === file.text);
  if (known) return known.lesson;
  const lesson = await whileOpening(
    attemptAsync(async () => {
      const { prepareLesson } = await import('./prepare-lesson');
      return prepareLesson(file, host.call, compileInWorker);
    }),
  );
  if (lesson) prepared.set(lesson.id, { text: file.text, lesson });
  return lesson;
}

function resume(lesson: Lesson): void {
  const [index = 0] = stepsLeft(lesson.id, lesson.steps.length, useProgressStore.getState().passed);
  goTo({ kind: 'step', lesson, index });
}

export async function openSavedLesson(saved: SavedLesson): Promise<void> {
  const lesson = await lessonOf(saved);
  if (lesson) resume(lesson);
}

/** Opens and saves a lesson. It replaces a saved one with the same ID, which comes from the title. */
export async function openLessonFile(file: LessonFile): Promise<void> {
  const lesson = await lessonOf(file);
  if (!lesson) return;
  const { id, title, summary, steps } = lesson;
  const before = (await refreshSavedLessons()).find((saved) => saved.id === id);
  if (before?.text !== file.text) forgetProgressOf(id);
  if (before && before.title !== title) {
    const text = `"${title}" replaced "${before.title}", since both titles give the same link. To keep both, start one with other words.`;
    notify({ code: 'bad-lesson', text });
  }
  const saved = { ...file, id, title, summary, stepCount: steps.length };
  orNotify(await host.memory('keepLesson', saved));
  resume(lesson);
}

export async function removeSavedLesson(id: string): Promise<void> {
  orNotify(await host.memory('forgetLesson', { id }));
  forgetProgressOf(id);
  prepared.delete(id);
  await refreshSavedLessons();
}
