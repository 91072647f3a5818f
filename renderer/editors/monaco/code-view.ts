import { editor, type IPosition, Range } from 'monaco-editor/editor';
import type { Excerpt } from '../../../app/api/views';
import { type Position, type Span, toPrinted } from '../../../app/position';
import { endOf, fromEditor, toEditor } from '../rows';
import { designToken, languageOf } from './setup';

export type MarkKind = 'selected' | 'hover';

interface Options {
  readonly label: string;
  readonly onHover: (position: Position | null) => void;
  readonly onPick: (position: Position) => void;
}

const EDITOR_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  readOnly: true,
  domReadOnly: true,
  automaticLayout: true,
  fontSize: 12.5,
  lineHeight: 20,
  padding: { top: 10, bottom: 10 },
  minimap: { enabled: false },
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  folding: false,

  matchBrackets: 'never',
  guides: { indentation: false },
  wordWrap: 'on',
  unusualLineTerminators: 'off',
};

/** All that the app knows of Monaco. It speaks in the file's own 0-based positions. */
export class CodeView {
  private readonly editor: editor.IStandaloneCodeEditor;
  private readonly marks: Record<MarkKind, editor.IEditorDecorationsCollection>;
  private excerpt: Excerpt | null = null;

  constructor(container: HTMLElement, { label, onHover, onPick }: Options) {
    this.editor = editor.create(container, {
      ...EDITOR_OPTIONS,
      model: null,
      ariaLabel: label,
      fontFamily: designToken('--font-code'),
    });
    this.marks = {
      selected: this.editor.createDecorationsCollection(),
      hover: this.editor.createDecorationsCollection(),
    };
    this.editor.onMouseMove((event) => onHover(this.characterUnder(event)));
    this.editor.onMouseLeave(() => onHover(null));
    this.editor.onMouseUp((event) => {
      const position = this.editor.getSelection()?.isEmpty() && this.characterUnder(event);
      if (position) onPick(position);
    });
    this.editor.onDidChangeCursorPosition(({ source, position }) => {
      const picked = source === 'keyboard' && this.inFile(position);
      if (picked) onPick(picked);
    });
  }

  show(excerpt: Excerpt): void {
    const previous = this.editor.getModel();
    const text = excerpt.rows.map((row) => row.text).join('\n');
    this.excerpt = excerpt;
    this.editor.setModel(editor.createModel(text, languageOf(excerpt.name)));

    this.editor.updateOptions({
      lineNumbersMinChars: Math.max(String(endOf(excerpt).line + 1).length + 1, 4),
      lineNumbers: (number) => {
        const row = excerpt.rows[number - 1];
        return row && (row.column === 0 || number === 1) ? String(toPrinted(row).line) : '';
      },
    });
    previous?.dispose();
  }

  mark(kind: MarkKind, spans: readonly Span[], marksLine = false): void {
    const ranges = spans.flatMap((span) => this.toRange(span) ?? []);
    const line = { className: 'mark-line', isWholeLine: true };
    this.marks[kind].set([
      ...(marksLine ? ranges.map((range) => ({ range, options: line })) : []),
      ...ranges.map((range) => ({ range, options: { className: `mark-${kind}` } })),
    ]);
  }

  /** Scrolls a position into view, and puts the caret there. */
  reveal(position: Position): void {
    const start = this.toRange({ start: position, end: position })?.getStartPosition();
    if (!start) return;
    this.editor.layout();
    this.editor.setPosition(start);
    this.editor.revealPositionInCenterIfOutsideViewport(start, editor.ScrollType.Immediate);
  }

  isVisible(position: Position): boolean {
    const range = this.toRange({ start: position, end: position });
    return (
      range !== null &&
      this.editor.getVisibleRanges().some((visible) => visible.containsRange(range))
    );
  }

  dispose(): void {
    this.editor.getModel()?.dispose();
    this.editor.dispose();
  }

  private toRange(span: Span): Range | null {
    const start = this.excerpt && toEditor(this.excerpt, span.start);
    if (!this.excerpt || !start) return null;
    const end = toEditor(this.excerpt, span.end) ?? start;
    return new Range(start.line, start.column, end.line, end.column);
  }

  private inFile({ lineNumber, column }: IPosition): Position | null {
    return this.excerpt && fromEditor(this.excerpt, { line: lineNumber, column });
  }

  /** Monaco gives the nearest gap between characters, which is past the right half of each. */
  private characterUnder({ target, event }: editor.IEditorMouseEvent): Position | null {
    if (target.type !== editor.MouseTargetType.CONTENT_TEXT) return null;
    const gap = this.editor.getScrolledVisiblePosition(target.position);
    const box = this.editor.getDomNode()?.getBoundingClientRect();
    const isPast = gap && box && event.browserEvent.clientX < box.left + gap.left;
    return this.inFile(target.position.delta(0, isPast ? -1 : 0));
  }
}
