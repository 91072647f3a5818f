import { LIMITS } from '../../base/limits';
import { anyOf, nextMatch, sequence } from '../../base/text/pattern';
import { LEADING_WORDS } from '../frames/at-sign-frame';
import type { Candidate } from '../frames/candidate';
import { parseFrame } from '../frames/parse-frame';

// Finds frames inside a line: after a prefix that we do not know, in quotes, or many in a row.

/** It takes in the name too, so that `at name @ url` is not also found as `name @ url`. */
const AT =
  /(?<!eval |address |\(|-)\bat\s(?:(?:async|new|get|set) ){0,2}(?!at\s)[^\s,;|"]{0,300}|\bat\s(?=at\s)/;
/** Where line breaks were dropped, the first frame sticks to the last word of the message. */
const GLUED_AT = /\Bat (?=[\w$.<>]{1,200} \(\w{1,30}:\/\/\S{1,2000}\)at )/;
/** The start of the line, or just after a space, a quote or a separator. */
const TOKEN_START = /(?<![^\s,;"'`=|])/;
const NAME = /(?![(/])[^\s,;"'`=|:@\\]{0,300}(?<!\/)/;
/** `https:/`, `blob:`, `/`, `[native code]`, `1:2`, `-1` or `app.js`. */
const PLACE_START =
  /[a-zA-Z][\w+.-]{0,30}:[/\\]|blob:|[/[]|\d+:\d|-1\b|[\w.-]{1,100}\.(?:[cm]?js|\w*bundle)\b/;
/** `total@https://…`, as Firefox and Safari print it. */
const AT_SIGN = sequence([
  TOKEN_START,
  anyOf([LEADING_WORDS, /(?:)/]),
  NAME,
  /@/,
  anyOf([PLACE_START, /$/]),
]);
/** `total @ `, as Chrome's console prints it. */
const CONSOLE_SIGN = sequence([TOKEN_START, /[^\s,;"'`=|:@]{1,300} @ /]);
/** A frame with no name, as older JavaScriptCore prints it, straight after another frame. */
const NEXT_URL = /(?<=:\d{1,10}[ ,]|code\][ ,])https?:\/\//;
const FRAME_START = anyOf([AT, GLUED_AT, AT_SIGN, CONSOLE_SIGN, NEXT_URL], 'g');
/** `:12`, `:12)` or `:0x1f4`. */
const POSITION_END = /(?::\d{1,10}|:0x[\da-f]{1,16})\)?/;
const NATIVE_END = /\((?:<anonymous>|native|index \d+)\)|\[native code\]/;
/** A number before an ellipsis may have lost digits, and the call of an `eval` has more to come. */
const CLEAN_BREAK = /(?!(?<!\))\w|[/&=-]|[:.]\w|\){0,9}, <anonymous>)(?!(?<!\))(?:\.\.\.|…|:))/;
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
  readonly candidate: Candidate;
}

/** A quick test, which spares most lines the search. */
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

/** The frame at the start of a stretch of text that holds the start of no other. */
function leadingFrame(stretch: string): Candidate | null {
  let end = 0;
  for (let tries = 0; tries < MAX_ENDS_TRIED; tries++) {
    const match = nextMatch(FRAME_END, stretch, end);
    if (!match) break;
    end = match.index + match[0].length;
    const candidate = parseFrame(stretch.slice(0, end));
    if (candidate) return candidate;
  }
  return parseFrame(stretch.trimEnd());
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
