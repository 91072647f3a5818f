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

function parseWithoutAt(text: string, isIndented: boolean): FrameCandidate | null {
  const number = FRAME_NUMBER.exec(text)?.[0];
  const numbered = number && parseWithFormats(FORMATS_WITHOUT_AT, text.slice(number.length), true);
  if (numbered) return { ...numbered, frame: { ...numbered.frame, text } };
  return parseWithFormats(FORMATS_WITHOUT_AT, text, isIndented);
}

const MAX_CACHED_FRAMES = 10_000;
const MAX_CACHED_LENGTH = 200;

type ParseText = (text: string) => FrameCandidate | null;

/** A log repeats the same few frames many times. Its other lines are all different, and not kept. */
function withCache(parse: ParseText): ParseText {
  const cache = new Map<string, FrameCandidate>();
  return (text) => {
    if (text.length > MAX_CACHED_LENGTH) return parse(text);
    const cached = cache.get(text);
    // Later steps compare frames by identity, so each caller gets a copy.
    if (cached)
      return { frame: { ...cached.frame }, style: cached.style, likelihood: cached.likelihood };
    const parsed = parse(text);
    if (!parsed) return null;
    if (cache.size === MAX_CACHED_FRAMES) cache.clear();
    // Besides freeing the log's text, a copy's strings are quicker to compare than slices.
    cache.set(detachedCopy(text), detachedCopy(parsed));
    return parsed;
  };
}

const parseAtFrame = withCache((text) => parseWithFormats(FORMATS_WITH_AT, text));
const parseIndented = withCache((text) => parseWithoutAt(text, true));
const parseUnindented = withCache((text) => parseWithoutAt(text, false));

/** Parses a text that is one frame and nothing else. Its indentation must already be removed. */
export function parseFrame(text: string, isIndented = false): FrameCandidate | null {
  if (text.length > LIMITS.frameCharacters) return null;
  if (STARTS_WITH_AT.test(text) && !FUNCTION_NAMED_AT.test(text)) return parseAtFrame(text);
  if (!MAY_BE_FRAME.test(text)) return null;
  return isIndented ? parseIndented(text) : parseUnindented(text);
}
