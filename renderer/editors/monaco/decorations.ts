import { editor, type Range } from 'monaco-editor/editor';
import type { MappingSpan } from '../../../app/api/code';
import type { Span } from '../../../app/base/position';
import { getOrCompute } from '../../../app/base/support/lazy';
import { spanOf, tintOf } from '../segments';
import type { Viewport } from './viewport';

const MAX_HINT_LENGTH = 40;

type Decoration = editor.IModelDeltaDecoration;
type DecorationStyle = editor.IModelDecorationOptions;

/** A mark is drawn behind the text, where a tint would hide it, so `untinted` removes the tint. */
const MARKS = {
  line: { className: 'mark-line', isWholeLine: true },
  selected: { className: 'mark-selected', inlineClassName: 'untinted', zIndex: 2 },
  place: { className: 'mark-other-span', inlineClassName: 'untinted' },
  found: { className: 'mark-found', inlineClassName: 'untinted', zIndex: 1 },
  current: { className: 'mark-current', inlineClassName: 'untinted', zIndex: 3 },
} satisfies Record<string, DecorationStyle>;

export type MarkKind = keyof typeof MARKS;

function segmentStyle({ kind, original }: MappingSpan): DecorationStyle {
  const tint = original ? ` tint-${tintOf(original)}` : '';
  return {
    inlineClassName: `segment-${kind}${tint}`,
    stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
  };
}

function hintStyle(name: string): DecorationStyle {
  const cursorStops = editor.InjectedTextCursorStops.None;
  const content = name.replace(/\s/g, ' ').slice(0, MAX_HINT_LENGTH);
  return {
    after: {
      content,
      inlineClassName: 'name-hint',
      inlineClassNameAffectsLetterSpacing: true,
      cursorStops,
    },
  };
}

/** The marks, tints and name hints of one editor. */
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

  tint(segments: readonly MappingSpan[]): void {
    this.draw(
      'pieces',
      segments.flatMap((segment) => this.decorate(spanOf(segment), segmentStyle(segment))),
    );
  }

  hint(segments: readonly MappingSpan[]): void {
    const hints = segments.flatMap(({ line, column, hint }) => {
      const span = hint && { start: { line, column }, end: { line, column: hint.column } };
      return span ? this.decorate(span, hintStyle(hint.name)) : [];
    });
    if (hints.length === 0 && !this.layers.get('hints')?.length) return;
    // Hints take up space, so adding them above the view would push the visible text down.
    const anchor = this.viewport.anchor();
    this.draw('hints', hints);
    if (anchor) this.viewport.scrollTo(anchor);
  }

  private decorate(span: Span, options: DecorationStyle): Decoration[] {
    const range: Range | null = this.viewport.toRange(span);
    return range ? [{ range, options }] : [];
  }

  private draw(layer: string, decorations: Decoration[]): void {
    getOrCompute(this.layers, layer, () => this.editor.createDecorationsCollection()).set(
      decorations,
    );
  }
}
