import { LIMITS } from '../../base/limits';
import { detached } from '../../base/support/detached';
import { parseAtFrame } from './at-frame';
import { parseAtSignFrame } from './at-sign-frame';
import type { Candidate } from './candidate';
import { parseConsoleFrame } from './console-frame';
import { parseOverlayLine } from './overlay-frame';
import { parseWordedFrame } from './worded-frame';

/** Most lines of a log have none of these, and are spared the grammars. */
const FRAME_SIGN = /:\d|@|ine:? \d|code\]?$|code\] |^in |\)$/;

/** Dashboards number their rows. A module's number before ` @` or ` (` is a function's name. */
const FRAME_NUMBER = /^\d{1,3}:?\s+(?![\s@]|\((?!anonymous))/;

/** A minifier may name a function `at`. The services that print `at @ file:1:2` give a column. */
const CHROME_ROW_OF_AT = /^at\s@\s[^\s:]+:\d+$/;

const MAX_KNOWN_FRAMES = 2000;
const MAX_KNOWN_LENGTH = 200;
const knownFrames = new Map<string, Candidate | null>();

/** A log prints the same few frames again and again, so each is parsed once. */
function parseKnownAtFrame(text: string): Candidate | null {
  let known = knownFrames.get(text);
  if (known === undefined) {
    const isKept = text.length <= MAX_KNOWN_LENGTH;
    const own = isKept ? detached(text) : text;
    known = parseWordedFrame(own) ?? parseAtFrame(own);
    if (knownFrames.size === MAX_KNOWN_FRAMES) knownFrames.clear();
    if (isKept) knownFrames.set(own, known);
  }
  // Later steps tell frames apart by identity.
  return known && { frame: { ...known.frame }, style: known.style, confidence: known.confidence };
}

/** Reads a text that is one frame and nothing else, with no indentation. */
export function parseFrame(text: string, isIndented = false): Candidate | null {
  if (text.length > LIMITS.frameCharacters) return null;
  if (/^at\s/.test(text) && !CHROME_ROW_OF_AT.test(text)) return parseKnownAtFrame(text);
  if (!FRAME_SIGN.test(text)) return null;
  const number = FRAME_NUMBER.exec(text)?.[0];
  const numbered = number ? parseUnnumbered(text.slice(number.length), true) : null;
  if (numbered) return { ...numbered, frame: { ...numbered.frame, text } };
  return parseUnnumbered(text, isIndented);
}

function parseUnnumbered(text: string, isIndented: boolean): Candidate | null {
  return (
    parseAtSignFrame(text) ??
    parseWordedFrame(text) ??
    parseOverlayLine(text) ??
    parseConsoleFrame(text, isIndented)
  );
}
