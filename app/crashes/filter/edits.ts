import { COLOUR_CODES } from './find-printed';
import type { Spot } from './find-spots';
import type { NewFrame, Replacement } from './replacements';

/** Text that takes the place of a part of a block. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Prefixes of one log differ by little more than the digits of a time. */
const PREFIX_LEEWAY = 8;
const BREAK = /^(?:\s|\\[nrt]|[,;|])+$/;

/** A frame that is all that its line, or its one-line record, has to say. Such a line can go or be repeated. */
function hasOwnLine(
  block: string,
  spot: Spot,
  before: Spot | undefined,
  after: Spot | undefined,
): boolean {
  if (before?.lineStart === spot.lineStart || after?.lineStart === spot.lineStart) return false;
  const lead = block.slice(spot.lineStart, spot.start);
  const tail = block.slice(spot.end, spot.lineEnd).trim();
  const isLeadPrefix =
    before ||
    lead.trim() === '' ||
    (after && lead.length <= after.start - after.lineStart + PREFIX_LEEWAY);
  return Boolean(isLeadPrefix) && (tail === '' || (lead.startsWith('{') && tail.endsWith('}')));
}

function editLine(block: string, spot: Spot, frames: readonly NewFrame[]): Edit {
  const lead = block.slice(spot.lineStart, spot.start);
  const tail = block.slice(spot.end, spot.lineEnd);
  const ending = /\r?\n$/.exec(tail)?.[0] ?? '';
  const rest = tail.slice(0, tail.length - ending.length);
  const lines = frames.flatMap(({ text, snippet }) => [
    lead + text + rest,
    ...(rest.trim() === '' ? snippet.map((line) => `${lead}  ${line}`) : []),
  ]);
  const text = lines.length > 0 ? lines.join(ending || '\n') + ending : '';
  return { start: spot.lineStart, end: spot.lineEnd, text };
}

/** The text between two frames, where it is only a break. */
function breakBetween(block: string, first: Spot | undefined, second: Spot | undefined): string {
  const between = first && second ? block.slice(first.end, second.start) : '';
  return BREAK.test(between) ? between : '';
}

/** The edits for one trace, in order. Two that each take out a break may overlap. */
export function editsFor(
  block: string,
  spots: readonly Spot[],
  replacements: readonly Replacement[],
): Edit[] {
  const firstKept = replacements.findIndex((frames) => frames.length > 0);
  return spots.flatMap((spot, index): Edit[] => {
    const frames = replacements[index] ?? 'unchanged';
    if (frames === 'unchanged') return [];
    const { start, end } = spot;
    const [only, second] = frames;
    if (only && !second && only.snippet.length === 0) {
      // A colour that ends inside the frame would otherwise run on.
      const colours = block.slice(start, end).match(COLOUR_CODES) ?? [];
      return [{ start, end, text: only.text + colours.join('') }];
    }

    const [before, after] = [spots[index - 1], spots[index + 1]];
    if (hasOwnLine(block, spot, before, after)) return [editLine(block, spot, frames)];
    const [breakBefore, breakAfter] = [
      breakBetween(block, before, spot),
      breakBetween(block, spot, after),
    ];
    if (only)
      return [
        { start, end, text: frames.map(({ text }) => text).join(breakBefore || breakAfter || ' ') },
      ];
    return index < firstKept
      ? [{ start, end: end + breakAfter.length, text: '' }]
      : [{ start: start - breakBefore.length, end, text: '' }];
  });
}
