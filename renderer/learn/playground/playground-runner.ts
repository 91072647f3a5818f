import { create } from 'zustand';
import type { Problem } from '../../../app/api/problems';
import type { SharedPlayground, SharedSelection } from '../../../app/api/storage/shared-file';
import { attemptAsync, unwrap } from '../../../app/base/failure';
import { showInspector, useLayoutStore } from '../../core/layout-store';
import { orNotify } from '../../core/notice-store';
import { invalidatePanes } from '../../core/selection/panes';
import { reselect, selectGenerated, selectSource } from '../../core/selection/select';
import { useSelectionStore } from '../../core/selection/selection-store';
import { useShareStore } from '../../core/sharing/share-store';
import { selectShared } from '../../core/sharing/shared-selection';
import { setEditableSource, useViewStore } from '../../core/view-store';
import { useWorkspaceStore } from '../../core/workspace/workspace-store';
import { host } from '../../host';
import type { CompileError, Output } from '../compiler/compilation';
import { compileInWorker } from '../compiler/compiler-client';
import { loadExample } from '../example-engine';
import { type PlaygroundMode, useLearnStore } from '../learn-location';
import { ExampleFile } from '../lessons/examples';
import {
  changeShownFields,
  type PlaygroundFields,
  setFromFile,
  shownFields,
  updateFromFile,
} from './playground-fields';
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

export const usePlaygroundStore = create<Playground>(() => ({
  output: null,
  errors: [],
  problems: null,
}));

/** The file whose `mappings` can be edited. */
export const MAPPED_FILE = new ExampleFile('area', 'area.js');

const NAME = 'playground';
/** Browser tabs share the server's engine, so each needs its own playground folder. */
const FOLDER = `${NAME}-${Math.random().toString(36).slice(2)}`;

let caret = 0;
let isWorking = false;
let isOutdated = false;
/** What a shared file had selected. The next build selects it. */
let pendingSelection: SharedSelection | null = null;

function currentMode(): PlaygroundMode | null {
  const { place } = useLearnStore.getState();
  return place.kind === 'playground' && useLayoutStore.getState().sidebarTab === 'learn'
    ? place.mode
    : null;
}

async function load(name: string, { code, map }: Output): Promise<string> {
  const files = { [name]: code, [`${name}.map`]: map };
  return (await loadExample(host.call, FOLDER, files, name)).build;
}

function announceRebuild(): void {
  invalidatePanes();
  useWorkspaceStore.setState(({ workspaceRevision }) => ({
    workspaceRevision: workspaceRevision + 1,
  }));
}

function sourceText(): string {
  return shownFields('source').source ?? STARTER;
}

/** Returns false if there is no selection from a shared file to make. */
async function selectPending(build: string): Promise<boolean> {
  const selection = pendingSelection;
  pendingSelection = null;
  return selection !== null && selectShared(build, selection);
}

function offerToShare(content: SharedPlayground): void {
  useShareStore.setState({ playground: { folder: FOLDER, content } });
}

async function compileSource(): Promise<Output | null> {
  const { target, minifies } = shownFields('source');
  const request = { name: NAME, source: sourceText(), target, minifies };
  offerToShare({ mode: 'source', source: request.source, target, minifies });
  const compiled = await compileInWorker(request);
  if (compiled.ok) {
    usePlaygroundStore.setState({ output: compiled.output, errors: [] });
    return compiled.output;
  }
  const lines = request.source.split(/\r\n|[\r\n\u2028\u2029]/);
  const errors = compiled.errors.map((error) => ({
    ...error,
    code: error.position ? lines[error.position.line] : undefined,
  }));
  // If the saved text has never compiled, build an empty source so that the editor has a build to
  // show.
  const empty = usePlaygroundStore.getState().output
    ? null
    : await compileInWorker({ ...request, source: '' });
  usePlaygroundStore.setState({ errors, ...(empty?.ok && { output: empty.output }) });
  return usePlaygroundStore.getState().output;
}

async function rebuildSource(): Promise<void> {
  const before = usePlaygroundStore.getState().output;
  const output = await compileSource();
  if (!output || currentMode() !== 'source') return;
  if (output === before && useViewStore.getState().editableSource) return;
  const build = await load(`${NAME}.js`, output);
  const [source] = unwrap(await host.call('listSources', { build }));
  if (!source || currentMode() !== 'source') return;
  const { selection } = useSelectionStore.getState();
  const text = sourceText();
  setEditableSource({
    build,
    text,
    onEdit: (typed) => editPlayground('source', { source: typed }),
  });
  announceRebuild();
  // A shared selection is for the newest text, which the next build compiles.
  if (!isOutdated && (await selectPending(build))) return;
  await (selection?.build === build ? reselect() : selectSource(build, source.key));
}

async function rebuildMappings(): Promise<void> {
  const { text, map, path } = MAPPED_FILE;
  const mappings = shownFields('mappings').mappings ?? map.mappings;
  offerToShare({ mode: 'mappings', mappings });
  const build = await load(path, { code: text, map: JSON.stringify({ ...map, mappings }) });
  const problems = unwrap(await host.call('validate', { build, onlyIfQuick: false }));
  usePlaygroundStore.setState({ problems });
  if (currentMode() !== 'mappings') return;
  announceRebuild();
  if (!isOutdated && (await selectPending(build))) return;
  await selectGenerated(build, segmentAt(mappings, caret));
}

/** Runs one build at a time. Changes made during a build cause one more build afterwards. */
async function rebuild(): Promise<void> {
  isOutdated = true;
  if (isWorking) return;
  isWorking = true;
  while (isOutdated && currentMode()) {
    isOutdated = false;
    const work = currentMode() === 'source' ? rebuildSource : rebuildMappings;
    orNotify(await attemptAsync(work));
  }
  isWorking = false;
}

export function showPlayground(mode: PlaygroundMode): void {
  showInspector(mode === 'mappings' ? 'mapping' : null);
  rebuild();
}

function showChangedFields(): void {
  const { editableSource: draft } = useViewStore.getState();
  if (draft) setEditableSource({ ...draft, text: sourceText() });
  rebuild();
}

export function editPlayground(mode: PlaygroundMode, fields: Partial<PlaygroundFields>): void {
  changeShownFields(mode, fields);
  showChangedFields();
}

/** Switches between the user's own playground and the one from a shared file. */
export function switchPlayground(showsFile: boolean): void {
  updateFromFile({ isShown: showsFile });
  // If this text does not compile, the other playground's last build must not stand in for it.
  usePlaygroundStore.setState({ output: null, errors: [] });
  showChangedFields();
}

/** Prepares a playground from a shared file, for the next time that the playground is shown. */
export function openSharedPlayground(
  fileName: string,
  playground: SharedPlayground,
  selection: SharedSelection | null,
): void {
  setFromFile(fileName, playground);
  pendingSelection = selection;
  usePlaygroundStore.setState({ output: null, errors: [] });
}

/** Selects the segment at the caret of the `mappings` field. */
export function moveCaret(to: number): void {
  if (to === caret) return;
  caret = to;
  rebuild();
}
