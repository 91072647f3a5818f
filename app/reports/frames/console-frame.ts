import { anyOf } from '../../base/text/pattern';
import { splitAtBrackets } from './brackets';
import {
  type Candidate,
  type FrameLikelihood,
  makeFrame,
  type Style,
  TRANSLATED_PLACEHOLDER,
  TURBOPACK_MODULE,
} from './candidate';
import { isUrl } from './file-kind';
import { NATIVE_PLACE, type PrintedLocation, parsePlace, standsAlone } from './place';

// What is copied from a console, an overlay or a dashboard: a name and a place in some order.
// Prose and compiler messages look much the same, so most of these count only next to another frame.

const NAME_PHRASE = anyOf([
  /\(anonymous(?: function)?\)|anonymous function|(?:global|module|eval) code/,
  // `Cart.total`, `new Cart`, `promise callback*load`, `n [as total]`.
  /(?:(?:async|new|get|set|bound) |[\w.]+ (?=(?:callback|handler)\*))?[\w\u00c0-\u1fff\u3040-\ud7ff$#<>.[\]/*?]+(?: \[as [^\]]+\])?/,
  // webpack names a module's function by its path.
  /[\w.]*\.\/[\w@./-]+/,
  TURBOPACK_MODULE,
]);
const NAME = new RegExp(`^(?:${NAME_PHRASE.source})$`, 'i');
const MAX_NAME_LENGTH = 300;
const ORDINARY_WORD =
  /^(?:in|at|on|see|and|or|from|file|error|warning|info|note|hint|todo|fixme)$/i;

export function isFunctionName(text: string): boolean {
  return text.length < MAX_NAME_LENGTH && NAME.test(text) && !ORDINARY_WORD.test(text);
}

/** Up to two words, such as `module evaluation`, with V8's marks around them. */
const ANY_NAME = /^(?:async )?\S+(?: \S+)?(?: \[as [^\]]+\])?$/;
/** A position (`app.js:1`), a label (`Stack:`) or a code fence. */
const NEVER_IN_NAME = /:\d|:$|: |^```/;

/** For a text whose surroundings show that it is a name. No name holds a position or ends a label. */
export function mayBeFunctionName(text: string): boolean {
  if (text.length >= MAX_NAME_LENGTH || NEVER_IN_NAME.test(text)) return false;
  return ANY_NAME.test(text) || NAME.test(text);
}

function reader(text: string, style: Style) {
  return (name: string, place: PrintedLocation, confidence: FrameLikelihood): Candidate => ({
    frame: makeFrame(name, place, text),
    style,
    confidence: place.kind === 'native' ? 'filler' : confidence,
  });
}

/** An anonymous row may have nothing before its sign. */
const CHROME_SIGN = /(?:^|\s)@\s/;
/** A colon, or the `@` of an address. That of `node_modules/@scope` is fine. */
const SIGN_OF_PROSE = /:|(?<!\/)@/;
/** Chrome's names for evaluated code and for a page: `VM42:1`, `(index):7`. */
const CHROME_SCRIPT_NAME = /^(?:VM\d+|\(index\))/;

/** Chrome: `name @ file:1`. */
function chromeConsole(text: string): Candidate | null {
  const sign = CHROME_SIGN.exec(text);
  if (!sign) return null;
  const name = text.slice(0, sign.index).trim();
  const where = text.slice(sign.index + sign[0].length).trim();
  const place = parsePlace(where);
  if (!place || !standsAlone(place)) return null;
  const isProse = SIGN_OF_PROSE.test(name) || name.split(' ').length > 3;
  if (isProse && !TURBOPACK_MODULE.test(name)) return null;
  const isScript = place.kind === 'script' || CHROME_SCRIPT_NAME.test(where);
  const confidence = isScript ? (isFunctionName(name) ? 'sure' : 'likely') : 'doubtful';
  return reader(text, 'chrome-console')(name, place, confidence);
}

/** A row of Apple's crash table, in which Crashlytics lays out React Native's frames. */
const CRASH_TABLE_ROW = /^\d+\s+\S+\s+0x[\da-f]+ (.+?)(?: \+ -?\d+)?$/;

/** Safari's console and many loggers: `name (file:1:2)`. Older Safari: `name (file, line 1)`. */
function nameThenBrackets(text: string, isIndented: boolean): Candidate | null {
  const parts = splitAtBrackets(text);
  const place =
    parts && parsePlace(isIndented ? parts.inside.replace(/, line (?=\d+$)/, ':') : parts.inside);
  if (!place) return null;
  const name = CRASH_TABLE_ROW.exec(parts.name)?.[1] ?? parts.name;
  const isWordy = ORDINARY_WORD.test(name) || TRANSLATED_PLACEHOLDER.test(name);
  if (name !== '' && !isFunctionName(name) && !(isIndented && isWordy)) return null;
  const confidence = place.kind === 'script' ? 'likely' : 'filler';
  return reader(text, 'name-then-brackets')(name, place, confidence);
}

/** `in Cart (at cart.js:12)`, `in div (created by Cart)` and `in Connect(Cart)`. */
const COMPONENT_ROW = /^in ([\w$.()]+)(?: \((?:at (.+)|created by .+)\))?$/;

/** React before version 17: `in Name (at file:1)` and `in div (created by Name)`. */
function component(text: string): Candidate | null {
  const match = COMPONENT_ROW.exec(text);
  if (!match) return null;
  const place = match[2] ? parsePlace(match[2]) : NATIVE_PLACE;
  return place && reader(text, 'component')(match[1] ?? '', place, 'sure');
}

/** The space before `https://…`, or before Firefox's `debugger eval code:1`. */
const SPACE_BEFORE_URL = /\s(?:blob:)?[a-z][\w+.-]{1,30}:\/\/|\sdebugger eval code:/;

