import { LIMITS } from '../../base/limits';
import { detachedCopy } from '../../base/support/detached';
import { anyOf } from '../../base/text/pattern';
import { AT_FORMATS } from './at-formats';
import { AT_SIGN_FORMATS } from './at-sign-formats';
import type { FrameCandidate } from './candidate';
import { CONSOLE_FORMATS } from './console-formats';
import { parseWithFormats } from './frame-format';
import { OVERLAY_FORMATS } from './overlay-formats';
import { WORDED_FORMATS } from './worded-formats';

/** The formats that are tried, in order, on a line that starts with `at`. */
export const FORMATS_WITH_AT = [...WORDED_FORMATS, ...AT_FORMATS];
/** The formats that are tried, in order, on any other line. */
export const FORMATS_WITHOUT_AT = [
  ...AT_SIGN_FORMATS,
  ...WORDED_FORMATS,
  ...OVERLAY_FORMATS,
  ...CONSOLE_FORMATS,
];

/** `:1`, `@`, `global code`, `[native code]` or a final `)`. */
const COMMON_FRAME_SIGNS = /:\d|@|code\]?$|code\] |\)$/;
const QUICK_TESTS = new Set(FORMATS_WITHOUT_AT.flatMap(({ quickTest }) => quickTest ?? []));
/** Most lines of a log fail this test, and no format is tried on them. */
const MAY_BE_FRAME = anyOf([COMMON_FRAME_SIGNS, ...QUICK_TESTS]);

/** The `3 ` or `3: ` of a numbered list of frames. In `3 @ …` and `3 (…)`, it is a module's name. */
const FRAME_NUMBER = /^\d{1,3}:?\s+(?![\s@]|\((?!anonymous))/;

const STARTS_WITH_AT = /^at\s/;
/**
 * `at @ app.js:1` is Chrome's console showing a function that a minifier named `at`. The services
 * that print `at @ app.js:1:2` for an anonymous function always give a column.
 */
const FUNCTION_NAMED_AT = /^at\s@\s[^\s:]+:\d+$/;

const MAX_CACHED_FRAMES = 10_000;
const MAX_CACHED_LENGTH = 200;
const frameCache = new Map<string, FrameCandidate | null>();

/** A log repeats the same few frames many times, so the results are cached. */
function parseAtFrame(text: string): FrameCandidate | null {
  let cached = frameCache.get(text);
  if (cached === undefined) {
    const isCacheable = text.length <= MAX_CACHED_LENGTH;
    const key = isCacheable ? detachedCopy(text) : text;
    cached = parseWithFormats(FORMATS_WITH_AT, key);
    if (frameCache.size === MAX_CACHED_FRAMES) frameCache.clear();
    if (isCacheable) frameCache.set(key, cached);
  }
  // Later steps compare frames by identity, so each caller gets a copy.
  return (
    cached && { frame: { ...cached.frame }, style: cached.style, likelihood: cached.likelihood }
  );
}

/** Parses a text that is one frame and nothing else. Its indentation must already be removed. */
export function parseFrame(text: string, isIndented = false): FrameCandidate | null {
  if (text.length > LIMITS.frameCharacters) return null;
  if (STARTS_WITH_AT.test(text) && !FUNCTION_NAMED_AT.test(text)) return parseAtFrame(text);
  if (!MAY_BE_FRAME.test(text)) return null;
  const number = FRAME_NUMBER.exec(text)?.[0];
  const numbered = number && parseWithFormats(FORMATS_WITHOUT_AT, text.slice(number.length), true);
  if (numbered) return { ...numbered, frame: { ...numbered.frame, text } };
  return parseWithFormats(FORMATS_WITHOUT_AT, text, isIndented);
}
