import { editor, type IPosition, Range } from 'monaco-editor/editor';
import type { Excerpt } from '../../../app/api/code';
import { comparePositions, type Position, type Span, START } from '../../../app/position';
import { lastWhere } from '../../../app/support/search';
import { endOf, fromEditor, toEditor } from '../rows';

/** A rectangle in the window. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A place in the file, and how far below the editor's top it is drawn. */
export interface Anchor {
  readonly position: Position;
  readonly y: number;
}

/** Where a file's positions are in an editor, and on the screen. */
export class Viewport {
  excerpt: Pick<Excerpt, 'rows' | 'addressing'> = { rows: [], addressing: 'lines' };

  constructor(private readonly editor: editor.IStandaloneCodeEditor) {}

  inFile({ lineNumber, column }: IPosition): Position | null {
    return fromEditor(this.excerpt, { line: lineNumber, column });
  }

  /** The part of a span that the editor holds. */
  toRange({ start, end }: Span): Range | null {
    const [first = START] = this.excerpt.rows;
    const isEmpty = comparePositions(start, end) === 0;
    if (comparePositions(start, endOf(this.excerpt)) > 0 && start.line !== endOf(this.excerpt).line)
      return null;
    const from = toEditor(
      this.excerpt,
      comparePositions(start, first) < 0 && comparePositions(end, first) > 0 ? first : start,
    );
    const to = isEmpty ? from : (toEditor(this.excerpt, end, 'end') ?? from);
    return from && to && new Range(from.line, from.column, to.line, to.column);
  }

  inEditor(position: Position): IPosition | null {
    return this.toRange({ start: position, end: position })?.getStartPosition() ?? null;
  }

  /** The code on screen, and that for some screens above and below. */
  visibleSpan(screens = 0): Span {
    const { height } = this.editor.getLayoutInfo();
    const top = this.editor.getScrollTop();
    const start = this.firstAt(top - screens * height - this.lineHeight() + 1);
    const end = this.firstAt(top + (screens + 1) * height);
    return {
      start: start ?? START,
      end: end ?? { ...endOf(this.excerpt), column: endOf(this.excerpt).column + 1 },
    };
  }

  /** The caret where that is in view, and otherwise the first character that is. */
  anchor(): Anchor | null {
    const top = this.editor.getScrollTop();
    const caret = this.editor.getPosition();
    const isCaretShown =
      caret &&
      this.topOf(caret) >= top &&
      this.topOf(caret) < top + this.editor.getLayoutInfo().height;
    const shown = isCaretShown ? caret : this.editor.getVisibleRanges()[0]?.getStartPosition();
    const position = shown && this.inFile(shown);
    return position ? { position, y: this.topOf(shown) - top } : null;
  }

  scrollTo({ position, y }: Anchor): void {
    const shown = this.inEditor(position);
    if (shown) this.editor.setScrollTop(this.topOf(shown) - y, editor.ScrollType.Immediate);
  }

  /** The pixels of text above the view, in it and below it. */
  scrolled(): { above: number; height: number; below: number } {
    const above = this.editor.getScrollTop();
    const { height } = this.editor.getLayoutInfo();
    return { above, height, below: this.editor.getScrollHeight() - above - height };
  }

  frame(): Box {
    return this.editor.getContainerDomNode().getBoundingClientRect();
  }

  /** One box for each screen line of some spans. Those out of view have none. */
  boxesOf(spans: readonly Span[]): Box[] {
    const [visible] = this.editor.getVisibleRanges();
    const frame = this.frame();
    return spans.flatMap((span) => {
      const range = visible && this.toRange(span)?.intersectRanges(visible);
      if (!range || range.isEmpty()) return [];
      return [...this.screenLines(range)].flatMap((line) => this.boxOf(line, frame) ?? []);
    });
  }

  private lineHeight(): number {
    return this.editor.getOption(editor.EditorOption.lineHeight);
  }

  private topOf({ lineNumber, column }: IPosition): number {
    return this.editor.getTopForPosition(lineNumber, column);
  }

  /** The first character that is drawn at or below a height. Null where none is. */
  private firstAt(y: number): Position | null {
    const model = this.editor.getModel();
    if (!model) return null;
    const length = model.getValueLength();
    const offset = lastWhere(length + 1, (at) => this.topOf(model.getPositionAt(at)) < y) + 1;
    return offset > length ? null : this.inFile(model.getPositionAt(offset));
  }

  private *screenLines(range: Range): Generator<Range> {
    for (let lineNumber = range.startLineNumber; lineNumber <= range.endLineNumber; lineNumber++) {
      const isLast = lineNumber === range.endLineNumber;
      const end = isLast
        ? range.endColumn
        : (this.editor.getModel()?.getLineMaxColumn(lineNumber) ?? 1);
      const model = this.editor.getModel();
      let column =
        lineNumber === range.startLineNumber
          ? range.startColumn
          : model?.getLineFirstNonWhitespaceColumn(lineNumber) || end;
      while (column < end) {
        const from = column;
        const top = this.topOf({ lineNumber, column: from });
        column +=
          lastWhere(end - from, (at) => this.topOf({ lineNumber, column: from + at }) === top) + 1;
        yield new Range(lineNumber, from, lineNumber, column);
      }
    }
  }

  private boxOf(line: Range, frame: Box): Box | null {
    const start = this.editor.getScrolledVisiblePosition(line.getStartPosition());
    // The end of a wrapped line counts as the start of the next, so the last character is measured.
    const last = this.editor.getScrolledVisiblePosition(line.getEndPosition().delta(0, -1));
    if (!start || !last) return null;
    const { typicalHalfwidthCharacterWidth } = this.editor.getOption(editor.EditorOption.fontInfo);
    return {
      left: frame.left + start.left,
      right: frame.left + last.left + typicalHalfwidthCharacterWidth,
      top: Math.max(frame.top + start.top, frame.top),
      bottom: Math.min(frame.top + start.top + start.height, frame.bottom),
    };
  }
}
