import { create } from 'zustand';
import type { Frame, Trace } from '../../app/api/report';
import { attemptAsync } from '../../app/base/failure';
import { START } from '../../app/base/position';
import { selectPlaceOfFrame } from '../core/selection/select-answer';
import { host } from '../host';
import { createRequestTokens } from '../host/request-token';
import { type Store, useStore } from '../store';
import { type LoadedExample, loadExample } from './example-engine';
import { type StepPlace, stepKey, usePlace } from './learn-location';
import { filesOf } from './lessons/examples';
import { crashOf, type Hint, type Step } from './lessons/lesson';
import { useSaved } from './saved';

/** What the person has done in one step. */
export interface Work {
  /** Their answer, or their version of the step's trace. */
  readonly typed?: string;
  /** The path of the build that they chose. */
  readonly build?: string;
  /** Of their last try. */
  readonly hint?: Hint;
  readonly trace?: Trace | null;
}

const NO_FRAME = 'That text has no frame. Keep its `at` and its file, or restart the step.';

/** By `stepKey`. */
export const useWork = create<Readonly<Record<string, Work>>>(() => ({}));

const startRequest = createRequestTokens();
/** The step whose own selection is on screen, so that any other is the person's try. */
let listening: StepPlace | null = null;

function stepAt({ lesson, index }: StepPlace): Step {
  const step = lesson.steps[index];
  if (!step) throw new Error(`${lesson.title} has no step ${index + 1}.`);
  return step;
}

function workAt(place: StepPlace): Work {
  return useWork.getState()[stepKey(place)] ?? {};
}

export function note(place: StepPlace, work: Work): void {
  useWork.setState({ [stepKey(place)]: { ...workAt(place), ...work } });
}

function judge(place: StepPlace, hint: Hint): void {
  note(place, { hint });
  if (hint !== null) return;
  useSaved.setState(({ passed }) => ({ passed: [...new Set([...passed, stepKey(place)])] }));
}

/** The example is handed over each time. It is small, and the engine may have been restarted. */
async function withExample(
  place: StepPlace,
  work: (example: LoadedExample, isCurrent: () => boolean) => Promise<void>,
): Promise<void> {
  const request = startRequest();
  const isCurrent = (): boolean =>
    request.isCurrent() &&
    usePlace.getState().place === place &&
    useStore.getState().sidebarTab === 'learn';
  const { example, path } = stepAt(place).file;
  const done = await attemptAsync(async () => {
    const loaded = await loadExample(host.call, example, filesOf(example), path);
    if (isCurrent()) await work(loaded, isCurrent);
  });
  useStore.getState().orNotify(done);
}

export function showFrame(frame: Frame): Promise<void> {
  return selectPlaceOfFrame(useStore.getState(), frame);
}

async function readCrash(place: StepPlace, example: LoadedExample): Promise<Trace | null> {
  const step = stepAt(place);
  const { text = '', builds } = crashOf(step) ?? {};
  const { typed, build } = workAt(place);
  const trace = await (builds
    ? example.symbolicate(text, build ?? step.file.path)
    : example.symbolicate(typed ?? text));
  note(place, { trace });
  return trace;
}

/** Sets the selection and the panel that a step begins with. */
export function showStep(place: StepPlace): Promise<void> {
  listening = null;
  return withExample(place, async (example, isCurrent) => {
    const { start, panel } = stepAt(place);
    const frame = 'text' in start ? (await readCrash(place, example))?.frames[0] : null;
    if (!isCurrent()) return;
    const { showInspector, selectGenerated } = useStore.getState();
    showInspector(panel);
    if (frame?.generated) await showFrame(frame);
    else await selectGenerated(example.build, 'text' in start ? START : start);
    if (isCurrent()) listening = place;
  });
}

/** Also forgets what was typed and chosen in the step. */
export function restartStep(place: StepPlace): Promise<void> {
  useWork.setState({ [stepKey(place)]: {} });
  return showStep(place);
}

export function tryAnswer(place: StepPlace): Promise<void> {
  return withExample(place, async (example) => {
    const { task } = stepAt(place);
    const typed = workAt(place).typed?.trim() ?? '';
    if (task.kind === 'answer') judge(place, await task.check(typed, example));
  });
}

export function tryCrash(place: StepPlace): Promise<void> {
  return withExample(place, async (example, isCurrent) => {
    const { task } = stepAt(place);
    const trace = await readCrash(place, example);
    const [frame] = trace?.frames ?? [];
    if (task.kind === 'crash') judge(place, trace && frame ? task.check(trace) : NO_FRAME);
    if (frame && isCurrent()) await showFrame(frame);
  });
}

/** Call it for each new selection in an example. */
export function trySelection(selection: Store['selection']): void {
  if (!listening || listening !== usePlace.getState().place || selection?.kind !== 'link') return;
  const { task } = stepAt(listening);
  // After a right try the person may look around, and is not corrected for it.
  if (task.kind === 'select' && workAt(listening).hint !== null)
    judge(listening, task.check(selection.link, selection.pickedIn));
}

export function forgetProgress(): void {
  useSaved.setState({ passed: [] });
  useWork.setState({}, true);
}
