import { LIMITS } from '../../base/limits';
import { anyOf, nextMatch, sequence } from '../../base/text/pattern';
import { LEADING_WORDS } from '../frames/at-sign-formats';
import type { FrameCandidate } from '../frames/candidate';
import { parseFrame } from '../frames/parse-frame';
import { NATIVE_CODE, NUMBER, regex } from '../grammar';

// Finds frames inside a line: after an unknown prefix, in quotes, or several on one line.

/** The word `at`, but not in `eval at`, `address at` or `(at`, which are inside a frame. */
const AT_KEYWORD = /(?<!eval |address |\(|-)\bat\s/;
/** The name is matched too, so that `at name @ url` is not found again as `name @ url`. */
const AT_AND_NAME = sequence([
  AT_KEYWORD,
  /(?:(?:async|new|get|set) ){0,2}(?!at\s)[^\s,;|"]{0,300}/,
]);
/** The first `at` of `at at (…)`. */
const AT_BEFORE_AT = /\bat\s(?=at\s)/;
/**
 * Where line breaks were dropped, the first `at` is joined to the message:
 * `fullat t (https://…)at `.
 */
const GLUED_AT = /\Bat (?=[\w$.<>]{1,200} \(\w{1,30}:\/\/\S{1,2000}\)at )/;
/** The start of the line, or just after a space, a quote or a separator. */
const TOKEN_START = /(?<![^\s,;"'`=|])/;
const NAME = /(?![(/])[^\s,;"'`=|:@\\]{0,300}(?<!\/)/;
/** `https:/`, `blob:`, `/`, `[native code]`, `1:2`, `-1` or `app.js`. */
const LOCATION_START =
  /[a-zA-Z][\w+.-]{0,30}:[/\\]|blob:|[/[]|\d+:\d|-1\b|[\w.-]{1,100}\.(?:[cm]?js|\w*bundle)\b/;
/** `total@https://…`, as Firefox and Safari print it. */
const AT_SIGN = sequence([
  TOKEN_START,
  regex`${LEADING_WORDS}?`,
  NAME,
  /@/,
  anyOf([LOCATION_START, /$/]),
]);
/** `total @ `, as Chrome's console prints it. */
const CONSOLE_SIGN = sequence([TOKEN_START, /[^\s,;"'`=|:@]{1,300} @ /]);
/** A frame with no name, as older JavaScriptCore prints it, straight after another frame. */
const NEXT_URL = regex`(?<=:${NUMBER}[ ,]|code\][ ,])https?://`;
const FRAME_START = anyOf(
  [AT_AND_NAME, AT_BEFORE_AT, GLUED_AT, AT_SIGN, CONSOLE_SIGN, NEXT_URL],
  'g',
);
/** `:12`, `:12)` or `:0x1f4`. */
const POSITION_END = regex`(?::${NUMBER}|:0x[\da-f]{1,16})\)?`;
const NATIVE_END = regex`\((?:<anonymous>|native|index \d+)\)|${NATIVE_CODE}`;
/** More of the same URL or position follows, or the `, <anonymous>:3:4` of an `eval` frame. */
const FRAME_CONTINUES = /(?<!\))\w|[/&=-]|[:.]\w|\){0,9}, <anonymous>/;
/** A number before an ellipsis or a colon may be incomplete. */
const NUMBER_CUT_OFF = /(?<!\))(?:\.\.\.|…|:)/;
const CLEAN_BREAK = regex`(?!${FRAME_CONTINUES}|${NUMBER_CUT_OFF})`;
/** A copy from Chrome glues a button's label to the last frame: `app.js:12Understand this error`. */
const GLUED_LABEL = /(?=[A-Z][a-z]{2,20} )/;
const FRAME_END = sequence(
  [anyOf([POSITION_END, NATIVE_END]), anyOf([CLEAN_BREAK, GLUED_LABEL])],
  'g',
);
const MAX_ENDS_TRIED = 4;

export interface FoundFrame {
  readonly start: number;
  readonly end: number;
  readonly candidate: FrameCandidate;
}

/** Most lines fail this quick test, and are not searched. */
const MAY_HOLD_FRAME = /\bat\s|@|[\d\]][ ,]http/;

export function frameStarts(text: string): number[] {
  const starts: number[] = [];
  if (!MAY_HOLD_FRAME.test(text)) return starts;
  let match = nextMatch(FRAME_START, text, 0);
  while (match) {
    starts.push(match.index);
    match = nextMatch(FRAME_START, text, match.index + match[0].length);
  }
  return starts;
}

/** Parses the frame at the start of a text, trying each point at which it could end. */
function leadingFrame(text: string): FrameCandidate | null {
  let end = 0;
  for (let tries = 0; tries < MAX_ENDS_TRIED; tries++) {
    const match = nextMatch(FRAME_END, text, end);
    if (!match) break;
    end = match.index + match[0].length;
    const candidate = parseFrame(text.slice(0, end));
    if (candidate) return candidate;
  }
  return parseFrame(text.trimEnd());
}

export function findFrames(text: string): FoundFrame[] {
  const starts = frameStarts(text);
  const found: FoundFrame[] = [];
  starts.forEach((start, index) => {
    const limit = Math.min(starts[index + 1] ?? text.length, start + LIMITS.frameCharacters);
    const candidate = leadingFrame(text.slice(start, limit));
    if (candidate) found.push({ start, end: start + candidate.frame.text.length, candidate });
  });
  return found;
}
