import { Check, CircleCheck, Lightbulb } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Button } from '../design/button';
import { CrashField } from './crash-view';
import { type StepLocation, stepKey } from './learn-location';
import { tryAnswer, updateInput, useStepInputStore } from './lesson-runner';
import { crashOf, type Hint, type LessonStep, type Task } from './lessons/lesson';
import { Prose } from './prose';

function AnswerField({ place }: { readonly place: StepLocation }): ReactNode {
  const typed = useStepInputStore((work) => work[stepKey(place)]?.typed ?? '');
  return (
    <div className="learn-row">
      <input
        aria-label="Your answer"
        autoComplete="off"
        spellCheck={false}
        value={typed}
        onChange={({ target }) => updateInput(place, { typed: target.value, hint: undefined })}
        onKeyDown={({ key }) => key === 'Enter' && tryAnswer(place)}
      />
      <Button icon={Check} label="Check" onClick={() => tryAnswer(place)} />
    </div>
  );
}

function Feedback({ hint, praise }: { readonly hint: Hint; readonly praise: string }): ReactNode {
  const box = useRef<HTMLParagraphElement>(null);
  const text = hint ?? praise;
  useEffect(() => {
    if (text) box.current?.scrollIntoView({ block: 'nearest' });
  }, [text]);
  return (
    <p ref={box} className={`learn-note ${hint === null ? 'learn-good' : 'learn-doubt'}`}>
      {hint === null ? <CircleCheck /> : <Lightbulb />}
      <span>
        <strong>{hint === null ? 'Right.' : 'Not yet.'}</strong> <Prose text={text} />
      </span>
    </p>
  );
}

interface Props {
  readonly place: StepLocation;
  readonly step: LessonStep;
  readonly task: Task;
}

export function TaskView({ place, step, task }: Props): ReactNode {
  const hint = useStepInputStore((work) => work[stepKey(place)]?.hint);
  const crash = crashOf(step);
  return (
    <div className="learn-task">
      <div>
        <h3>Try it</h3> <Prose text={task.ask} />
      </div>
      {crash && <CrashField place={place} crash={crash} firstBuild={step.file.path} />}
      {task.kind === 'answer' && <AnswerField place={place} />}
      <div role="status">{hint !== undefined && <Feedback hint={hint} praise={task.praise} />}</div>
    </div>
  );
}
