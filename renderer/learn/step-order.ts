import { CONTENTS, type LearnLocation, type StepLocation, stepKey } from './learn-location';
import { LESSONS } from './lessons';

/** Every step of every lesson, in order. */
export function allSteps(): StepLocation[] {
  return LESSONS.flatMap((lesson) =>
    lesson.steps.map((_, index): StepLocation => ({ kind: 'step', lesson, index })),
  );
}

/** The next or previous step. Before the first and after the last, it is the contents page. */
export function neighbourOf(place: StepLocation, by: 1 | -1): LearnLocation {
  const steps = allSteps();
  return steps[steps.findIndex((step) => stepKey(step) === stepKey(place)) + by] ?? CONTENTS;
}
