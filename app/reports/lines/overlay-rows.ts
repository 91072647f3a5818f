import { hasPosition } from '../frame-position';
import type { Candidate } from '../frames/candidate';
import { isFunctionName, mayBeFunctionName } from '../frames/console-frame';
import { isBracketedPlace, parseTwoLines, parseTwoLinesUnplaced } from '../frames/overlay-frame';
import { parseFrame } from '../frames/parse-frame';
import { findErrorHead } from '../traces/error-head';
import { isStackLabel } from '../traces/message';
import type { Line, RowAhead } from './line';
import { hidesFramesAnywhere, isCodeExcerpt, isOverlayText, marksLostFrames } from './notices';

/** A quick test for `a.js:1`, `a.js (1:2)`, `<anonymous>`, `[native code]` or a path. */
const PLACE_SIGN = /[\d)>\]]$|[/\\]|^native$/;
const VITE_FOOTER = /^Click outside/;

/** A line of an overlay's stack after which a frame starts. */
function leadsToFrame({ candidate, content }: Line): boolean {
  if (candidate) return candidate.style === 'two-lines';
  return [isStackLabel, isOverlayText, marksLostFrames, hidesFramesAnywhere].some((is) =>
    is(content),
  );
}

function frameOf(above: Line | undefined, name: Line, place: Line, next: Line): Candidate | null {
  const isIndented = place.indent.length > name.indent.length;
  const isInStack = above?.candidate?.style === 'two-lines' || isCodeExcerpt(next.raw);
  // `global code` is also a whole frame of Safari's.
  if (name.candidate && name.indent !== '\t' && !isIndented && !isInStack) return null;
  const isOnlyPair = !next.candidate && findErrorHead(above?.content ?? '') !== null;
  const isFirstPair = isOnlyPair || isFunctionName(next.content);
  const placed = parseTwoLines(name.content, place.content, { isInStack, isIndented, isFirstPair });
  if (placed || !above || !leadsToFrame(above)) return placed;
  return parseTwoLinesUnplaced(name.content, place.content);
}

/** Makes one frame of a bare place and the name above it. It replaces the last `linesTaken` lines. */
export function pairWithName(
  lines: readonly Line[],
  place: Line,
  rowAhead: RowAhead,
): { line: Line; linesTaken: number } | null {
  if (place.candidate?.frame.function || place.candidate?.style === 'at') return null;
  if (!PLACE_SIGN.test(place.content)) return null;
  // A paste may have a blank line after every line.
  const linesTaken = lines.at(-1)?.content === '' && isBracketedPlace(place.content) ? 2 : 1;
  const name = lines.at(-linesTaken);
  if (!name || (name.candidate && hasPosition(name.candidate.frame))) return null;
  if (!mayBeFunctionName(name.content)) return null;
  if (leadsToFrame(name) || findErrorHead(name.content)) return null;
  const candidate = frameOf(lines.at(-2 * linesTaken), name, place, rowAhead(1));
  if (!candidate) return null;
  const raw = [...lines.slice(-linesTaken), place].map((line) => line.raw).join('\n');
  return { line: { ...name, raw, content: candidate.frame.text, candidate }, linesTaken };
}

/** Vite's overlay drops the last frame's closing bracket. Elsewhere, that shows a cut in the number. */
export function asLastFrameOfVite(line: Line, rowAhead: RowAhead): Line | null {
  const { content } = line;
  if (line.candidate || !content.startsWith('at ')) return null;
  const isLast = VITE_FOOTER.test(rowAhead(1).content || rowAhead(2).content);
  const found = isLast ? parseFrame(`${content})`) : null;
  return found && { ...line, candidate: { ...found, frame: { ...found.frame, text: content } } };
}
