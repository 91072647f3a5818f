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
  // The EditContext API ignores `domReadOnly`, which `isTextField` needs to tell whether a paste is
  // an edit.
  editContext: false,
};

/** Bracket colouring is off, because colours here show mappings. */
export const MODEL_OPTIONS: editor.ITextModelUpdateOptions = {
  bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
};

export function sizeOptions(scale: number): editor.IEditorOptions {
  return { fontSize: FONT_SIZE * scale, lineHeight: Math.round(LINE_HEIGHT * scale) };
}

export function editingOptions(isEditable: boolean): editor.IEditorOptions {
  return { readOnly: !isEditable, domReadOnly: !isEditable };
}

/**
 * Hides Monaco's scrollbar for a large file, where it would cover only the excerpt. `FileScrollbar`
 * replaces it.
 */
export function scrollbarOptions(hasWholeFile: boolean): editor.IEditorOptions {
  const vertical = hasWholeFile ? 'auto' : 'hidden';
  return { scrollbar: { vertical, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 } };
}
