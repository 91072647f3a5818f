import { create } from 'zustand';
import type { Lesson } from './lessons/lesson';

export type PlaygroundMode = 'source' | 'mappings';

export interface StepLocation {
  readonly kind: 'step';
  readonly lesson: Lesson;
  readonly index: number;
}

export type LearnLocation =
  | { readonly kind: 'contents' }
  | { readonly kind: 'playground'; readonly mode: PlaygroundMode }
  | StepLocation;

export const CONTENTS: LearnLocation = { kind: 'contents' };

/** The page that is open in Learn. It is kept while another tab is shown. */
export const useLearnStore = create<{ readonly place: LearnLocation }>(() => ({ place: CONTENTS }));

export function stepKey({ lesson, index }: { lesson: Pick<Lesson, 'id'>; index: number }): string {
  return `${lesson.id}/${index}`;
}