/** Firefox's console: `name url:1`. Safari's: `name — file:1:2`. Vitest: `❯ name file:1:2`. */
function nameThenPlace(text: string, isIndented: boolean): Candidate | null {
  const isMarked = text.startsWith('❯ ');
  const words = isMarked ? text.slice(2) : text.replace(' — ', ' ');
  const urlStart = words.search(SPACE_BEFORE_URL);
  const split = urlStart >= 0 ? urlStart : words.lastIndexOf(' ');
  const name = words.slice(0, Math.max(split, 0)).trim();
  if (name === '' ? !isMarked : !isFunctionName(name)) return null;
  const place = parsePlace(words.slice(split + 1));
  if (!place || place.kind === 'native') return null;
  const isSetOff = words !== text || isIndented || isUrl(place.file ?? '');
  const confidence = place.kind === 'script' ? 'likely' : 'filler';
  return isSetOff ? reader(text, 'name-then-place')(name, place, confidence) : null;
}

/** The place, a separator if there is one, and the name. */
const PLACE_THEN_NAME = /^(\[native code\]|\S+:\d+)\s+([-–·] |in )?(.+)$/;

/** Bugsnag and PhantomJS: `file:1:2 name`, `file:1 - name` and `file:1 in name`. */
function placeThenName(text: string): Candidate | null {
  const match = PLACE_THEN_NAME.exec(text);
  const [, where, separator, name = ''] = match ?? [];
  const place = where && isFunctionName(name) ? parsePlace(where) : null;
  if (!place || place.kind === 'other') return null;
  // With neither, it is a line that Chrome's console logged.
  if (place.kind === 'script' && !separator && place.column === null) return null;
  return reader(text, 'place-then-name')(name, place, 'likely');
}

export function parseConsoleFrame(text: string, isIndented: boolean): Candidate | null {
  return (
    chromeConsole(text) ??
    component(text) ??
    nameThenBrackets(text, isIndented) ??
    nameThenPlace(text, isIndented) ??
    placeThenName(text)
  );
}

/** Safari's console gives a native frame as its name alone, after a tab. */
export function parseNameAlone(text: string): Candidate | null {
  return isFunctionName(text)
    ? reader(text, 'name-then-brackets')(text, NATIVE_PLACE, 'filler')
    : null;
}

/** The row of a console with any name, in the styles that have room for one. */
const ROWS: Partial<Record<Style, RegExp>> = {
  // `total @ app.js:1`
  'chrome-console': /^(\S.*?)\s@\s(\S.*)$/,
  // `total https://shop.test/app.js:1`
  'name-then-place': /^(\S+(?: \S+)??) (\S+(?: line \d+ > .+)?)$/,
  // `total (app.js:1:2)`
  'name-then-brackets': /^(\S+(?: \S+)??) \((.+)\)$/,
};

/**
 * Reads a line as one more row of a console, where its neighbours are such rows. A minified name may
 * be a word such as `at` or `on`, and a module's name a number or a path.
 */
export function parseRowLike(text: string, style: Style): Candidate | null {
  const [, name = '', where] = ROWS[style]?.exec(text) ?? [];
  const place = where && mayBeFunctionName(name) ? parsePlace(where) : null;
  return place && standsAlone(place) ? reader(text, style)(name, place, 'likely') : null;
}

export function isConsoleStyle(style: Style): boolean {
  return style in ROWS;
}
