import { editor, Range } from 'monaco-editor/editor';
import { lastWhere } from '../../../app/base/support/search';

/** A rectangle in the window. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

type Editor = editor.IStandaloneCodeEditor;

/** The part of a range on one of the model's lines, without that line's indent. */
function columnsOn(
  model: editor.ITextModel,
  range: Range,
  line: number,
): [from: number, to: number] {
  const to = line === range.endLineNumber ? range.endColumn : model.getLineMaxColumn(line);
  if (line === range.startLineNumber) return [range.startColumn, to];
  return [model.getLineFirstNonWhitespaceColumn(line) || to, to];
}

/** Splits a range into one range for each wrapped line on screen. */
function* screenLines(view: Editor, range: Range): Generator<Range> {
  const model = view.getModel();
  for (let line = range.startLineNumber; model && line <= range.endLineNumber; line++) {
    const [first, to] = columnsOn(model, range, line);
    for (let from = first; from < to; ) {
      const top = view.getTopForPosition(line, from);
      const length =
        lastWhere(to - from, (at) => view.getTopForPosition(line, from + at) === top) + 1;
      yield new Range(line, from, line, from + length);
      from += length;
    }
  }
}

/** One box for each screen line of a range, inside the editor's `frame`. */
export function boxesOfRange(view: Editor, range: Range, frame: Box): Box[] {
  const { typicalHalfwidthCharacterWidth } = view.getOption(editor.EditorOption.fontInfo);
  return [...screenLines(view, range)].flatMap((line) => {
    const start = view.getScrolledVisiblePosition(line.getStartPosition());
    // The end of a wrapped line counts as the start of the next, so the last character is measured.
    const last = view.getScrolledVisiblePosition(line.getEndPosition().delta(0, -1));
    if (!start || !last) return [];
    return {
      left: frame.left + start.left,
      right: frame.left + last.left + typicalHalfwidthCharacterWidth,
      top: Math.max(frame.top + start.top, frame.top),
      bottom: Math.min(frame.top + start.top + start.height, frame.bottom),
    };
  });
}
