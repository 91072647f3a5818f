import type { Excerpt, ExcerptAnchor, ExcerptRow } from '../../../api/code';

const BYTES_PER_ROW = 8;
const ROWS_EACH_SIDE = 1024;

function toHex(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}

/** A binary file as rows of hexadecimal. Its one line has a column for each byte. */
export function byteExcerpt(name: string, bytes: Uint8Array, around: ExcerptAnchor): Excerpt {
  const { length } = bytes;
  const column = Math.min(
    'fraction' in around ? Math.round(around.fraction * length) : around.column,
    length,
  );
  const middle = Math.floor(column / BYTES_PER_ROW);
  const from = Math.max(middle - ROWS_EACH_SIDE, 0) * BYTES_PER_ROW;
  const to = Math.min((middle + ROWS_EACH_SIDE) * BYTES_PER_ROW, length);
  const rows: ExcerptRow[] = [];
  for (let at = from; at < to; at += BYTES_PER_ROW) {
    const text = Array.from(bytes.subarray(at, at + BYTES_PER_ROW), toHex).join(' ');
    rows.push({ line: 0, column: at, text });
  }
  const centre = { line: 0, column };
  return { name, addressing: 'bytes', isPretty: false, rows, centre, extent: { from, to, length } };
}
