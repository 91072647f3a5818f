import type { Position } from '../../../app/base/position';
import { columnOfLast } from '../lessons/answers';

/** The generated position of the segment that a caret in a `mappings` string stands in. */
export function segmentAt(mappings: string, caret: number): Position {
  const rest = /^[^,;]*/.exec(mappings.slice(caret))?.[0] ?? '';
  const lines = (mappings.slice(0, caret) + rest).split(';');
  const segments = lines.at(-1)?.split(',') ?? [];
  return { line: lines.length - 1, column: Math.max(columnOfLast(segments), 0) };
}
