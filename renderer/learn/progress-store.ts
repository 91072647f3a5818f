import * as v from 'valibot';
import { create } from 'zustand';
import { attempt } from '../../app/base/failure';
import { TARGETS } from './compiler/compilation';
import { stepKey } from './learn-location';

/** Earlier versions saved progress under this key in `localStorage`. */
const LEGACY_STORAGE_KEY = 'mapscope.learn';

/** A missing or invalid field gets its default, without affecting the others. */
const SAVED = v.object({
  /** The `stepKey` of each step that was passed. */
  passed: v.fallback(v.array(v.string()), []),
  /** Null until the playground's own text is changed. */
  source: v.fallback(v.nullable(v.string()), null),
  mappings: v.fallback(v.nullable(v.string()), null),
  target: v.fallback(v.picklist(TARGETS), 'ESNext'),
  minifies: v.fallback(v.boolean(), true),
});

export type LearnProgress = v.InferOutput<typeof SAVED>;

/** Lesson progress and the playground's texts. `persistence/` saves them. */
export const useProgressStore = create<LearnProgress>(() => v.parse(SAVED, {}));

/** The indexes of a lesson's steps that have not been passed. */
export function stepsLeft(id: string, stepCount: number, passed: readonly string[]): number[] {
  const indexes = Array.from({ length: stepCount }, (_, index) => index);
  return indexes.filter((index) => !passed.includes(stepKey({ lesson: { id }, index })));
}

export function restoreProgress(stored: object | null): void {
  const saved = attempt(() =>
    v.parse(SAVED, stored ?? JSON.parse(localStorage.getItem(LEGACY_STORAGE_KEY) ?? '{}')),
  );
  if (saved.ok) useProgressStore.setState(saved.value);
}
