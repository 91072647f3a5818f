import type { Position } from '../position';
import { plural } from './quantities';

/** `2 lines and 14 columns later`. */
export function describeShift({ line, column }: Position): string {
  const parts = [
    line !== 0 && plural(Math.abs(line), 'line'),
    column !== 0 && plural(Math.abs(column), 'column'),
  ];
  return `${parts.filter(Boolean).join(' and ')} ${line < 0 || column < 0 ? 'earlier' : 'later'}`;
}
