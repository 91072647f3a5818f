import { anyOf } from '../../base/text/pattern';
import { LINE_AND_COLUMN, NUMBER, regex } from '../grammar';
import type { RawFrame } from '../raw-trace';
import { fileKind } from './file-kind';

type LocationFields =
  'file' | 'line' | 'column' | 'columnBase' | 'columnUnit' | 'wasmOffset' | 'isEval';

/** The part of a frame that gives its file and position. It is much the same in every format. */
export interface PrintedLocation extends Pick<RawFrame, LocationFields> {
  /** `script` is recognisably JavaScript, `native` has no position, and `other` may be anything. */
  readonly kind: 'script' | 'other' | 'native';
}

export const NATIVE_LOCATION: PrintedLocation = {
  kind: 'native',
  file: null,
  line: null,
  column: null,
};

/** `native`, `[native code]` or `[wasm code]`. Bun adds numbers: `native:1:11`. */
const NATIVE_NAME = /(?:native|\[(?:native|wasm) code\])(?::\d+){0,3}/;
/** `<anonymous>`, `unknown location`, or the `index 0` of `Promise.all`. */
const NO_FILE =
  /(?:<anonymous>|<unknown>)(?::null:null)?|unknown(?: location)?|index \d+|null:null/;
const NATIVE = regex`^(?:${NATIVE_NAME}|${NO_FILE})$`;
/** A number with a leading zero is part of a time of day, and not a position. */
const UNPADDED_NUMBER = /0|[1-9]\d{0,9}/;
/** `:1` or `:1:2` at the end. Crashlytics repeats the line after the column: `:1:2:1`. */
const POSITION = regex`:(${UNPADDED_NUMBER})(?::(${UNPADDED_NUMBER})(?::\1)?)?$`;
const MAX_POSITION_LENGTH = 34;
/** `a.wasm:wasm-function[3]:0x1f4`, the older `wasm-function[3]:12`, and `a.wasm:0x1f4`. */
const WASM_POSITION = /(?:(?:^|:)wasm-function\[\d+\](?::(0x[\da-f]+)|:\d+)?|:(0x[\da-f]+))$/i;
/** Firefox's console gives the offset as a line: `a.wasm:73`, `a.js line 7 > WebAssembly.Module:73`. */
const WASM_OFFSET_AS_LINE = /(?<=\.wasm| > WebAssembly\.\w{1,30}):(\d{1,10})$/;

/** Text before `:1:2` that cannot be a file name. */
const NOT_A_FILE = anyOf(
  [
    // No letter at all.
    /^[^a-z]*$/,
    // A date, so the numbers after it are a time.
    /(?:\dT|\s|\/\d{4}:)\d\d?$/,
    // Several frames on one line.
    /:\d{1,10}\)?[\s,;|"]|\[native code\]|\s(?:at|@)\s/,
  ],
  'i',
);
/** `https://shop.test`, with no path. */
const HOST = /^[a-z][\w+.-]*:\/\/[^/]*$/i;
/** `https:/`, `C:\`, `blob:`, `/`, `~`, `.`, or Chrome's `VM42 app.js`. */
const PATH_START = /^(?:[a-z][\w+.-]*:[/\\]|blob:|[/\\~.]|VM\d+ \S+$)/i;
/** What Firefox and old Edge print in location of a file's name. */
const UNNAMED_SCRIPT = /^(?:debugger eval|eval|Function|Unknown script|sandbox eval) code$/;

function locationInFile(file: string, line: number, column: number | null): PrintedLocation | null {
  if (file.startsWith('data:')) return { kind: 'script', file, line, column };
  if (file === '' && column !== null) return { kind: 'other', file: null, line, column };
  // One number after a host is its port.
  if (column === null && HOST.test(file)) return null;
  const kind = fileKind(file);
  if (kind === 'foreign' || NOT_A_FILE.test(file)) return null;
  const isPhrase = kind === 'other' && file.includes(' ') && !PATH_START.test(file);
  return isPhrase && !UNNAMED_SCRIPT.test(file) ? null : { kind, file, line, column };
}

