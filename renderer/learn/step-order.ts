import { CONTENTS, type LearnLocation, type StepLocation, stepKey } from './learn-location';
import { LESSONS } from './lessons';
import type { Lesson } from './lessons/lesson';

/** Every step of the lessons, in order. */
export function allSteps(lessons: readonly Lesson[] = LESSONS): StepLocation[] {
  return lessons.flatMap((lesson) =>
    lesson.steps.map((_, index): StepLocation => ({ kind: 'step', lesson, index })),
  );
}

/** The next or previous step. Before the first and after the last, it is the contents page. */
export function neighbourOf(place: StepLocation, by: 1 | -1): LearnLocation {
  // A lesson from a file stands alone.
  const steps = allSteps(LESSONS.includes(place.lesson) ? LESSONS : [place.lesson]);
  return steps[steps.findIndex((step) => stepKey(step) === stepKey(place)) + by] ?? CONTENTS;
}
