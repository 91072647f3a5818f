import { ArrowRight, Check, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortcutOf } from '../core/commands/command';
import { Button } from '../design/button';
import { CrashAnswer } from './crash-view';
import { NEXT_STEP } from './learn-commands';
import { type StepLocation, stepKey } from './learn-location';
import { goTo, goToAdjacentStep } from './learn-session';
import { restartStep } from './lesson-runner';
import { LESSONS } from './lessons';
import { crashOf } from './lessons/lesson';
import { useProgressStore } from './progress-store';
import { Prose } from './prose';
import { ScrollSection } from './scroll-section';
import { neighbourOf } from './step-order';
import { TaskView } from './task-view';
import './step.css';

function labelOfNext(place: StepLocation): string {
  const next = neighbourOf(place, 1);
  if (next.kind !== 'step') return 'Finish';
  return next.lesson === place.lesson ? 'Next step' : 'Next lesson';
}

function Steps({ place }: { readonly place: StepLocation }): ReactNode {
  const passed = useProgressStore((saved) => saved.passed);
  const { lesson } = place;
  return (
    <ol className="learn-steps" aria-label="Steps">
      {lesson.steps.map(({ title }, index) => {
        const isDone = passed.includes(stepKey({ lesson, index }));
        return (
          <li key={stepKey({ lesson, index })}>
            <button
              type="button"
              className="learn-mark"
              title={title}
              aria-label={`Step ${index + 1}: ${title}${isDone ? ', done' : ''}`}
              aria-current={index === place.index && 'step'}
              onClick={() => goTo({ ...place, index })}
            >
              {isDone ? <Check /> : index + 1}
            </button>
          </li>
        );
      })}
    </ol>
  );
}

export function StepView({ place }: { readonly place: StepLocation }): ReactNode {
  const isDone = useProgressStore(({ passed }) => passed.includes(stepKey(place)));
  const { lesson, index } = place;
  const step = lesson.steps[index];
  if (!step) return null;
  const crash = crashOf(step);
  const number = LESSONS.indexOf(lesson) + 1;
  const paragraphs = step.text.map((text, key) => ({ text, key }));
  return (
    <>
      <ScrollSection label="Explanation" className="learn-explanation">
        <header>
          <p className="quiet learn-lesson">
            {number > 0 ? `${number}. ${lesson.title}` : lesson.title}
          </p>
          <h2>{step.title}</h2>
        </header>
        {paragraphs.map(({ text, key }) => (
          <p key={key}>
            <Prose text={text} />
          </p>
        ))}
        {step.figure && <pre>{step.figure}</pre>}
        {crash && <CrashAnswer place={place} crash={crash} />}
      </ScrollSection>
      {step.task && (
        <ScrollSection label="Task" className="learn-exercise">
          <TaskView place={place} step={step} task={step.task} />
        </ScrollSection>
      )}
      <div className="learn-footer">
        <Steps place={place} />
        <span className="spacer" />
        <Button
          icon={RotateCcw}
          label="Restart step"
          look="icon"
          onClick={() => restartStep(place)}
        />
        <Button
          icon={ArrowRight}
          label={labelOfNext(place)}
          shortcut={shortcutOf(NEXT_STEP)}
          look={isDone ? 'primary' : 'plain'}
          onClick={() => goToAdjacentStep(1)}
        />
      </div>
    </>
  );
}
