import type { FileEnds } from '../ports';
import { toUtf8 } from '../text/encoding';

export function endsOfContent(content: Uint8Array, length: number): FileEnds {
  const whole = toUtf8(content);
  return { head: whole.subarray(0, length), tail: whole.subarray(-length) };
}
