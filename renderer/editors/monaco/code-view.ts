import { editor, type IPosition, Range, Selection } from 'monaco-editor/editor';
import type { Excerpt } from '../../../app/api/code';
import type { Position } from '../../../app/base/position';
import {
  EDITOR_OPTIONS,
  editingOptions,
  MODEL_OPTIONS,
  scrollbarOptions,
  sizeOptions,
} from '../../core/monaco/options';
import { designToken, grammarOf } from '../../core/monaco/setup';
import { covers, displayedText, hasEarlier, hasLater, rowLabel } from '../../core/selection/rows';
import { Decorations } from './decorations';
import { Viewport } from './viewport';

const MIN_LABEL_LENGTH = 3;

interface Listeners {
  readonly onHover: (position: Position | null) => void;
  readonly onPick: (position: Position) => void;
  readonly onEdit: (text: string) => void;
}

/**
 * Wraps one Monaco editor, together with `Viewport` and `Decorations`. Its methods take and return
 * positions in the file, not positions in the editor.
 */
export class CodeView {
  readonly viewport: Viewport;
  readonly decorations: Decorations;
  private readonly editor: editor.IStandaloneCodeEditor;
  private readonly model = editor.createModel('');
  private readonly resizing = new ResizeObserver(() => this.viewport.fit());
  private isReplacing = false;

  constructor(container: HTMLElement, label: string, { onHover, onPick, onEdit }: Listeners) {
    this.editor = editor.create(container, {
      ...EDITOR_OPTIONS,
      ...editingOptions(false),
      ...sizeOptions(1),
      model: this.model,
      ariaLabel: label,
      fontFamily: designToken('--font-code'),
    });
    this.viewport = new Viewport(this.editor);
    this.decorations = new Decorations(this.editor, this.viewport);
    this.resizing.observe(container);

    this.editor.onMouseMove((event) => onHover(this.characterUnder(event)));
    this.editor.onMouseLeave(() => onHover(null));
    this.editor.onMouseUp((event) => {
      const position = this.editor.getSelection()?.isEmpty() && this.characterUnder(event);
      if (position) onPick(position);
    });
    this.editor.onDidChangeCursorPosition(({ source, position }) => {
      const picked = source === 'keyboard' && this.viewport.inFile(position);
      if (picked) onPick(picked);
    });
    this.model.onDidChangeContent(() => {
      if (this.isReplacing) return;
      this.takeRowsFromText();
      onEdit(this.model.getValue());
    });
  }

  /** Calls `listener` on each scroll or resize. Returns a function that unsubscribes. */
  onViewChange(listener: () => void): () => void {
    const listening = [
      this.editor.onDidScrollChange(listener),
      this.editor.onDidLayoutChange(listener),
    ];
    return () => {
      for (const subscription of listening) subscription.dispose();
    };
  }

  /**
   * Shows an excerpt. Pass `keepsPlace` for another excerpt of the same file, to keep the scroll
   * position and caret.
   */
  show(excerpt: Excerpt, keepsPlace: boolean): void {
    const anchor = keepsPlace ? this.viewport.anchor() : null;
    const selection = keepsPlace ? this.editor.getSelection() : null;
    const ends = [selection?.getSelectionStart(), selection?.getPosition()].map(
      (end) => end && this.viewport.inFile(end),
    );

    const labels = excerpt.rows.map((row) => rowLabel(excerpt, row));
    const labelLength = labels.reduce(
      (widest, { length }) => Math.max(widest, length),
      MIN_LABEL_LENGTH,
    );
    this.viewport.excerpt = excerpt;
    this.editor.updateOptions({
      ...editingOptions(false),
      ...scrollbarOptions(!hasEarlier(excerpt) && !hasLater(excerpt)),
      lineNumbersMinChars: labelLength + 1,
      lineNumbers: (number) => labels[number - 1] ?? '',
    });
    this.replaceText(
      excerpt.rows.map(displayedText).join('\n'),
      excerpt.addressing === 'bytes' ? 'plaintext' : grammarOf(excerpt.name),
    );

    const isLoaded = anchor && covers(excerpt, anchor.position);
    const [from, to = from] = ends.map((end) =>
      end && covers(excerpt, end) ? this.viewport.inEditor(end) : null,
    );
    const caret = to ?? (isLoaded ? this.viewport.inEditor(anchor.position) : null);
    if (caret) this.select(from ?? caret, caret);
    if (isLoaded) this.viewport.scrollTo(anchor);
    else this.editor.setScrollTop(0);
  }

  /** Makes the editor editable. The text, caret and undo stack are kept if `text` is unchanged. */
  edit(name: string, text: string): void {
    this.editor.updateOptions({
      ...editingOptions(true),
      ...scrollbarOptions(true),
      lineNumbers: 'on',
      lineNumbersMinChars: MIN_LABEL_LENGTH + 1,
    });
    if (this.model.getValue() !== text) this.replaceText(text, grammarOf(name));
    this.takeRowsFromText();
  }

  scale(textScale: number): void {
    const anchor = this.viewport.anchor();
    this.editor.updateOptions(sizeOptions(textScale));
    if (anchor) this.viewport.scrollTo(anchor);
  }

  /** Scrolls a position into view, and puts the caret there. */
  reveal(position: Position): void {
    const start = this.viewport.inEditor(position);
    if (!start) return;
    this.viewport.fit();
    this.editor.setPosition(start);
    this.editor.revealRangeInCenterIfOutsideViewport(
      Range.fromPositions(start),
      editor.ScrollType.Immediate,
    );
  }

  caret(): Position | null {
    const position = this.editor.getPosition();
    return position && this.viewport.inFile(position);
  }

  /** The selected text, or '' if the selection covers several rows. */
  selectedText(): string {
    const range = this.editor.getSelection();
    return range && range.startLineNumber === range.endLineNumber
      ? this.model.getValueInRange(range)
      : '';
  }

  focus(): void {
    this.editor.focus();
  }

  dispose(): void {
    this.resizing.disconnect();
    this.editor.dispose();
    this.model.dispose();
  }

  private select(from: IPosition, to: IPosition): void {
    this.editor.setSelection(Selection.fromPositions(from, to));
  }

  private replaceText(text: string, language: string): void {
    this.isReplacing = true;
    if (this.model.getLanguageId() !== language) {
      // Empty the model first: changing the language resets its options, and would match every
      // bracket in the text.
      this.model.setValue('');
      editor.setModelLanguage(this.model, language);
    }
    this.model.updateOptions(MODEL_OPTIONS);
    this.model.setValue(text);
    this.isReplacing = false;
  }

  private takeRowsFromText(): void {
    const rows = this.model.getLinesContent().map((text, line) => ({ line, column: 0, text }));
    this.viewport.excerpt = { rows, addressing: 'lines' };
  }

  /**
   * The character under the mouse. Monaco reports the nearest gap between characters, which over a
   * character's right half is the gap after it.
   */
  private characterUnder({ target, event }: editor.IEditorMouseEvent): Position | null {
    if (target.type !== editor.MouseTargetType.CONTENT_TEXT) return null;
    const gap = this.editor.getScrolledVisiblePosition(target.position);
    const { left, top } = this.viewport.frame();
    const { clientX, clientY } = event.browserEvent;
    const isHint = target.element?.classList.contains('name-hint');
    const isPast = gap && (clientX < left + gap.left || clientY < top + gap.top);
    return this.viewport.inFile(target.position.delta(0, isPast || isHint ? -1 : 0));
  }
}
