import { expect } from 'vitest';
import { KEPT, LIMITS } from '../../../app/base/limits';
import { PersistedState } from '../../../main/storage/persisted-state';
import { parseLesson } from '../../../renderer/learn/lesson-file/parse-lesson';
import { folderWith } from '../../support/folders';
import { limitTest, times } from './limit-test';

limitTest('lessonSteps', 'a longer lesson is refused', () => {
  const head = 'mapscope-lesson: 1\ntitle: Long\nexample: { source: f() }\nsteps:\n';
  const parse = (steps: number) =>
    parseLesson({ name: 'a.yaml', text: head + '  - title: Step\n'.repeat(steps) });
  expect(parse(LIMITS.lessonSteps).written.steps).toHaveLength(LIMITS.lessonSteps);
  expect(() => parse(LIMITS.lessonSteps + 1)).toThrow(
    'line 4: "steps" has more than the limit of 30',
  );
});

limitTest('KEPT.lessons', 'the oldest is dropped', async () => {
  const { lessons } = new PersistedState('serve', [], () => {}, folderWith());
  const ids = times(KEPT.lessons + 1, (at) => `file-${at}`);
  for (const id of ids)
    await lessons.keep({ id, title: id, summary: '', stepCount: 1, name: 'a.yaml', text: '' });
  expect((await lessons.list()).map(({ id }) => id)).toEqual(ids.slice(1));
});
