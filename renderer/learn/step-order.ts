import { CONTENTS, type LearnLocation, type StepPlace, stepKey } from './learn-location';
import { LESSONS } from './lessons';

/** Every step of every lesson, in order. */
export function allSteps(): StepPlace[] {
  return LESSONS.flatMap((lesson) =>
    lesson.steps.map((_, index): StepPlace => ({ kind: 'step', lesson, index })),
  );
}

/** The step after or before one. Past either end lie the contents. */
export function neighbourOf(place: StepPlace, by: 1 | -1): LearnLocation {
  const steps = allSteps();
  return steps[steps.findIndex((step) => stepKey(step) === stepKey(place)) + by] ?? CONTENTS;
}
