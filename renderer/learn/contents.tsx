import { Binary, Check, CodeXml, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../design/button';
import { stepKey } from './learn-location';
import { goTo } from './learn-session';
import { forgetProgress } from './lesson-runner';
import { LESSONS } from './lessons';
import type { Lesson } from './lessons/lesson';
import { useProgressStore } from './progress-store';

interface ContentsItemProps {
  readonly mark: ReactNode;
  readonly title: string;
  readonly summary: string;
  readonly onOpen: () => void;
}

function ContentsItem({ mark, title, summary, onOpen }: ContentsItemProps): ReactNode {
  return (
    <li>
      <button type="button" className="learn-entry" onClick={onOpen}>
        <span className="learn-mark">{mark}</span>
        <span>
          <strong>{title}</strong> <span className="quiet">{summary}</span>
        </span>
      </button>
    </li>
  );
}

function stepsLeft(lesson: Lesson, passed: readonly string[]): number[] {
  return [...lesson.steps.keys()].filter((index) => !passed.includes(stepKey({ lesson, index })));
}

function LessonEntry({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const passed = useProgressStore((saved) => saved.passed);
  const left = stepsLeft(lesson, passed);
  const done = lesson.steps.length - left.length;
  const isBegun = done > 0 && left.length > 0;
  return (
    <ContentsItem
      mark={
        left.length > 0 ? (
          LESSONS.indexOf(lesson) + 1
        ) : (
          <Check role="img" aria-label="Done:" className="learn-good" />
        )
      }
      title={lesson.title}
      summary={isBegun ? `${done} of ${lesson.steps.length} steps done` : lesson.summary}
      onOpen={() => goTo({ kind: 'step', lesson, index: left[0] ?? 0 })}
    />
  );
}

export function Contents(): ReactNode {
  const passed = useProgressStore((saved) => saved.passed);
  const done = LESSONS.filter((lesson) => stepsLeft(lesson, passed).length === 0).length;
  return (
    <>
      <header className="learn-heading">
        <h2>Lessons</h2>
        <span className="spacer" />
        <span className="quiet">
          {done} of {LESSONS.length} done
        </span>
        <Button
          icon={RotateCcw}
          label="Reset progress"
          look="icon"
          disabled={passed.length === 0}
          onClick={forgetProgress}
        />
      </header>
      <progress aria-label="Lessons done" value={done} max={LESSONS.length} />
      <ol className="learn-entries">
        {LESSONS.map((lesson) => (
          <LessonEntry key={lesson.id} lesson={lesson} />
        ))}
      </ol>
      <h2>Playground</h2>
      <ul className="learn-entries">
        <ContentsItem
          mark={<CodeXml />}
          title="Edit TypeScript"
          summary="See it compiled, with its map live"
          onOpen={() => goTo({ kind: 'playground', mode: 'source' })}
        />
        <ContentsItem
          mark={<Binary />}
          title="Edit the mappings"
          summary="Move links, and break a map"
          onOpen={() => goTo({ kind: 'playground', mode: 'mappings' })}
        />
      </ul>
    </>
  );
}
