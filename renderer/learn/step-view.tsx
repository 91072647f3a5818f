import { ArrowRight, Check, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortcutOf } from '../core/commands/command';
import { Button } from '../design/button';
import { CrashAnswer } from './crash-view';
import { NEXT_STEP } from './learn-commands';
import { type StepPlace, stepKey } from './learn-location';
import { restartStep } from './lesson-runner';
import { LESSONS } from './lessons';
import { crashOf } from './lessons/lesson';
import { Prose } from './prose';
import { useSaved } from './saved';
import { Sheet } from './sheet';
import { neighbourOf } from './step-order';
import { TaskView } from './task-view';
import { goTo, turnStep } from './visit';
import './step.css';

function labelOfNext(place: StepPlace): string {
  const next = neighbourOf(place, 1);
  if (next.kind !== 'step') return 'Finish';
  return next.lesson === place.lesson ? 'Next step' : 'Next lesson';
}

function Steps({ place }: { readonly place: StepPlace }): ReactNode {
  const passed = useSaved((saved) => saved.passed);
  const { lesson } = place;
  return (
    <ol className="learn-steps" aria-label="Steps">
      {lesson.steps.map(({ title }, index) => {
        const isDone = passed.includes(stepKey({ lesson, index }));
        return (
          <li key={title}>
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

export function StepView({ place }: { readonly place: StepPlace }): ReactNode {
  const isDone = useSaved(({ passed }) => passed.includes(stepKey(place)));
  const { lesson, index } = place;
  const step = lesson.steps[index];
  if (!step) return null;
  const crash = crashOf(step);
  return (
    <>
      <Sheet label="Explanation" className="learn-reading">
        <header>
          <p className="quiet learn-lesson">
            {LESSONS.indexOf(lesson) + 1}. {lesson.title}
          </p>
          <h2>{step.title}</h2>
        </header>
        {step.text.map((text) => (
          <p key={text}>
            <Prose text={text} />
          </p>
        ))}
        {step.figure && <pre>{step.figure}</pre>}
        {crash && <CrashAnswer place={place} crash={crash} />}
      </Sheet>
      <Sheet label="Task" className="learn-doing">
        <TaskView place={place} step={step} />
      </Sheet>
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
          onClick={() => turnStep(1)}
        />
      </div>
    </>
  );
}
