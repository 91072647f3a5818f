import type { FileEnds } from '../../base/ports';
import { toUtf8 } from '../../base/text/encoding';

export function endsOfContent(content: Uint8Array, length: number): FileEnds {
  const whole = toUtf8(content);
  return { head: whole.subarray(0, length), tail: whole.subarray(-length) };
}
