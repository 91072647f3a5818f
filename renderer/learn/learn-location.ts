import { create } from 'zustand';
import type { Lesson } from './lessons/lesson';

export type PlaygroundMode = 'source' | 'mappings';

export interface StepPlace {
  readonly kind: 'step';
  readonly lesson: Lesson;
  readonly index: number;
}

export type LearnLocation =
  | { readonly kind: 'contents' }
  | { readonly kind: 'playground'; readonly mode: PlaygroundMode }
  | StepPlace;

export const CONTENTS: LearnLocation = { kind: 'contents' };

/** Where the person is in Learn. It stays while they are in another tab. */
export const usePlace = create<{ readonly place: LearnLocation }>(() => ({ place: CONTENTS }));

export function stepKey({ lesson, index }: Omit<StepPlace, 'kind'>): string {
  return `${lesson.id}/${index}`;
}
