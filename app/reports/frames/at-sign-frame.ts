import { anyOf, sequence } from '../../base/text/pattern';
import { type Candidate, type FrameLikelihood, makeFrame, TURBOPACK_MODULE } from './candidate';
import { isUrl } from './file-kind';
import { NATIVE_PLACE, type PrintedLocation, parsePlace, standsAlone } from './place';
import { zeroBased } from './react-native';

// SpiderMonkey and JavaScriptCore, and React Native's summary of any engine's frames.

/** The words that these engines put before a name. Any other word is taken for a log's prefix. */
export const LEADING_WORDS = anyOf([
  /(?:(?:get|set|bound|async|new) ){1,3}/,
  /(?:global|module|eval) (?=code\b)/,
  /[\w.]{1,40} (?=(?:callback|handler|listener)\*)/,
]);
const NAME = sequence([
  /^/,
  anyOf([LEADING_WORDS, /(?:)/]),
  // Firefox's cause of an async frame, as in `async*total`.
  /(?:[^\s:,;"'`=|\\(*]*\*(?:[gs]et )?)?/,
  // The name itself, such as `Cart/this.total/<`.
  /(?![(/])[^\s:,;"'`=|\\]*(?<!\/)$/,
]);
const MAX_SIGNS_IN_NAME = 4;
const MAX_NAME_LENGTH = 1000;
/** The key in an inferred name such as `table["a b"]/<`. It may hold any character. */
const QUOTED_KEY = /\["[^"]{0,200}"\]/g;

/** Drops the arguments that Firefox printed up to version 13. Null for what cannot be a name. */
function nameBefore(printed: string): string | null {
  if (printed.startsWith('[') && TURBOPACK_MODULE.test(printed)) return printed;
  const argumentsStart = printed.endsWith(')') ? printed.indexOf('(') : -1;
  const name = argumentsStart < 0 ? printed : printed.slice(0, argumentsStart);
  if (name.length > MAX_NAME_LENGTH) return null;
  return NAME.test(name.replace(QUOTED_KEY, '')) ? name : null;
}

/** `1:2345`. A leading zero would make it a time of day. */
const LINE_AND_COLUMN = /^([1-9]\d{0,9}):(0|[1-9]\d{0,9})$/;

/** `name@1:2345` has no file. Only React Native prints that. */
function filelessPlace(text: string): PrintedLocation | null {
  const [, line, column] = LINE_AND_COLUMN.exec(text) ?? [];
  if (!line) return text === '-1' ? NATIVE_PLACE : null;
  return zeroBased({ kind: 'other', file: null, line: Number(line), column: Number(column) });
}

function confidenceIn(place: PrintedLocation): FrameLikelihood {
  if (place.kind === 'native') return 'filler';
  if (place.kind === 'script') return 'sure';
  // `user@host:22` and `lunch@12:30` are no frames unless they stand among frames.
  const mayBeTime = place.file === null && (place.line ?? 0) < 24 && (place.column ?? 0) < 60;
  return place.column === null || mayBeTime ? 'filler' : 'likely';
}

/** What follows the sign in `react@18.2.0/index.js:1:2`. */
const VERSION = /^\d+\.\d/;

function named(text: string): Candidate | null {
  // The path of a package can be part of a name, so the sign before a URL is tried first.
  const beforeUrl = text.indexOf('@http');
  let sign = beforeUrl >= 0 && text.indexOf(':') > beforeUrl ? beforeUrl : text.indexOf('@');
  for (let tries = 0; sign >= 0 && tries < MAX_SIGNS_IN_NAME; tries++) {
    const name = nameBefore(text.slice(0, sign));
    const where = text.slice(sign + 1);
    const place = where === '' ? NATIVE_PLACE : (filelessPlace(where) ?? parsePlace(where));
    if (name !== null && place && standsAlone(place) && !VERSION.test(where)) {
      const frame = makeFrame(name, place, text);
      return { frame, style: 'at-sign', confidence: confidenceIn(place) };
    }
    sign = text.indexOf('@', sign + 1);
  }
  return null;
}

/** Safari's names for code outside any function. */
const TOP_LEVEL_CODE = /^(?:eval|global|module) code$/;
/** A place ends in a column, a hexadecimal offset or `[native code]`. */
const ENDS_AS_PLACE = /[\d\]a-f]$/;
/** `src="app.js:1:2`, `load(app.js:1:2` or `user:password@host`, which are not paths. */
const CODE_BEFORE_PATH = /^[^/\\]*["'(,=]|^[^/\\]*:[^/\\]*@/;
/** A link such as `https://shop.test/?at=12:30:05`. */
const ENDS_IN_TIME = /[=/]\d\d?(?::[0-5]\d){1,2}$/;

/** Older JavaScriptCore prints no `@` where a function has no name, or its code has no file. */
function bare(text: string): Candidate | null {
  if (TOP_LEVEL_CODE.test(text)) {
    return { frame: makeFrame(text, NATIVE_PLACE, text), style: 'at-sign', confidence: 'filler' };
  }
  const place = ENDS_AS_PLACE.test(text) ? parsePlace(text) : null;
  if (!place || place.kind === 'other' || !standsAlone(place)) return null;
  if (CODE_BEFORE_PATH.test(place.file ?? '')) return null;
  if (ENDS_IN_TIME.test(text)) return null;
  const frame = makeFrame('', place, text);
  if (place.kind === 'native') return { frame, style: 'at-sign', confidence: 'filler' };
  const isFull = isUrl(text) && place.column !== null;
  return { frame, style: 'at-sign', confidence: isFull ? 'sure' : 'doubtful' };
}

export function parseAtSignFrame(text: string): Candidate | null {
  return named(text) ?? bare(text);
}
