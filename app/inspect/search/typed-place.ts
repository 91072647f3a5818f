import { parseFrame } from '../../reports/frames/parse-frame';

/** A position that the user typed. Lines and columns are 1-based. */
export type TypedPlace =
  | { readonly kind: 'offset'; readonly offset: number }
  | {
      readonly kind: 'line';
      readonly file: string | null;
      readonly line: number;
      readonly column: number | null;
    };

/** `0x1f4`. */
const OFFSET = /^0x[\da-f]{1,12}$/i;
/** `12`, `12:5` or `12, 5`. Also `12:`, while the user is still typing. */
const LINE_AND_COLUMN = /^(\d{1,12})(?:[:, ] ?(\d{1,12})?)?$/;
/** `cart.ts:12` or `cart.ts:12:5`. */
const FILE_AND_LINE = /^(.+?):(\d{1,12})(?::(\d{1,12})?)?$/;

function atLine(file: string | undefined, line?: string, column?: string): TypedPlace {
  return {
    kind: 'line',
    file: file ?? null,
    line: Number(line),
    column: column ? Number(column) : null,
  };
}

/**
 * The possible interpretations of a text, the most likely first. A path with spaces can also parse
 * as a frame.
 */
export function readTypedPlace(text: string): TypedPlace[] {
  if (OFFSET.test(text)) return [{ kind: 'offset', offset: Number(text) }];
  const bare = LINE_AND_COLUMN.exec(text);
  if (bare) return [atLine(undefined, bare[1], bare[2])];

  const candidates: TypedPlace[] = [];
  const named = FILE_AND_LINE.exec(text);
  if (named) candidates.push(atLine(named[1], named[2], named[3]));
  const frame = parseFrame(text)?.frame;
  if (frame?.file && frame.line !== null)
    candidates.push({ kind: 'line', file: frame.file, line: frame.line, column: frame.column });
  return candidates;
}
