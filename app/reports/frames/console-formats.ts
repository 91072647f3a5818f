import { ANY, NATIVE_CODE, regex, URL_START } from '../grammar';
import {
  type FrameCandidate,
  type FrameLikelihood,
  type FrameMatch,
  type FrameStyle,
  makeFrame,
} from './candidate';
import { isUrl } from './file-kind';
import type { FrameFormat } from './frame-format';
import {
  isFunctionName,
  mayBeFunctionName,
  ORDINARY_WORD,
  TRANSLATED_PLACEHOLDER,
  TURBOPACK_MODULE,
} from './function-name';
import {
  isValidWithoutParentheses,
  NATIVE_LOCATION,
  type PrintedLocation,
  parseLocation,
} from './location';
import { splitAtParentheses } from './parentheses';

function consoleFrame(
  name: string,
  location: PrintedLocation,
  text: string,
  likelihood: FrameLikelihood,
): FrameMatch {
  const frame = makeFrame(name, location, text);
  return { frame, likelihood: location.kind === 'native' ? 'weak' : likelihood };
}

function likelyIfScript(name: string, location: PrintedLocation, text: string): FrameMatch {
  return consoleFrame(name, location, text, location.kind === 'script' ? 'likely' : 'weak');
}

/** A colon, or the `@` of an email address. The `@` of `node_modules/@scope` does not match. */
const SIGN_OF_PROSE = /:|(?<!\/)@/;
const MAX_WORDS_IN_NAME = 3;
/** Chrome's names for evaluated code and for a page: `VM42:1`, `(index):7`. */
const CHROME_SCRIPT_NAME = /^(?:VM\d+|\(index\))/;
/** Crashlytics lays React Native's frames out like Apple's crash logs: `3 ??? 0x0 total + 12`. */
const APPLE_CRASH_LOG_ROW = /^\d+\s+\S+\s+0x[\da-f]+ (?<name>.+?)(?: \+ -?\d+)?$/;
/** Older Safari prints `app.js, line 1` for `app.js:1`. */
const WORD_BEFORE_LINE_NUMBER = /, line (?=\d+$)/;
/** The space before `https://…`, or before Firefox's `debugger eval code:1`. */
const SPACE_BEFORE_URL = regex`\s(?:blob:)?${URL_START}|\sdebugger eval code:`;

/** Splits `name location` before its URL, or else at its last space. Both may hold spaces. */
function readNameThenLocation(words: string, text: string, mayLackName = false): FrameMatch | null {
  const urlStart = words.search(SPACE_BEFORE_URL);
  const split = urlStart >= 0 ? urlStart : words.lastIndexOf(' ');
  const name = words.slice(0, Math.max(split, 0)).trim();
  if (name === '' ? !mayLackName : !isFunctionName(name)) return null;
  const location = parseLocation(words.slice(split + 1));
  return location && location.kind !== 'native' ? likelyIfScript(name, location, text) : null;
}

/**
 * Frames copied from a console, a test runner or a dashboard. Prose and compiler messages look
 * much the same, so most of these count only next to another frame.
 */
