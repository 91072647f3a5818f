import type { Position } from '../../../app/base/position';
import { columnOfLast } from '../lessons/answers';

/** The generated position of the segment at a caret offset in a `mappings` string. */
export function segmentAt(mappings: string, caret: number): Position {
  const rest = /^[^,;]*/.exec(mappings.slice(caret))?.[0] ?? '';
  const lines = (mappings.slice(0, caret) + rest).split(';');
  const segments = lines.at(-1)?.split(',') ?? [];
  return { line: lines.length - 1, column: Math.max(columnOfLast(segments), 0) };
}
