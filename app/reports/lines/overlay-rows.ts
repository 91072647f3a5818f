import { hasPosition } from '../frame-position';
import type { FrameCandidate } from '../frames/candidate';
import { isFunctionName, mayBeFunctionName } from '../frames/function-name';
import {
  isNextJsLocation,
  parseTwoLines,
  parseTwoLinesWithoutPosition,
} from '../frames/overlay-formats';
import { parseFrame } from '../frames/parse-frame';
import { findErrorHeader } from '../traces/error-header';
import { isStackLabel } from '../traces/labels';
import type { Line, LineAhead } from './line';
import { hidesFramesAnywhere, isCodeExcerpt, isOverlayText, marksLostFrames } from './notices';

/** A quick test for `a.js:1`, `a.js (1:2)`, `<anonymous>`, `[native code]` or a path. */
const MAY_BE_LOCATION = /[\d)>\]]$|[/\\]|^native$/;
const VITE_FOOTER = /^Click outside/;

/** Whether the next line of an overlay's stack would be the start of a frame. */
function mayPrecedeFrame({ candidate, content }: Line): boolean {
  if (candidate) return candidate.style === 'two-lines';
  return (
    isStackLabel(content) ||
    isOverlayText(content) ||
    marksLostFrames(content) ||
    hidesFramesAnywhere(content)
  );
}

function parsePair(
  above: Line | undefined,
  name: Line,
  location: Line,
  next: Line,
): FrameCandidate | null {
  const isIndented = location.indent.length > name.indent.length;
  const isInStack = above?.candidate?.style === 'two-lines' || isCodeExcerpt(next.raw);
  // A name such as `global code` is also a whole Safari frame, so it needs a sign of an overlay.
  if (name.candidate && name.indent !== '\t' && !isIndented && !isInStack) return null;
  const isOnlyPair = !next.candidate && findErrorHeader(above?.content ?? '') !== null;
  const isFirstPair = isOnlyPair || isFunctionName(next.content);
  const withPosition = parseTwoLines(name.content, location.content, {
    isInStack,
    isIndented,
    isFirstPair,
  });
  if (withPosition || !above || !mayPrecedeFrame(above)) return withPosition;
  return parseTwoLinesWithoutPosition(name.content, location.content);
}

/**
 * Joins a line that is only a location with the function name above it. The result replaces the
 * last `linesTaken` of `lines`.
 */
export function pairWithName(
  lines: readonly Line[],
  location: Line,
  lineAhead: LineAhead,
): { line: Line; linesTaken: number } | null {
  if (location.candidate?.frame.function || location.candidate?.style === 'at') return null;
  if (!MAY_BE_LOCATION.test(location.content)) return null;
  // A paste may have a blank line after every line.
  const linesTaken = lines.at(-1)?.content === '' && isNextJsLocation(location.content) ? 2 : 1;
  const name = lines.at(-linesTaken);
  if (!name || (name.candidate && hasPosition(name.candidate.frame))) return null;
  if (!mayBeFunctionName(name.content)) return null;
  if (mayPrecedeFrame(name) || findErrorHeader(name.content)) return null;
  const candidate = parsePair(lines.at(-2 * linesTaken), name, location, lineAhead(1));
  if (!candidate) return null;
  const raw = [...lines.slice(-linesTaken), location].map((line) => line.raw).join('\n');
  return { line: { ...name, raw, content: candidate.frame.text, candidate }, linesTaken };
}

/**
 * Vite's overlay drops the `)` of its last frame. It is restored only above Vite's footer, because
 * elsewhere a missing `)` means that the column may have been cut off.
 */
export function asLastFrameOfVite(line: Line, lineAhead: LineAhead): Line | null {
  const { content } = line;
  if (line.candidate || !content.startsWith('at ')) return null;
  const isLast = VITE_FOOTER.test(lineAhead(1).content || lineAhead(2).content);
  const found = isLast ? parseFrame(`${content})`) : null;
  return found && { ...line, candidate: { ...found, frame: { ...found.frame, text: content } } };
}
