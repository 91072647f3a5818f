import { editor, type IPosition, Range } from 'monaco-editor/editor';
import type { Excerpt } from '../../../app/api/code';
import {
  characterAt,
  comparePositions,
  type Position,
  type Span,
  START,
} from '../../../app/base/position';
import { lastWhere } from '../../../app/base/support/search';
import { endOf, fromEditor, toEditor } from '../../core/selection/rows';
import { type Box, boxesOfRange } from './boxes';

/** A position in the file, and its distance in pixels from the top of the editor. */
export interface Anchor {
  readonly position: Position;
  readonly y: number;
}

/** Converts between positions in the file, positions in the editor and pixels on screen. */
export class Viewport {
  excerpt: Pick<Excerpt, 'rows' | 'addressing'> = { rows: [], addressing: 'lines' };

  constructor(private readonly editor: editor.IStandaloneCodeEditor) {}

  inFile({ lineNumber, column }: IPosition): Position | null {
    return fromEditor(this.excerpt, { line: lineNumber, column });
  }

  /** The editor range for the part of a span that is loaded. */
  toRange({ start, end }: Span): Range | null {
    const [first = START] = this.excerpt.rows;
    const runsIn = comparePositions(start, first) < 0 && comparePositions(first, end) < 0;
    const from = toEditor(this.excerpt, runsIn ? first : start);
    const isEmpty = comparePositions(start, end) === 0;
    const to = isEmpty ? from : (toEditor(this.excerpt, end, 'end') ?? from);
    return from && to && new Range(from.line, from.column, to.line, to.column);
  }

  inEditor(position: Position): IPosition | null {
    return this.toRange({ start: position, end: position })?.getStartPosition() ?? null;
  }

  /** The visible code, extended by a number of screens above and below. */
  visibleSpan(screens = 0): Span {
    const { height } = this.editor.getLayoutInfo();
    const top = this.editor.getScrollTop();
    const start = this.firstAt(top - screens * height - this.lineHeight() + 1);
    const end = this.firstAt(top + (screens + 1) * height);
    return {
      start: start ?? START,
      end: end ?? characterAt(endOf(this.excerpt)).end,
    };
  }

  /**
   * The position to keep still when the text changes: the caret if visible, or else the first
   * visible character.
   */
  anchor(): Anchor | null {
    const top = this.editor.getScrollTop();
    const shown = this.shownCaret() ?? this.editor.getVisibleRanges()[0]?.getStartPosition();
    const position = shown && this.inFile(shown);
    return position ? { position, y: this.topOf(shown) - top } : null;
  }

  scrollTo({ position, y }: Anchor): void {
    const shown = this.inEditor(position);
    if (shown) this.editor.setScrollTop(this.topOf(shown) - y, editor.ScrollType.Immediate);
  }

  /** Resizes the editor to its container, and keeps a visible caret visible. */
  fit(): void {
    const caret = this.shownCaret();
    // Postpone rendering to the next frame, so that it happens after the scroll below.
    this.editor.layout(undefined, true);
    if (caret && !this.shownCaret()) this.editor.revealPosition(caret, editor.ScrollType.Immediate);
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

  /** For each span, one box per line on screen. A span that is out of view has no boxes. */
  boxesOf(spans: readonly Span[]): Box[][] {
    const [visible] = this.editor.getVisibleRanges();
    const frame = this.frame();
    return spans.map((span) => {
      const range = visible && this.toRange(span)?.intersectRanges(visible);
      return range && !range.isEmpty() ? boxesOfRange(this.editor, range, frame) : [];
    });
  }

  private shownCaret(): IPosition | null {
    const caret = this.editor.getPosition();
    const { above, height } = this.scrolled();
    const y = caret ? this.topOf(caret) - above : -1;
    return y >= 0 && y < height ? caret : null;
  }

  private lineHeight(): number {
    return this.editor.getOption(editor.EditorOption.lineHeight);
  }

  private topOf({ lineNumber, column }: IPosition): number {
    return this.editor.getTopForPosition(lineNumber, column);
  }

  /** The first character at or below the scroll offset `y`, or null if there is none. */
  private firstAt(y: number): Position | null {
    const model = this.editor.getModel();
    if (!model) return null;
    const length = model.getValueLength();
    const offset = lastWhere(length + 1, (at) => this.topOf(model.getPositionAt(at)) < y) + 1;
    return offset > length ? null : this.inFile(model.getPositionAt(offset));
  }
}
