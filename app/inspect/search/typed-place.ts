import { parseFrame } from '../../reports/frames/parse-frame';

/** A position as a person typed it. Lines and columns are 1-based. */
export type TypedPlace =
  | { readonly kind: 'offset'; readonly offset: number }
  | {
      readonly kind: 'line';
      readonly file: string | null;
      readonly line: number;
      readonly column: number | null;
    };

const OFFSET = /^0x[\da-f]{1,12}$/i;
/** The separator may stand alone, as it does while the column is still to be typed. */
const LINE_AND_COLUMN = /^(\d{1,12})(?:[:, ] ?(\d{1,12})?)?$/;
const FILE_AND_LINE = /^(.+?):(\d{1,12})(?::(\d{1,12})?)?$/;

function atLine(file: string | undefined, line?: string, column?: string): TypedPlace {
  return {
    kind: 'line',
    file: file ?? null,
    line: Number(line),
    column: column ? Number(column) : null,
  };
}

/** The readings of a text, the likeliest first. A path with spaces can look like a frame. */
export function readTypedPlace(text: string): TypedPlace[] {
  if (OFFSET.test(text)) return [{ kind: 'offset', offset: Number(text) }];
  const bare = LINE_AND_COLUMN.exec(text);
  if (bare) return [atLine(undefined, bare[1], bare[2])];

  const readings: TypedPlace[] = [];
  const named = FILE_AND_LINE.exec(text);
  if (named) readings.push(atLine(named[1], named[2], named[3]));
  const frame = parseFrame(text)?.frame;
  if (frame?.file && frame.line !== null)
    readings.push({ kind: 'line', file: frame.file, line: frame.line, column: frame.column });
  return readings;
}
