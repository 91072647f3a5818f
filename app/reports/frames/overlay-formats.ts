import { NUMBER, PATH_SEPARATOR, POSITION_IN_PARENTHESES, regex } from '../grammar';
import { type FrameCandidate, type FrameMatch, makeFrame } from './candidate';
import { fileKind, isUrl } from './file-kind';
import type { FrameFormat } from './frame-format';
import { isFunctionName, mayBeFunctionName } from './function-name';
import {
  isValidWithoutParentheses,
  NATIVE_LOCATION,
  type PrintedLocation,
  parseLocation,
} from './location';
import { isMetroBundle, zeroBased } from './react-native';

// An error overlay prints a frame on two lines: the name, and under it the location. The location
// is `file:1:2` or, in Next.js, `file (1:2)`.

/** The end of `src/cart.tsx (3:14)` or `src/cart.tsx (3)`. */
const NEXT_JS_POSITION = regex` \((${NUMBER}(?::${NUMBER})?)\)$`;
const ENDS_IN_COLUMN = /:\d+\)$/;
/** `total@app.js:1:2` is a whole Firefox frame, and not a location. */
const AT_SIGN_BEFORE_PATH = /^[^/]*@/;
/** `src/my cart.tsx:3:14` */
const STARTS_WITH_FOLDER = regex`^[\w.-]+${PATH_SEPARATOR}`;
/** `src/my`, the first word of a path that holds a space. */
const START_OF_PATH = /^[\w-]+\//;

function parseOverlayLocation(text: string): PrintedLocation | null {
  if (text === '<anonymous> (0:0)') return NATIVE_LOCATION;
  const plain = text.replace(NEXT_JS_POSITION, ':$1');
  const location = AT_SIGN_BEFORE_PATH.test(plain) ? null : parseLocation(plain);
  if (!location) return null;
  // A relative path may hold a space if it starts with a folder.
  if (!isValidWithoutParentheses(location) && !STARTS_WITH_FOLDER.test(plain)) return null;
  // A file with no extension counts if it has a folder, like `webpack/bootstrap:784`.
  return location.kind !== 'other' || location.file?.includes('/') ? location : null;
}

/** The frames of overlays that fit on one line. */
export const OVERLAY_FORMATS: readonly FrameFormat[] = [
  {
    name: 'file (1:2) @ name',
    printedBy: 'Next.js, as the heading of its source excerpt',
    style: 'source-heading',
    quickTest: /\) @ /,
    pattern: regex`^(?<location>.+${POSITION_IN_PARENTHESES}) @ (?<name>.+)$`,
    examples: { 'src/cart.tsx (1:2) @ total': ['total', 'src/cart.tsx', 1, 2] },
    read({ location: printed = '', name = '' }, text) {
      const location = parseOverlayLocation(printed);
      if (location?.kind !== 'script') return null;
      return { frame: makeFrame(name, location, text), likelihood: 'sure' };
    },
  },
  {
    name: 'name file (1:2)',
    printedBy: 'Next.js, where a copy joined the two lines of a frame or lost the first',
    style: 'two-lines',
    pattern: regex`${POSITION_IN_PARENTHESES}$`,
    examples: {
      'total src/cart.tsx (1:2)': ['total', 'src/cart.tsx', 1, 2],
      'src/cart.tsx (1:2)': [null, 'src/cart.tsx', 1, 2],
    },
    read(_groups, text): FrameMatch | null {
      // The location is the last two words.
      const nameEnd = text.lastIndexOf(' ', text.lastIndexOf(' ') - 1);
      const name = text.slice(0, Math.max(nameEnd, 0));
      const location = parseOverlayLocation(text.slice(nameEnd + 1));
      if (location?.kind !== 'script') return null;
      if (name !== '' && (!isFunctionName(name) || START_OF_PATH.test(name))) return null;
      return { frame: makeFrame(name, location, text), likelihood: name ? 'likely' : 'doubtful' };
    },
  },
];

/** Only Next.js prints `file (1:2)`, so the line above such a location is a function name. */
export function isNextJsLocation(text: string): boolean {
  return (
    ENDS_IN_COLUMN.test(text) && NEXT_JS_POSITION.test(text) && parseOverlayLocation(text) !== null
  );
}

/** What the surrounding lines show about a name and the location under it. */
export interface TwoLineContext {
  /** The two lines follow another such pair, or have a source excerpt under them. */
  readonly isInStack: boolean;
  /** The location is indented further than the name. */
  readonly isIndented: boolean;
  /** Another name follows the two lines, or they are the only lines under an error message. */
  readonly isFirstPair: boolean;
}

function twoLineFrame(
  name: string,
  location: PrintedLocation,
  locationLine: string,
): FrameCandidate {
  const frame = makeFrame(name, location, `${name} ${locationLine}`);
  return { frame, style: 'two-lines', likelihood: location.kind === 'script' ? 'likely' : 'weak' };
}

export function parseTwoLines(
  name: string,
  below: string,
  context: TwoLineContext,
): FrameCandidate | null {
  const isOverlay = isNextJsLocation(below) || context.isInStack;
  if (!(isOverlay ? mayBeFunctionName(name) : isFunctionName(name))) return null;
  // A URL alone is also a whole Safari frame, so the context must show that the lines are a pair.
  if (!isOverlay && !context.isIndented && isUrl(below) && !context.isFirstPair) return null;
  const location = parseOverlayLocation(below);
  if (!location) return null;
  // React Native's red box indents the location, and prints its 0-based columns unchanged.
  const isRedBox = context.isIndented && isMetroBundle(location.file ?? '');
  return twoLineFrame(name, isRedBox ? zeroBased(location) : location, below);
}

/** `./src/cart.js` */
const PATH_ALONE = regex`^\S*${PATH_SEPARATOR}\S*$`;

/** A name above a file with no position. Call it only for lines that are inside a stack. */
export function parseTwoLinesWithoutPosition(name: string, below: string): FrameCandidate | null {
  const isFrame = isFunctionName(name) && PATH_ALONE.test(below) && fileKind(below) === 'script';
  return isFrame ? twoLineFrame(name, { ...NATIVE_LOCATION, file: below }, below) : null;
}
