import { COLOUR_CODES, type Encode } from './find-printed';
import { type FrameLocation, type FrameSpan, withLineBounds } from './locate-frames';
import type { NewFrame, Replacement } from './replacements';

/** Text that takes the place of a part of a block. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

type EncodedFrame = Pick<NewFrame, 'text' | 'snippet'>;

/**
 * How much the line prefixes of one log may differ in length, for example in a timestamp's digits.
 */
const PREFIX_LENGTH_TOLERANCE = 8;
/** Whitespace, an escape such as `\n`, or a delimiter. */
const SEPARATOR = /^(?:\s|\\[nrt]|[,;|])+$/;

/**
 * Whether the frame is the only content of its line or one-line record, so that the line can be
 * removed or repeated.
 */
function hasOwnLine(
  block: string,
  location: FrameLocation,
  before: FrameLocation | undefined,
  after: FrameLocation | undefined,
): boolean {
  if (before?.lineStart === location.lineStart || after?.lineStart === location.lineStart)
    return false;
  const prefix = block.slice(location.lineStart, location.start);
  const suffix = block.slice(location.end, location.lineEnd).trim();
  const isLogPrefix =
    before ||
    prefix.trim() === '' ||
    (after && prefix.length <= after.start - after.lineStart + PREFIX_LENGTH_TOLERANCE);
  return (
    Boolean(isLogPrefix) && (suffix === '' || (prefix.startsWith('{') && suffix.endsWith('}')))
  );
}

function editLine(block: string, location: FrameLocation, frames: readonly EncodedFrame[]): Edit {
  const prefix = block.slice(location.lineStart, location.start);
  const suffix = block.slice(location.end, location.lineEnd);
  const ending = /\r?\n$/.exec(suffix)?.[0] ?? '';
  const rest = suffix.slice(0, suffix.length - ending.length);
  const lines = frames.flatMap(({ text, snippet }) => [
    prefix + text + rest,
    ...(rest.trim() === '' ? snippet.map((line) => `${prefix}  ${line}`) : []),
  ]);
  const text = lines.length > 0 ? lines.join(ending || '\n') + ending : '';
  return { start: location.lineStart, end: location.lineEnd, text };
}

/** The text between two frames if it is only a separator, and otherwise an empty string. */
function separatorBetween(
  block: string,
  first: FrameLocation | undefined,
  second: FrameLocation | undefined,
): string {
  const between = first && second ? block.slice(first.end, second.start) : '';
  return SEPARATOR.test(between) ? between : '';
}

/** Removes a frame, or puts several frames or lines in its place. */
function editLayout(
  block: string,
  [before, location, after]: readonly [
    FrameLocation | undefined,
    FrameLocation,
    FrameLocation | undefined,
  ],
  frames: readonly EncodedFrame[],
  isAboveFirstKept: boolean,
): Edit {
  if (hasOwnLine(block, location, before, after)) return editLine(block, location, frames);
  const { start, end } = location;
  const separatorBefore = separatorBetween(block, before, location);
  const separatorAfter = separatorBetween(block, location, after);
  if (frames.length > 0) {
    const separator = separatorBefore || separatorAfter || ' ';
    return { start, end, text: frames.map(({ text }) => text).join(separator) };
  }
  return isAboveFirstKept
    ? { start, end: end + separatorAfter.length, text: '' }
    : { start: start - separatorBefore.length, end, text: '' };
}

function encodedText({ text, isAscii }: NewFrame, encode: Encode): string {
  return isAscii ? text : encode(text);
}

/** The edits for one trace, in order. Two edits may overlap if both remove the same separator. */
export function editsFor(
  block: string,
  spans: readonly FrameSpan[],
  replacements: readonly Replacement[],
  encode: Encode,
  mayHaveColours: boolean,
): Edit[] {
  const firstKept = replacements.findIndex((frames) => frames.length > 0);
  const edits: Edit[] = [];
  let locations: FrameLocation[] | undefined;
  spans.forEach(([start, end], index) => {
    const frames = replacements[index] ?? 'unchanged';
    if (frames === 'unchanged') return;
    const only = frames.length === 1 ? frames[0] : undefined;
    if (only?.snippet.length === 0) {
      // Keep the frame's colour codes, or a colour that ended inside it would continue.
      const colours = mayHaveColours ? block.slice(start, end).match(COLOUR_CODES) : null;
      const text = encodedText(only, encode);
      edits.push({ start, end, text: colours ? text + colours.join('') : text });
      return;
    }
    locations ??= withLineBounds(block, spans);
    const location = locations[index];
    if (!location) return;
    const around = [locations[index - 1], location, locations[index + 1]] as const;
    const encoded = frames.map((frame) => ({
      text: encodedText(frame, encode),
      snippet: frame.snippet.map(encode),
    }));
    edits.push(editLayout(block, around, encoded, index < firstKept));
  });
  return edits;
}
