import type { editor } from 'monaco-editor/editor';

const FONT_SIZE = 12.5;
const LINE_HEIGHT = 20;

export const EDITOR_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  padding: { top: 10, bottom: 10 },
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  renderLineHighlight: 'none',
  renderWhitespace: 'none',
  scrollBeyondLastLine: false,
  lineDecorationsWidth: 14,
  folding: false,
  matchBrackets: 'never',
  guides: { indentation: false },
  wordWrap: 'on',
  unusualLineTerminators: 'off',
  // The newer input method ignores `domReadOnly`, by which a paste is told from typing.
  editContext: false,
};

/** Colour is spent on mappings, so brackets stay plain. */
export const MODEL_OPTIONS: editor.ITextModelUpdateOptions = {
  bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
};

export function sizeOptions(scale: number): editor.IEditorOptions {
  return { fontSize: FONT_SIZE * scale, lineHeight: Math.round(LINE_HEIGHT * scale) };
}

export function editingOptions(isEditable: boolean): editor.IEditorOptions {
  return { readOnly: !isEditable, domReadOnly: !isEditable };
}

/** Monaco's scrollbar would cover only the part that it holds, so a large file has one of its own. */
export function scrollbarOptions(holdsWholeFile: boolean): editor.IEditorOptions {
  const vertical = holdsWholeFile ? 'auto' : 'hidden';
  return { scrollbar: { vertical, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 } };
}
