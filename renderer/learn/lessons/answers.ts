import { decode } from '@jridgewell/sourcemap-codec';
import { formatOriginal } from '../../../app/api/present/frame-text';
import type { Link } from '../../../app/api/views';

/** Whole numbers with spaces, commas or a colon between them. Null for any other text. */
export function readNumbers(typed: string): number[] | null {
  const parts = typed
    .replaceAll('−', '-')
    .split(/[\s,:]+/)
    .filter(Boolean);
  const areNumbers = parts.length > 0 && parts.every((part) => /^[+-]?\d+$/.test(part));
  return areNumbers ? parts.map(Number) : null;
}

export function readNumber(typed: string): number | null {
  const [only, ...others] = readNumbers(typed) ?? [];
  return only === undefined || others.length > 0 ? null : only;
}

/** The deltas that one segment encodes. */
export function deltasOf(segment: string): readonly number[] {
  return decode(segment)[0]?.[0] ?? [];
}

/** The generated column of the last segment. `segments` must start at the beginning of a line. */
export function columnOfLast(segments: readonly string[]): number {
  return segments.reduce((total, segment) => total + (deltasOf(segment)[0] ?? 0), 0);
}

/** `+4`, `0` or `−16`. */
export function signed(delta: number): string {
  return delta > 0 ? `+${delta}` : String(delta).replace('-', '−');
}

/** The first sentence of a hint, which says what was selected. */
export function describeLink({ original }: Link): string {
  if (!original) return 'That code has no source.';
  const place = `\`${formatOriginal(original)}\``;
  return original.name ? `That is \`${original.name}\`, at ${place}.` : `That came from ${place}.`;
}
