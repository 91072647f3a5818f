import { anyOf, sequence } from '../../base/text/pattern';
import { regex, TOP_LEVEL_CODE } from '../grammar';
import { type FrameLikelihood, type FrameMatch, makeFrame } from './candidate';
import { isUrl } from './file-kind';
import type { FrameFormat } from './frame-format';
import { TURBOPACK_MODULE } from './function-name';
import {
  isValidWithoutParentheses,
  NATIVE_LOCATION,
  type PrintedLocation,
  parseLocation,
} from './location';
import { zeroBased } from './react-native';

/** The words that Firefox and Safari put before a name. Any other word is taken for a log prefix. */
export const LEADING_WORDS = anyOf([
  // `bound get total`
  /(?:(?:get|set|bound|async|new) ){1,3}/,
  // `global code`
  /(?:global|module|eval) (?=code\b)/,
  // `setTimeout handler*load`
  /[\w.]{1,40} (?=(?:callback|handler|listener)\*)/,
]);
const NAME = sequence([
  regex`^${LEADING_WORDS}?`,
  // Firefox's cause of an async frame, as in `async*total`.
  /(?:[^\s:,;"'`=|\\(*]*\*(?:[gs]et )?)?/,
  // The name itself, such as `Cart/this.total/<`.
  /(?![(/])[^\s:,;"'`=|\\]*(?<!\/)$/,
]);
const MAX_AT_SIGNS_TRIED = 4;
const MAX_NAME_LENGTH = 1000;
/** The key in an inferred name such as `table["a b"]/<`. It may hold any character. */
const QUOTED_KEY = /\["[^"]{0,200}"\]/g;

/** The name before an `@`, without the arguments that Firefox 13 printed. Null if it is no name. */
function functionNameIn(printed: string): string | null {
  if (printed.startsWith('[') && TURBOPACK_MODULE.test(printed)) return printed;
  const argumentsStart = printed.endsWith(')') ? printed.indexOf('(') : -1;
  const name = argumentsStart < 0 ? printed : printed.slice(0, argumentsStart);
  if (name.length > MAX_NAME_LENGTH) return null;
  return NAME.test(name.replace(QUOTED_KEY, '')) ? name : null;
}

/** `1:2345`. A leading zero would make it a time of day. */
const POSITION_ONLY = /^(?<line>[1-9]\d{0,9}):(?<column>0|[1-9]\d{0,9})$/;

/** React Native leaves out the file: `total@1:2345`, or `total@-1` for native code. */
function locationAfterAtSign(text: string): PrintedLocation | null {
  if (text === '' || text === '-1') return NATIVE_LOCATION;
  const { line, column } = POSITION_ONLY.exec(text)?.groups ?? {};
  if (!line) return parseLocation(text);
  return zeroBased({ kind: 'other', file: null, line: Number(line), column: Number(column) });
}

const HOURS_PER_DAY = 24;
const MINUTES_PER_HOUR = 60;

function likelihoodOf({ kind, file, line, column }: PrintedLocation): FrameLikelihood {
  if (kind === 'native') return 'weak';
  if (kind === 'script') return 'sure';
  // `user@host:22` and `lunch@12:30` count only among other frames.
  if (column === null) return 'weak';
  const mayBeTime = file === null && (line ?? 0) < HOURS_PER_DAY && column < MINUTES_PER_HOUR;
  return mayBeTime ? 'weak' : 'likely';
}

/** What follows the `@` in `react@18.2.0/index.js:1:2`. */
const PACKAGE_VERSION = /^\d+\.\d/;

/** Both the name and the location may hold an `@` of their own, so each one is tried in turn. */
function splitAtAnyAtSign(text: string): FrameMatch | null {
  // A name may be a package's path, so start with the `@` before a URL if there is one.
  const beforeUrl = text.indexOf('@http');
  let atSign = beforeUrl >= 0 && text.indexOf(':') > beforeUrl ? beforeUrl : text.indexOf('@');
  for (let tries = 0; atSign >= 0 && tries < MAX_AT_SIGNS_TRIED; tries++) {
    const name = functionNameIn(text.slice(0, atSign));
    const after = text.slice(atSign + 1);
    const location = PACKAGE_VERSION.test(after) ? null : locationAfterAtSign(after);
    if (name !== null && location && isValidWithoutParentheses(location))
      return { frame: makeFrame(name, location, text), likelihood: likelihoodOf(location) };
    atSign = text.indexOf('@', atSign + 1);
  }
  return null;
}

/** `src="app.js:1:2`, `load(app.js:1:2` or `user:password@host`, which are not paths. */
const CODE_BEFORE_PATH = /^[^/\\]*["'(,=]|^[^/\\]*:[^/\\]*@/;
/** A link such as `https://shop.test/?at=12:30:05`. */
const ENDS_IN_TIME = /[=/]\d\d?(?::[0-5]\d){1,2}$/;

/** The frames of SpiderMonkey and JavaScriptCore. */
export const AT_SIGN_FORMATS: readonly FrameFormat[] = [
  {
    name: 'name@location',
    printedBy: "Firefox, Safari, and React Native's summary of any engine's frames",
    style: 'at-sign',
    pattern: /@/,
    examples: {
      'async*total/<@app.js:1:2': ['total/<', 'app.js', 1, 2],
      'total@https://cdn.test/ui@2.0/a.js:1:2': ['total', 'https://cdn.test/ui@2.0/a.js', 1, 2],
      'map@[native code]': ['map', null, null, null],
      'total@1:2345': ['total', null, 1, 2345],
    },
    read: (_groups, text) => splitAtAnyAtSign(text),
  },
  {
    name: 'top-level code with no file',
    printedBy: 'older Safari',
    style: 'at-sign',
    pattern: regex`^(?<name>${TOP_LEVEL_CODE})$`,
    examples: { 'eval code': ['eval code', null, null, null] },
    read: ({ name = '' }, text) => ({
      frame: makeFrame(name, NATIVE_LOCATION, text),
      likelihood: 'weak',
    }),
  },
  {
    name: 'location alone',
    printedBy: 'older Safari, for an anonymous function',
    style: 'at-sign',
    // A location ends in a number, a hexadecimal offset or `[native code]`.
    pattern: /[\d\]a-f]$/,
    examples: {
      'https://shop.test/app.js:1:2': [null, 'https://shop.test/app.js', 1, 2],
      '[native code]': [null, null, null, null],
    },
    read(_groups, text) {
      const location = parseLocation(text);
      if (!location || location.kind === 'other' || !isValidWithoutParentheses(location))
        return null;
      if (CODE_BEFORE_PATH.test(location.file ?? '') || ENDS_IN_TIME.test(text)) return null;
      const frame = makeFrame('', location, text);
      if (location.kind === 'native') return { frame, likelihood: 'weak' };
      return { frame, likelihood: isUrl(text) && location.column !== null ? 'sure' : 'doubtful' };
    },
  },
];
