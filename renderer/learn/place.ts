import { create } from 'zustand';
import type { Lesson } from './lessons/lesson';

export type PlaygroundMode = 'source' | 'mappings';

export interface StepPlace {
  readonly kind: 'step';
  readonly lesson: Lesson;
  readonly index: number;
}

export type Place =
  | { readonly kind: 'contents' }
  | { readonly kind: 'playground'; readonly mode: PlaygroundMode }
  | StepPlace;

export const CONTENTS: Place = { kind: 'contents' };

/** Where the person is in Learn. It stays while they are in another tab. */
export const usePlace = create<{ readonly place: Place }>(() => ({ place: CONTENTS }));

export function stepKey({ lesson, index }: Omit<StepPlace, 'kind'>): string {
  return `${lesson.id}/${index}`;
}
