import { type Candidate, type FrameLikelihood, makeFrame, type Style } from './candidate';
import { isFunctionName, mayBeFunctionName } from './console-frame';
import { fileKind, isUrl } from './file-kind';
import { NATIVE_PLACE, type PrintedLocation, parsePlace, standsAlone } from './place';
import { isMetroBundle, zeroBased } from './react-native';

// Error overlays put the place under the name, as `file:1:2` or, in Next.js, `file (1:2)`.

/** The end of `src/cart.tsx (3:14)`. */
const BRACKETED_POSITION = / \((\d{1,10}(?::\d{1,10})?)\)$/;
/** Next.js heads its excerpt of source with `src/a.tsx (3:14) @ board`. */
const SOURCE_HEADING = /^(.+ \(\d{1,10}:\d{1,10}\)) @ (.+)$/;
/** `total@app.js:1:2` is a whole frame of Firefox's, and not a place. */
const SIGN_BEFORE_PATH = /^[^/]*@/;
/** `src/my cart.tsx:3:14` */
const STARTS_WITH_FOLDER = /^[\w.-]+[/\\]/;

function overlayPlace(text: string): PrintedLocation | null {
  if (text === '<anonymous> (0:0)') return NATIVE_PLACE;
  const where = text.replace(BRACKETED_POSITION, ':$1');
  const place = SIGN_BEFORE_PATH.test(where) ? null : parsePlace(where);
  // A relative path may hold a space, once a folder has shown that it is a path.
  if (!place || !(standsAlone(place) || STARTS_WITH_FOLDER.test(where))) return null;
  // `webpack/bootstrap:784` has no extension.
  return place.kind !== 'other' || place.file?.includes('/') ? place : null;
}

function candidate(name: string, place: PrintedLocation, text: string, style: Style): Candidate {
  const confidence: FrameLikelihood = place.kind === 'script' ? 'likely' : 'filler';
  return { frame: makeFrame(name, place, text), style, confidence };
}

/** Only Next.js writes a place so, which makes whatever stands above it a name. */
export function isBracketedPlace(text: string): boolean {
  return /:\d+\)$/.test(text) && BRACKETED_POSITION.test(text) && overlayPlace(text) !== null;
}

/** What the layout shows about a name and the line below it. */
export interface Layout {
  /** They follow another such pair, or head an excerpt of source. */
  readonly isInStack: boolean;
  readonly isIndented: boolean;
  /** Another name follows them, or they are all that stands under a message. */
  readonly isFirstPair: boolean;
}

/** `./src/cart.js` */
const PATH_ALONE = /^\S*[/\\]\S*$/;

/** An overlay gives some files with no position. */
function fileAlone(text: string): PrintedLocation | null {
  const isFile = PATH_ALONE.test(text) && fileKind(text) === 'script';
  return isFile ? { ...NATIVE_PLACE, file: text } : null;
}

export function parseTwoLines(name: string, below: string, layout: Layout): Candidate | null {
  const isBracketed = isBracketedPlace(below);
  const isClear = isBracketed || layout.isInStack;
  if (!(isClear ? mayBeFunctionName(name) : isFunctionName(name))) return null;
  // A URL alone is also a whole frame of Safari's, so the layout must show that the two go together.
  if (!isClear && !layout.isIndented && isUrl(below) && !layout.isFirstPair) return null;
  const place = overlayPlace(below);
  if (!place) return null;
  // React Native's red box indents the place, and prints its frame records as they are.
  const isRedBox = layout.isIndented && isMetroBundle(place.file ?? '');
  return candidate(name, isRedBox ? zeroBased(place) : place, `${name} ${below}`, 'two-lines');
}

/** A name and a file with no position. Only a stack's other frames can show that it is one. */
export function parseTwoLinesUnplaced(name: string, below: string): Candidate | null {
  const place = isFunctionName(name) ? fileAlone(below) : null;
  return place && candidate(name, place, `${name} ${below}`, 'two-lines');
}

/** The heading of Next.js's excerpt, or a frame whose two lines were joined or lost the first. */
export function parseOverlayLine(text: string): Candidate | null {
  const [, where, name = ''] = text.includes(') @ ') ? (SOURCE_HEADING.exec(text) ?? []) : [];
  const source = where ? overlayPlace(where) : null;
  if (source?.kind === 'script')
    return { ...candidate(name, source, text, 'source-heading'), confidence: 'sure' };

  if (!text.endsWith(')') || !/ \(\d{1,10}:\d{1,10}\)$/.test(text.slice(-24))) return null;
  const nameEnd = text.lastIndexOf(' ', text.lastIndexOf(' ') - 1);
  const joinedName = text.slice(0, Math.max(nameEnd, 0));
  const place = overlayPlace(text.slice(nameEnd + 1));
  const isName = isFunctionName(joinedName) && !/^[\w-]+\//.test(joinedName);
  if (place?.kind !== 'script' || (joinedName !== '' && !isName)) return null;
  const found = candidate(joinedName, place, text, 'two-lines');
  return joinedName === '' ? { ...found, confidence: 'doubtful' } : found;
}
