import { create } from 'zustand';
import type { Problem } from '../../../app/api/problems';
import { attemptAsync, unwrap } from '../../../app/base/failure';
import { host } from '../../host';
import { useStore } from '../../store';
import type { CompileError, Output } from '../compiler/compilation';
import { compileInWorker } from '../compiler/compiler-client';
import { loadExample } from '../example-engine';
import { type PlaygroundMode, usePlace } from '../learn-location';
import { ExampleFile } from '../lessons/examples';
import { type Saved, useSaved } from '../saved';
import { segmentAt } from './segment-at';
import { STARTER } from './starter';

export interface SourceError extends CompileError {
  /** The line that it is on. */
  readonly code: string | undefined;
}

interface Playground {
  /** The last build that compiled. */
  readonly output: Output | null;
  /** Why the text does not compile now. */
  readonly errors: readonly SourceError[];
  /** What the validator says of the edited `mappings`. */
  readonly problems: readonly Problem[] | null;
}

export const usePlayground = create<Playground>(() => ({
  output: null,
  errors: [],
  problems: null,
}));

/** The file whose `mappings` can be edited. */
export const MAPPED_FILE = new ExampleFile('area', 'area.js');

const NAME = 'playground';
/** Pages of one server share its engine, and each needs a playground of its own. */
const FOLDER = `${NAME}-${Math.random().toString(36).slice(2)}`;

let caret = 0;
let isWorking = false;
let isOutdated = false;

function currentMode(): PlaygroundMode | null {
  const { place } = usePlace.getState();
  return place.kind === 'playground' && useStore.getState().sidebarTab === 'learn'
    ? place.mode
    : null;
}

async function load(name: string, { code, map }: Output): Promise<string> {
  const files = { [name]: code, [`${name}.map`]: map };
  return (await loadExample(host.call, FOLDER, files, name)).build;
}

function announceRebuild(): void {
  useStore.getState().forgetTexts();
  useStore.setState(({ workspaceRevision }) => ({ workspaceRevision: workspaceRevision + 1 }));
}

async function compileSource(): Promise<Output | null> {
  const { source, target, minifies } = useSaved.getState();
  const request = { name: NAME, source: source ?? STARTER, target, minifies };
  const compiled = await compileInWorker(request);
  if (compiled.ok) {
    usePlayground.setState({ output: compiled.output, errors: [] });
    return compiled.output;
  }
  const lines = request.source.split(/\r\n|[\r\n\u2028\u2029]/);
  const errors = compiled.errors.map((error) => ({
    ...error,
    code: error.position ? lines[error.position.line] : undefined,
  }));
  // A saved text that never compiled still needs a build, or no editor could show it.
  const empty = usePlayground.getState().output
    ? null
    : await compileInWorker({ ...request, source: '' });
  usePlayground.setState({ errors, ...(empty?.ok && { output: empty.output }) });
  return usePlayground.getState().output;
}

async function rebuildSource(): Promise<void> {
  const before = usePlayground.getState().output;
  const output = await compileSource();
  if (!output || currentMode() !== 'source') return;
  if (output === before && useStore.getState().editorDraft) return;
  const build = await load(`${NAME}.js`, output);
  const [source] = unwrap(await host.call('listSources', { build }));
  if (!source || currentMode() !== 'source') return;
  const { selection, setEditorDraft, reselect, selectSource } = useStore.getState();
  const text = useSaved.getState().source ?? STARTER;
  setEditorDraft({ build, text, onEdit: (typed) => change({ source: typed }) });
  announceRebuild();
  await (selection?.build === build ? reselect() : selectSource(build, source.key));
}

async function rebuildMappings(): Promise<void> {
  const { text, map, path } = MAPPED_FILE;
  const mappings = useSaved.getState().mappings ?? map.mappings;
  const build = await load(path, { code: text, map: JSON.stringify({ ...map, mappings }) });
  const problems = unwrap(await host.call('validate', { build, onlyIfQuick: false }));
  usePlayground.setState({ problems });
  if (currentMode() !== 'mappings') return;
  announceRebuild();
  await useStore.getState().selectGenerated(build, segmentAt(mappings, caret));
}

/** One build runs at a time. Whatever changes meanwhile goes into the next. */
async function rebuild(): Promise<void> {
  isOutdated = true;
  if (isWorking) return;
  isWorking = true;
  while (isOutdated && currentMode()) {
    isOutdated = false;
    const work = currentMode() === 'source' ? rebuildSource : rebuildMappings;
    useStore.getState().orNotify(await attemptAsync(work));
  }
  isWorking = false;
}

export function showPlayground(mode: PlaygroundMode): void {
  useStore.getState().showInspector(mode === 'mappings' ? 'mapping' : null);
  rebuild();
}

export function change(fields: Partial<Omit<Saved, 'passed'>>): void {
  useSaved.setState(fields);
  const { editorDraft: draft, setEditorDraft } = useStore.getState();
  if (draft) setEditorDraft({ ...draft, text: useSaved.getState().source ?? STARTER });
  rebuild();
}

/** Selects the segment at the caret of the `mappings` field. */
export function moveCaret(to: number): void {
  if (to === caret) return;
  caret = to;
  rebuild();
}
