import { anyOf, sequence } from '../../base/text/pattern';
import {
  ANY,
  FILE_LINE_COLUMN,
  METHOD_ALIAS,
  NON_ASCII_LETTERS,
  regex,
  SIMPLE_URL_START,
} from '../grammar';
import { AT_SIGN_FORMATS } from './at-sign-formats';
import { type FrameLikelihood, type FrameMatch, makeFrame } from './candidate';
import { type FrameFormat, parseWithFormats } from './frame-format';
import {
  isValidWithoutParentheses,
  NATIVE_LOCATION,
  type PrintedLocation,
  parseLocation,
} from './location';
import { splitAtParentheses } from './parentheses';

/** `at` and all the white space after it. */
const AT = /^at\s+(?!\s)/;
const REST_AS_LOCATION = regex`(?<location>${ANY}*)`;
/** The `@` in `total @ app.js`, in `total@https://…` and in `at @ app.js`. */
const SPACED_AT_SIGN = anyOf([/ @ /, regex`@(?=${SIMPLE_URL_START})`, /@(?<=^at\s+@) /]);
/** Where several frames share a line, the text before the last location holds the earlier ones. */
const EARLIER_FRAME = /:\d+\)?[\s,;|]|\sat\s|\((?:<anonymous>|native)\)/;
/** Replacing with `$1` gives `render` for `.render(Screen)`, and `map` for `map ()`. */
const NAME_DECORATION = /^\.(.*)\(\w+\)$| \(\)$/;

function likelihoodOf(location: PrintedLocation): FrameLikelihood {
  if (location.kind === 'native') return 'doubtful';
  if (location.kind === 'script') return 'sure';
  return location.column === null ? 'weak' : 'likely';
}

function atFrame(name: string, location: PrintedLocation | null, text: string): FrameMatch | null {
  if (!location || EARLIER_FRAME.test(name)) return null;
  const likelihood = likelihoodOf(location);
  // A word and one number is not a location: Android's `SourceFile:12`, or a host and its port.
  if (likelihood === 'weak' && !location.isEval && !location.file?.includes('/')) return null;
  // Crashlytics prints `Class.function` even when the class name is empty.
  const hasEmptyClass = name.startsWith('.') && !name.includes('/');
  return { frame: makeFrame(hasEmptyClass ? name.slice(1) : name, location, text), likelihood };
}

/** Frames that start with the word `at`. */
export const AT_FORMATS: readonly FrameFormat[] = [
  {
    name: 'at name (location)',
    printedBy: 'V8, Hermes, Chakra, QuickJS, Bun and the services that imitate them',
    style: 'at',
    pattern: regex`${AT}(?<call>${ANY}*\))$`,
    examples: {
      'at async Cart.total (app.js:1:2)': ['Cart.total', 'app.js', 1, 2],
      'at total (/app/(shop)/page.js:1:2)': ['total', '/app/(shop)/page.js', 1, 2],
      'at Array.map (<anonymous>)': ['Array.map', null, null, null],
    },
    read({ call = '' }, text) {
      const parts = splitAtParentheses(call);
      const found = parts && atFrame(parts.name, parseLocation(parts.inside), text);
      return found?.likelihood === 'likely' ? { ...found, likelihood: 'sure' } : found;
    },
  },
  {
    name: 'at name @ location',
    printedBy: 'Datadog and New Relic, for the frames of any engine',
    style: 'at',
    quickTest: /@/,
    pattern: regex`${AT}(?<name>${ANY}*?)${SPACED_AT_SIGN}${REST_AS_LOCATION}`,
    examples: {
      'at total @ app.js:1:2': ['total', 'app.js', 1, 2],
      'at total@https://shop.test/app.js:1:2': ['total', 'https://shop.test/app.js', 1, 2],
      'at @ app.js:1:2': [null, 'app.js', 1, 2],
    },
    read: ({ name = '', location = '' }, text) => atFrame(name, parseLocation(location), text),
  },
  {
    name: 'at name@location',
    printedBy: 'loggers that put `at` before the frames of Firefox, Safari and React Native',
    style: 'at',
    quickTest: /@/,
    pattern: sequence([
      AT,
      // The `@` of a scoped package, as in `@scope/ui`, is part of a path.
      /(?!async @|@.*\/)/,
      /(?<name>(?:\w+ )?[^\s@\\:]{1,300}|)/,
      regex`(?<alias>${METHOD_ALIAS})? ?`,
      // So is the `@` before a version, as in `ui@2/a.js`.
      /@(?!\d+\/)/,
      REST_AS_LOCATION,
    ]),
    examples: {
      'at total@app.js:1:2': ['total', 'app.js', 1, 2],
      'at Cart.n [as total]@app.js:1:2': ['Cart.n [as total]', 'app.js', 1, 2],
      'at ? @app.js:1:2': [null, 'app.js', 1, 2],
    },
    read({ name = '', alias, location }, text) {
      const isPath = name.includes('/') && !name.endsWith('<');
      const found = isPath ? null : parseWithFormats(AT_SIGN_FORMATS, `${name}@${location}`);
      if (!found) return null;
      const printedName = alias ? name + alias : found.frame.function;
      return { ...found, frame: { ...found.frame, function: printedName, text } };
    },
  },
  {
    name: 'at location',
    printedBy: 'V8, for an anonymous function',
    style: 'at',
    pattern: regex`${AT}(?<asyncKeyword>async )?${REST_AS_LOCATION}`,
    examples: {
      'at app.js:1:2': [null, 'app.js', 1, 2],
      'at async @scope/ui/app.js:1:2': [null, '@scope/ui/app.js', 1, 2],
    },
    read({ asyncKeyword, location: printed = '' }, text) {
      const location = parseLocation(printed);
      if (!location || !isValidWithoutParentheses(location)) return null;
      const found = atFrame('', location, text);
      return found && asyncKeyword ? { ...found, frame: { ...found.frame, isAsync: true } } : found;
    },
  },
  {
    name: 'at name location',
    printedBy: "tools that drop the parentheses of V8's frames",
    style: 'at',
    pattern: regex`${AT}(?<name>[^\s(]+) (?:in )?(?<location>${SIMPLE_URL_START}\S+|/${FILE_LINE_COLUMN})$`,
    examples: {
      'at total https://shop.test/app.js:1:2': ['total', 'https://shop.test/app.js', 1, 2],
      'at total in /srv/app.js:1:2': ['total', '/srv/app.js', 1, 2],
    },
    read: ({ name = '', location = '' }, text) => atFrame(name, parseLocation(location), text),
  },
  {
    name: 'at name',
    printedBy: "React's component stacks, and Crashlytics",
    style: 'at',
    pattern: sequence([
      AT,
      regex`(?<name>(?:async |new )?[a-zA-Z_$<.][\w${NON_ASCII_LETTERS}$<>.]*(?:\([\w$()]+\)| \(\))?)`,
      // A full stop at the end makes it a sentence.
      /(?<!\.)$/,
    ]),
    examples: {
      'at div': ['div', null, null, null],
      'at map ()': ['map', null, null, null],
      'at .render(Screen)': ['render', null, null, null],
    },
    read: ({ name = '' }, text) => ({
      frame: makeFrame(name.replace(NAME_DECORATION, '$1'), NATIVE_LOCATION, text),
      likelihood: 'weak',
    }),
  },
];
