import type { CallEngine } from '../../../app/api/engine-api';
import type { LessonFile } from '../../../app/api/lesson-file';
import type { Failure } from '../../../app/base/failure';
import type { Position } from '../../../app/base/position';
import { plural } from '../../../app/base/wording/quantities';
import { loadExample } from '../example-engine';
import { describeLink } from '../lessons/answers';
import type { ExampleFile } from '../lessons/examples';
import type { Lesson, LessonStep, Task } from '../lessons/lesson';
import { buildExample, type Compile } from './build-example';
import { canBeFound, findTargets, hitsTarget } from './find-targets';
import type { WrittenStep } from './lesson-schema';
import { parseLesson } from './parse-lesson';

/** Progress is stored under the ID, and has room for this much of a title. */
const MAX_TITLE_IN_ID = 60;
/** An empty line, or the start of a list's item such as `- ` or `2. `. */
const PARAGRAPH_BREAK = /\n\s*\n|\n(?= *(?:[-*•]|\d+[.)]) )/;

interface StepContext {
  readonly call: CallEngine;
  readonly build: string;
  readonly file: ExampleFile;
  /** The first mapped position. */
  readonly entry: Position;
  failure(field: keyof WrittenStep, cause: string): Failure;
}

/** It comes from the title, so that an address names the same lesson on every machine. */
function idOf(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [title];
  return `file-${words.join('-').slice(0, MAX_TITLE_IN_ID)}`;
}

function normalise(answer: string): string {
  return answer.trim().replace(/\s+/g, ' ');
}

async function findTask(step: WrittenStep, find: string, context: StepContext): Promise<Task> {
  const { call, build, failure } = context;
  const { file, line, ask, hint = '', praise = '' } = step;
  const { targets, sourcesWithoutText } = await findTargets(call, build, { find, file, line });
  if (targets.length === 0) {
    const where = `${line ? `on line ${line} of` : 'in'} ${file ?? 'the example’s source'}`;
    const lack = ` The map lacks the text of ${plural(sourcesWithoutText, 'source')}.`;
    throw failure('find', `is "${find}", which is not ${where}.${sourcesWithoutText ? lack : ''}`);
  }
  if (!(await canBeFound(call, build, targets)))
    throw failure(
      'find',
      `is "${find}", but no generated code maps to it. The build dropped it, or no mapping starts in it. Try a name, or a whole string.`,
    );
  return {
    kind: 'select',
    ask: ask ?? `In the Generated editor, select code that came from \`${find}\`.`,
    praise,
    check(link, pickedIn) {
      if (pickedIn === 'original') return 'Select it in the Generated editor.';
      return hitsTarget(link, targets) ? null : `${describeLink(link)} ${hint}`.trim();
    },
  };
}

async function taskOf(step: WrittenStep, context: StepContext): Promise<Task | undefined> {
  const { failure } = context;
  const { find, answer, ask, hint = 'Try again.', praise = '' } = step;
  if (find && answer) throw failure('answer', 'cannot go with "find". A step has one task.');
  if (find) return findTask(step, find, context);
  for (const field of ['file', 'line'] as const)
    if (step[field]) throw failure(field, 'needs "find".');
  if (answer) {
    if (!ask) throw failure('answer', 'needs a question in "ask".');
    const answers = [answer].flat().map(normalise);
    const check = (typed: string): string | null =>
      answers.includes(normalise(typed)) ? null : hint;
    return { kind: 'answer', ask, praise, check };
  }
  for (const field of ['ask', 'hint', 'praise'] as const)
    if (step[field]) throw failure(field, 'needs "find" or "answer".');
  return undefined;
}

async function stepOf(step: WrittenStep, context: StepContext): Promise<LessonStep> {
  const { file, entry, failure } = context;
  const { title, text, figure, start, panel = null } = step;
  if (start && !file.text.includes(start))
    throw failure('start', `is "${start}", which is not in the generated code.`);
  return {
    title,
    text: text?.split(PARAGRAPH_BREAK) ?? [],
    figure,
    file,
    start: start ? file.find(start) : entry,
    panel,
    task: await taskOf(step, context),
  };
}

/** Builds a lesson's example, and checks every step against it. Throws a `Failure`. */
export async function prepareLesson(
  lessonFile: LessonFile,
  call: CallEngine,
  compile: Compile,
): Promise<Lesson> {
  const parsed = parseLesson(lessonFile);
  const { title, summary = lessonFile.name, steps: writtenSteps } = parsed.written;
  const file = await buildExample(parsed, compile);
  const { build } = await loadExample(call, file.example, file.files, file.path);
  const entry = await call('entryOf', { build });
  if (!entry.ok) {
    const cause = entry.error.text.replaceAll(build, file.path);
    throw parsed.failure(['example', 'map'], `cannot be used. ${cause}`);
  }
  const steps: LessonStep[] = [];
  for (const [index, step] of writtenSteps.entries()) {
    const failure: StepContext['failure'] = (field, cause) =>
      parsed.failure(['steps', index, field], cause);
    steps.push(await stepOf(step, { call, build, file, entry: entry.value, failure }));
  }
  return { id: idOf(title), title, summary, steps };
}