export const CONSOLE_FORMATS: readonly FrameFormat[] = [
  {
    name: 'name @ location',
    printedBy: "Chrome's console",
    style: 'chrome-console',
    quickTest: /@/,
    pattern: regex`^(?<name>${ANY}*?)(?:^|\s)@\s+(?<location>${ANY}*)`,
    examples: {
      'total @ app.js:1': ['total', 'app.js', 1, null],
      '(anonymous) @ VM42:1': [null, 'VM42', 1, null],
    },
    read(groups, text) {
      const name = groups.name?.trim() ?? '';
      const printed = groups.location?.trim() ?? '';
      const location = parseLocation(printed);
      if (!location || !isValidWithoutParentheses(location)) return null;
      const isProse = SIGN_OF_PROSE.test(name) || name.split(' ').length > MAX_WORDS_IN_NAME;
      if (isProse && !TURBOPACK_MODULE.test(name)) return null;
      const isScript = location.kind === 'script' || CHROME_SCRIPT_NAME.test(printed);
      if (!isScript) return consoleFrame(name, location, text, 'doubtful');
      return consoleFrame(name, location, text, isFunctionName(name) ? 'sure' : 'likely');
    },
  },
  {
    name: 'in Name (at location)',
    printedBy: 'the component stacks of React 16 and earlier',
    style: 'component',
    quickTest: /^in /,
    pattern: /^in (?<name>[\w$.()]+)(?: \((?:at (?<location>.+)|created by .+)\))?$/,
    examples: {
      'in Cart (at cart.js:12)': ['Cart', 'cart.js', 12, null],
      'in div (created by Cart)': ['div', null, null, null],
      'in Connect(Cart)': ['Connect(Cart)', null, null, null],
    },
    read({ name = '', location: printed }, text) {
      const location = printed ? parseLocation(printed) : NATIVE_LOCATION;
      return location && consoleFrame(name, location, text, 'sure');
    },
  },
  {
    name: 'name (location)',
    printedBy: "Safari's console, Crashlytics and many loggers",
    style: 'name-then-parentheses',
    pattern: /\)$/,
    examples: {
      'total (app.js:1:2)': ['total', 'app.js', 1, 2],
      '\ttotal (app.js, line 1)': ['total', 'app.js', 1, null],
      '3 ??? 0x0 total + 1 (app.js:1:2)': ['total', 'app.js', 1, 2],
    },
    read(_groups, text, isIndented) {
      const parts = splitAtParentheses(text);
      if (!parts) return null;
      const printed = isIndented
        ? parts.inside.replace(WORD_BEFORE_LINE_NUMBER, ':')
        : parts.inside;
      const location = parseLocation(printed);
      if (!location) return null;
      const name = APPLE_CRASH_LOG_ROW.exec(parts.name)?.groups?.name ?? parts.name;
      const mayBeProse = ORDINARY_WORD.test(name) || TRANSLATED_PLACEHOLDER.test(name);
      const isName = name === '' || isFunctionName(name) || (isIndented && mayBeProse);
      return isName ? likelyIfScript(name, location, text) : null;
    },
  },
  {
    name: '❯ name location',
    printedBy: 'Vitest',
    style: 'name-then-location',
    pattern: regex`^❯ (?<words>${ANY}*)`,
    examples: {
      '❯ total src/cart.ts:1:2': ['total', 'src/cart.ts', 1, 2],
      '❯ src/cart.ts:1:2': [null, 'src/cart.ts', 1, 2],
    },
    read: ({ words = '' }, text) => readNameThenLocation(words, text, true),
  },
  {
    name: 'name — location',
    printedBy: "Safari's console",
    style: 'name-then-location',
    pattern: regex`^(?<name>${ANY}*?) — (?<location>${ANY}*)`,
    examples: { 'total — app.js:1:2': ['total', 'app.js', 1, 2] },
    read: ({ name, location }, text) => readNameThenLocation(`${name} ${location}`, text),
  },
  {
    name: 'name location',
    printedBy: "Firefox's console",
    style: 'name-then-location',
    pattern: regex`^(?!${ANY}* — )\S*\s`,
    examples: {
      'total https://shop.test/app.js:1': ['total', 'https://shop.test/app.js', 1, null],
      '\ttotal app.js:1': ['total', 'app.js', 1, null],
    },
    read(_groups, text, isIndented) {
      const found = readNameThenLocation(text, text);
      // With no indentation and no URL, a word and a file name are more likely prose.
      return found && (isIndented || isUrl(found.frame.file ?? '')) ? found : null;
    },
  },
  {
    name: 'location name',
    printedBy: 'Bugsnag and PhantomJS',
    style: 'location-then-name',
    pattern: regex`^(?<location>${NATIVE_CODE}|\S+:\d+)\s+(?<separator>[-–·] |in )?(?<name>.+)$`,
    examples: {
      'app.js:1:2 total': ['total', 'app.js', 1, 2],
      'app.js:1 - total': ['total', 'app.js', 1, null],
      'app.js:1 in total': ['total', 'app.js', 1, null],
    },
    read({ location: printed = '', separator, name = '' }, text) {
      const location = isFunctionName(name) ? parseLocation(printed) : null;
      if (!location || location.kind === 'other') return null;
      // `app.js:1 ready`, with no separator and no column, is a message in Chrome's console.
      if (location.kind === 'script' && !separator && location.column === null) return null;
      return consoleFrame(name, location, text, 'likely');
    },
  },
];

/** Safari's console prints a native frame as a tab and the function name. */
export function parseNameAlone(text: string): FrameCandidate | null {
  if (!isFunctionName(text)) return null;
  return { ...consoleFrame(text, NATIVE_LOCATION, text, 'weak'), style: 'name-then-parentheses' };
}

/** The frames of the three browser consoles, with almost any text as the name. */
const LENIENT_PATTERNS: Partial<Record<FrameStyle, RegExp>> = {
  // `total @ app.js:1`
  'chrome-console': /^(?<name>\S.*?)\s@\s(?<location>\S.*)$/,
  // `total https://shop.test/app.js:1`
  'name-then-location': /^(?<name>\S+(?: \S+)??) (?<location>\S+(?: line \d+ > .+)?)$/,
  // `total (app.js:1:2)`
  'name-then-parentheses': /^(?<name>\S+(?: \S+)??) \((?<location>.+)\)$/,
};

/**
 * Parses a line whose neighbours are console frames of the given style. This accepts names that
 * the formats above refuse: a minified name such as `at` or `on`, or a module's number or path.
 */
export function parseLikeNeighbours(text: string, style: FrameStyle): FrameCandidate | null {
  const { name = '', location: printed } = LENIENT_PATTERNS[style]?.exec(text)?.groups ?? {};
  const location = printed && mayBeFunctionName(name) ? parseLocation(printed) : null;
  if (!location || !isValidWithoutParentheses(location)) return null;
  return { ...consoleFrame(name, location, text, 'likely'), style };
}

export function isConsoleStyle(style: FrameStyle): boolean {
  return style in LENIENT_PATTERNS;
}
