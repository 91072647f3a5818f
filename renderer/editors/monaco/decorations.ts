import { editor, type Range } from 'monaco-editor/editor';
import type { Piece } from '../../../app/api/code';
import type { Span } from '../../../app/base/position';
import { remember } from '../../../app/base/support/lazy';
import { spanOf, tintOf } from '../pieces';
import type { Viewport } from './viewport';

type Decoration = editor.IModelDeltaDecoration;
type Look = editor.IModelDecorationOptions;

/** A mark is drawn behind the text, so it also clears the tint of the text in front of it. */
const MARKS = {
  line: { className: 'mark-line', isWholeLine: true },
  selected: { className: 'mark-selected', inlineClassName: 'untinted', zIndex: 2 },
  place: { className: 'mark-place', inlineClassName: 'untinted' },
  found: { className: 'mark-found', inlineClassName: 'untinted', zIndex: 1 },
  current: { className: 'mark-current', inlineClassName: 'untinted', zIndex: 3 },
} satisfies Record<string, Look>;

export type MarkKind = keyof typeof MARKS;

function pieceLook({ kind, original }: Piece): Look {
  const tint = original ? ` tint-${tintOf(original)}` : '';
  return {
    inlineClassName: `piece-${kind}${tint}`,
    stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
  };
}

function hintLook(name: string): Look {
  const cursorStops = editor.InjectedTextCursorStops.None;
  const content = name.replace(/\s/g, ' ').slice(0, 40);
  return {
    after: {
      content,
      inlineClassName: 'name-hint',
      inlineClassNameAffectsLetterSpacing: true,
      cursorStops,
    },
  };
}

/** All that is drawn on an editor's text. */
export class Decorations {
  private readonly layers = new Map<string, editor.IEditorDecorationsCollection>();

  constructor(
    private readonly editor: editor.IStandaloneCodeEditor,
    private readonly viewport: Viewport,
  ) {}

  mark(kind: MarkKind, spans: readonly Span[]): void {
    this.draw(
      kind,
      spans.flatMap((span) => this.decorate(span, MARKS[kind])),
    );
  }

  tint(pieces: readonly Piece[]): void {
    this.draw(
      'pieces',
      pieces.flatMap((piece) => this.decorate(spanOf(piece), pieceLook(piece))),
    );
  }

  hint(pieces: readonly Piece[]): void {
    const hints = pieces.flatMap(({ line, column, hint }) => {
      const span = hint && { start: { line, column }, end: { line, column: hint.column } };
      return span ? this.decorate(span, hintLook(hint.name)) : [];
    });
    if (hints.length === 0 && !this.layers.get('hints')?.length) return;
    // Hints take up room, so those above the view would push its text down.
    const anchor = this.viewport.anchor();
    this.draw('hints', hints);
    if (anchor) this.viewport.scrollTo(anchor);
  }

  private decorate(span: Span, options: Look): Decoration[] {
    const range: Range | null = this.viewport.toRange(span);
    return range ? [{ range, options }] : [];
  }

  private draw(layer: string, decorations: Decoration[]): void {
    remember(this.layers, layer, () => this.editor.createDecorationsCollection()).set(decorations);
  }
}