/** Builds a location from a file, line and column that a report gives separately. */
export function locationOf(
  file: string,
  line: number,
  column: number | null,
): PrintedLocation | null {
  return NATIVE.test(file) ? NATIVE_LOCATION : locationInFile(file, line, column);
}

/**
 * Whether a location can be trusted with no parentheses around it. If its file holds a space, it
 * must start like a path. Otherwise it is probably some words followed by a file name.
 */
export function isValidWithoutParentheses({ file }: PrintedLocation): boolean {
  if (!file || !/\s/.test(file)) return true;
  return PATH_START.test(file) || UNNAMED_SCRIPT.test(file) || file.startsWith('data:');
}

function wasmLocation(text: string): PrintedLocation | null {
  const match = WASM_POSITION.exec(text) ?? WASM_OFFSET_AS_LINE.exec(text);
  if (!match) return null;
  const file = text.slice(0, match.index) || null;
  if (file && NOT_A_FILE.test(file)) return null;
  const offset = match[1] ?? match[2];
  // Old engines print a decimal offset from the function's start, which a map cannot resolve.
  if (!offset) return { ...NATIVE_LOCATION, file };
  return { kind: 'script', file, line: null, column: null, wasmOffset: Number(offset) };
}

function plainLocation(text: string): PrintedLocation | null {
  // Only the end is searched, as a URL can be long.
  const tail = text.slice(-MAX_POSITION_LENGTH);
  const match = POSITION.exec(tail);
  if (!match) return null;
  const file = text.slice(0, text.length - match[0].length);
  return locationInFile(file, Number(match[1]), match[2] ? Number(match[2]) : null);
}

/** The `app.js:1:2` of `app.js:1:2)), <anonymous>:3:4`. */
const LOCATION_BEFORE_PARENTHESIS = regex`^(.*?:${NUMBER})\)`;
const ENDS_IN_EVALUATED_CODE = regex`<anonymous>${LINE_AND_COLUMN}$`;

/** V8's `eval at f (eval at g (file:1:2)), <anonymous>:3:4`. The real file is the innermost. */
function v8EvalLocation(text: string): PrintedLocation | null {
  const start = text.indexOf(' (', text.lastIndexOf('eval at ')) + 2;
  const call = LOCATION_BEFORE_PARENTHESIS.exec(text.slice(start))?.[1];
  const location = call ? plainLocation(call) : null;
  if (location) return { ...location, isEval: true };
  return ENDS_IN_EVALUATED_CODE.test(text) ? { ...NATIVE_LOCATION, isEval: true } : null;
}

/** ` line 7 > eval line 2 > Function:3:4`. The group is the line in the real file. */
const FIREFOX_EVAL = / line (\d{1,10}) > (?:[\w.]+ line \d+ > ){0,20}[\w.]+(?::\d+){1,2}$/;

/** Firefox gives only the line of an `eval` call, and no column. */
function firefoxEvalLocation(text: string): PrintedLocation | null {
  const call = FIREFOX_EVAL.exec(text);
  const location = call && locationInFile(text.slice(0, call.index), Number(call[1]), null);
  return location && { ...location, isEval: true };
}

/** Hermes prints this before the location of a frame in bytecode. */
const BYTECODE_MARK = 'address at ';
const MENTIONS_WASM = /wasm|WebAssembly/;

/** Parses a location such as `app.js:1:2` or `[native code]`. Null if the text is not one. */
export function parseLocation(printed: string): PrintedLocation | null {
  // Karma prints a second location after an arrow.
  const arrow = printed.indexOf(' <- ');
  const text = arrow < 0 ? printed : printed.slice(0, arrow);
  if (NATIVE.test(text)) return NATIVE_LOCATION;
  if (text.startsWith('eval at ')) return v8EvalLocation(text);
  if (text.startsWith(BYTECODE_MARK)) {
    const location = plainLocation(text.slice(BYTECODE_MARK.length));
    return location && { ...location, columnUnit: 'bytecode' };
  }
  const wasm = MENTIONS_WASM.test(text) ? wasmLocation(text) : null;
  if (wasm) return wasm;
  const evalCall = text.includes(' > ') ? firefoxEvalLocation(text) : null;
  return evalCall ?? plainLocation(text);
}
