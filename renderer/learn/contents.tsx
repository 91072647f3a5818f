import { Binary, CodeXml, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../design/button';
import { ContentsItem, LessonItem } from './contents-item';
import { goTo } from './learn-session';
import { SavedLessonList } from './lesson-file/saved-lesson-list';
import { forgetProgress } from './lesson-runner';
import { LESSONS } from './lessons';
import { stepsLeft, useProgressStore } from './progress-store';

export function Contents(): ReactNode {
  const passed = useProgressStore((saved) => saved.passed);
  const done = LESSONS.filter(
    ({ id, steps }) => stepsLeft(id, steps.length, passed).length === 0,
  ).length;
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
        {LESSONS.map((lesson, at) => (
          <LessonItem
            key={lesson.id}
            id={lesson.id}
            stepCount={lesson.steps.length}
            mark={at + 1}
            title={lesson.title}
            summary={lesson.summary}
            onOpen={(index) => goTo({ kind: 'step', lesson, index })}
          />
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
      <h2>From files</h2>
      <SavedLessonList />
    </>
  );
}
