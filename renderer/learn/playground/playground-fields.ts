import { create } from 'zustand';
import type { SharedPlayground } from '../../../app/api/storage/shared-file';
import { TARGETS } from '../compiler/compilation';
import type { PlaygroundMode } from '../learn-location';
import { type LearnProgress, useProgressStore } from '../progress-store';

// The playground shows either the user's own texts, which are saved, or those of a shared file,
// which are kept apart so that opening a file never replaces the user's work.

export type PlaygroundFields = Omit<LearnProgress, 'passed'>;

interface FromFile {
  readonly fileName: string;
  readonly mode: PlaygroundMode;
  /** The source or the mappings as the file has them. Reset goes back to this. */
  readonly initialText: string;
  /** As in the user's own fields, a text is null until it is changed. */
  readonly fields: PlaygroundFields;
  /** False while the user looks at their own playground. */
  readonly isShown: boolean;
}

export const useFromFileStore = create<{ readonly fromFile: FromFile | null }>(() => ({
  fromFile: null,
}));

export function setFromFile(fileName: string, shared: SharedPlayground): void {
  const isSource = shared.mode === 'source';
  const fields = {
    source: null,
    mappings: null,
    target: TARGETS.find((target) => isSource && target === shared.target) ?? 'ESNext',
    minifies: isSource && shared.minifies,
  };
  const initialText = isSource ? shared.source : shared.mappings;
  useFromFileStore.setState({
    fromFile: { fileName, mode: shared.mode, initialText, fields, isShown: true },
  });
}

export function updateFromFile(change: Partial<FromFile>): void {
  useFromFileStore.setState(({ fromFile }) => ({
    fromFile: fromFile && { ...fromFile, ...change },
  }));
}

function shownIn(
  mode: PlaygroundMode,
  { fromFile } = useFromFileStore.getState(),
): FromFile | null {
  return fromFile?.isShown && fromFile.mode === mode ? fromFile : null;
}

export function useShownFile(mode: PlaygroundMode): FromFile | null {
  return useFromFileStore((state) => shownIn(mode, state));
}

function fieldsOf(file: FromFile | null, own: PlaygroundFields): PlaygroundFields {
  if (!file) return own;
  return { ...file.fields, [file.mode]: file.fields[file.mode] ?? file.initialText };
}

export function shownFields(mode: PlaygroundMode): PlaygroundFields {
  return fieldsOf(shownIn(mode), useProgressStore.getState());
}

export function useShownFields(mode: PlaygroundMode): PlaygroundFields {
  return fieldsOf(useShownFile(mode), useProgressStore());
}

export function changeShownFields(mode: PlaygroundMode, change: Partial<PlaygroundFields>): void {
  const file = shownIn(mode);
  if (file) updateFromFile({ fields: { ...file.fields, ...change } });
  else useProgressStore.setState(change);
}
