import { create } from 'zustand';
import type { Trace } from '../../app/api/report';
import { attemptAsync } from '../../app/base/failure';
import { START } from '../../app/base/position';
import { showInspector, useLayoutStore } from '../core/layout-store';
import { orNotify } from '../core/notice-store';
import { selectGenerated } from '../core/selection/select';
import { selectFramePosition } from '../core/selection/select-answer';
import type { SelectionState } from '../core/selection/selection-store';
import { host } from '../host';
import { createRequestTokens } from '../host/request-token';
import { type LoadedExample, loadExample } from './example-engine';
import { type StepLocation, stepKey, useLearnStore } from './learn-location';
import { crashOf, type Hint, type LessonStep } from './lessons/lesson';
import { useProgressStore } from './progress-store';

/** What the user has entered in one step, and the result. */
export interface StepInput {
  /** Their answer, or their version of the step's trace. */
  readonly typed?: string;
  /** The path of the build that they chose. */
  readonly build?: string;
  /** The result of their last attempt. */
  readonly hint?: Hint;
  readonly trace?: Trace | null;
}

const NO_FRAME = 'That text has no frame. Keep its `at` and its file, or restart the step.';

/** By `stepKey`. */
export const useStepInputStore = create<Readonly<Record<string, StepInput>>>(() => ({}));

const startRequest = createRequestTokens();
/**
 * Set once a step has made its initial selection. Any later selection counts as the user's attempt.
 */
let activeStep: StepLocation | null = null;

function stepAt({ lesson, index }: StepLocation): LessonStep {
  const step = lesson.steps[index];
  if (!step) throw new Error(`${lesson.title} has no step ${index + 1}.`);
  return step;
}

function inputAt(place: StepLocation): StepInput {
  return useStepInputStore.getState()[stepKey(place)] ?? {};
}

export function updateInput(place: StepLocation, work: StepInput): void {
  useStepInputStore.setState({ [stepKey(place)]: { ...inputAt(place), ...work } });
}

function recordResult(place: StepLocation, hint: Hint): void {
  updateInput(place, { hint });
  if (hint !== null) return;
  useProgressStore.setState(({ passed }) => ({
    passed: [...new Set([...passed, stepKey(place)])],
  }));
}

/**
 * Loads the step's example and runs `work`. It is loaded each time, as it is small and the engine
 * may have restarted.
 */
async function withExample(
  place: StepLocation,
  work: (example: LoadedExample, isCurrent: () => boolean) => Promise<void>,
): Promise<void> {
  const request = startRequest();
  const isCurrent = (): boolean =>
    request.isCurrent() &&
    useLearnStore.getState().place === place &&
    useLayoutStore.getState().sidebarTab === 'learn';
  const { example, files, path } = stepAt(place).file;
  const done = await attemptAsync(async () => {
    const loaded = await loadExample(host.call, example, files, path);
    if (isCurrent()) await work(loaded, isCurrent);
  });
  orNotify(done);
}

async function readCrash(place: StepLocation, example: LoadedExample): Promise<Trace | null> {
  const step = stepAt(place);
  const { text = '', builds } = crashOf(step) ?? {};
  const { typed, build } = inputAt(place);
  const trace = await (builds
    ? example.symbolicate(text, build ?? step.file.path)
    : example.symbolicate(typed ?? text));
  updateInput(place, { trace });
  return trace;
}

/** Sets the selection and the panel that a step begins with. */
export function showStep(place: StepLocation): Promise<void> {
  activeStep = null;
  const { start, panel, task } = stepAt(place);
  if (!task) recordResult(place, null);
  return withExample(place, async (example, isCurrent) => {
    const frame = 'text' in start ? (await readCrash(place, example))?.frames[0] : null;
    if (!isCurrent()) return;
    showInspector(panel);
    if (frame?.generated) await selectFramePosition(frame);
    else await selectGenerated(example.build, 'text' in start ? START : start);
    if (isCurrent()) activeStep = place;
  });
}

/** Also forgets what was typed and chosen in the step. */
export function restartStep(place: StepLocation): Promise<void> {
  useStepInputStore.setState({ [stepKey(place)]: {} });
  return showStep(place);
}

export function tryAnswer(place: StepLocation): Promise<void> {
  return withExample(place, async (example) => {
    const { task } = stepAt(place);
    const typed = inputAt(place).typed?.trim() ?? '';
    if (task?.kind === 'answer') recordResult(place, await task.check(typed, example));
  });
}

export function tryCrash(place: StepLocation): Promise<void> {
  return withExample(place, async (example, isCurrent) => {
    const { task } = stepAt(place);
    const trace = await readCrash(place, example);
    const [frame] = trace?.frames ?? [];
    if (task?.kind === 'crash') recordResult(place, trace && frame ? task.check(trace) : NO_FRAME);
    if (frame && isCurrent()) await selectFramePosition(frame);
  });
}

/** Call it for each new selection in an example. */
export function trySelection(selection: SelectionState['selection']): void {
  if (!activeStep || activeStep !== useLearnStore.getState().place || selection?.kind !== 'link')
    return;
  const { task } = stepAt(activeStep);
  // After a correct answer the user can explore, so later selections are not checked.
  if (task?.kind === 'select' && inputAt(activeStep).hint !== null)
    recordResult(activeStep, task.check(selection.link, selection.pickedIn));
}

export function forgetProgressOf(lessonId: string): void {
  const isKept = (key: string): boolean => !key.startsWith(`${lessonId}/`);
  useProgressStore.setState(({ passed }) => ({ passed: passed.filter(isKept) }));
  const inputs = Object.entries(useStepInputStore.getState()).filter(([key]) => isKept(key));
  useStepInputStore.setState(Object.fromEntries(inputs), true);
}

export function forgetProgress(): void {
  useProgressStore.setState({ passed: [] });
  useStepInputStore.setState({}, true);
}
