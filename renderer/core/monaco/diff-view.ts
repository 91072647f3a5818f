import { editor } from 'monaco-editor/editor';
import { EDITOR_OPTIONS, editingOptions, MODEL_OPTIONS, sizeOptions } from './options';
import { designToken, grammarOf } from './setup';
import 'monaco-editor/features/diffEditor/register';

export interface DiffTexts {
  /** The file's name, which decides its colouring. */
  readonly name: string;
  readonly before: string;
  readonly after: string;
  /** The line of `after` to show, from 0. Without it, the first change is shown. */
  readonly line?: number;
}

export interface DiffLayout {
  readonly isSideBySide: boolean;
  readonly hidesUnchanged: boolean;
  readonly textScale: number;
}

/** Monaco clears the labels at any update of the options that does not repeat them. */
const LABELS = { originalAriaLabel: 'Source before', modifiedAriaLabel: 'Source after' };

/** Wraps one read-only Monaco diff editor. The differences are computed in Monaco's worker. */
export class DiffView {
  private readonly editor: editor.IStandaloneDiffEditor;
  private shown: editor.IDiffEditorViewModel | null = null;

  constructor(container: HTMLElement) {
    this.editor = editor.createDiffEditor(container, {
      ...EDITOR_OPTIONS,
      ...editingOptions(false),
      ...LABELS,
      fontFamily: designToken('--font-code'),
      automaticLayout: true,
      // A change of indentation alone makes a file count as changed, so it must be visible.
      ignoreTrimWhitespace: false,
      useInlineViewWhenSpaceIsLimited: false,
      renderMarginRevertIcon: false,
      renderGutterMenu: false,
      lineNumbersMinChars: 4,
      lineDecorationsWidth: 18,
      scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
    });
  }

  async show({ name, before, after, line }: DiffTexts): Promise<void> {
    const modelOf = (text: string): editor.ITextModel => {
      const model = editor.createModel(text, grammarOf(name));
      model.updateOptions(MODEL_OPTIONS);
      return model;
    };
    const shown = this.editor.createViewModel({
      original: modelOf(before),
      modified: modelOf(after),
    });
    this.replace(shown);
    await shown.waitForDiff();
    if (shown !== this.shown) return;
    const firstChange = this.editor.getLineChanges()?.[0]?.modifiedStartLineNumber || 1;
    const lineNumber = line === undefined ? firstChange : line + 1;
    this.editor.setPosition({ lineNumber, column: 1 });
    this.editor.revealLineInCenter(lineNumber, editor.ScrollType.Immediate);
  }

  arrange({ isSideBySide, hidesUnchanged, textScale }: DiffLayout): void {
    this.editor.updateOptions({
      ...LABELS,
      ...sizeOptions(textScale),
      renderSideBySide: isSideBySide,
      hideUnchangedRegions: { enabled: hidesUnchanged },
    });
  }

  goToChange(direction: 'next' | 'previous'): void {
    this.editor.goToDiff(direction);
  }

  dispose(): void {
    this.replace(null);
    this.editor.dispose();
  }

  private replace(next: editor.IDiffEditorViewModel | null): void {
    const previous = this.shown;
    this.shown = next;
    this.editor.setModel(next);
    previous?.dispose();
    previous?.model.original.dispose();
    previous?.model.modified.dispose();
  }
}
