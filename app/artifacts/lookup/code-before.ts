import { addOffset, type Position } from '../../base/position';
import { TextFile } from '../../base/text/text-file';
import type { Stage } from './stage';

interface CodeBefore {
  readonly code: string;
  readonly positionOf: (offset: number) => Position;
}

/**
 * Up to `reach` characters of the bundle before a position. The code starts at a line or a mapping,
 * so that it does not start inside a string.
 */
export function codeBefore(stage: Stage, position: Position, reach: number): CodeBefore | null {
  let code = stage.text()?.peek(position, reach)?.before;
  if (code === undefined) return null;
  let column = Math.max(position.column - code.length, 0);
  if (column > 0) {
    const next = stage.map.firstStartFrom({ line: position.line, column });
    const safeColumn =
      next?.line === position.line ? Math.min(next.column, position.column) : column;
    code = code.slice(safeColumn - column);
    column = safeColumn;
  } else if (code.length === reach && position.column < reach) {
    code = code.slice(code.indexOf('\n') + 1);
  }
  const file = new TextFile(code);
  const origin = { line: position.line - file.positionOf(code.length).line, column };
  return { code, positionOf: (offset) => addOffset(file.positionOf(offset), origin) };
}
