import { anyOf } from '../../base/text/pattern';
import type { RawFrame } from '../raw-trace';
import { fileKind } from './file-kind';

type PlaceFields =
  'file' | 'line' | 'column' | 'columnBase' | 'columnUnit' | 'wasmOffset' | 'isEval';

/** The part of a frame that says where it is. All engines write it much alike. */
export interface PrintedLocation extends Pick<RawFrame, PlaceFields> {
  readonly kind: 'script' | 'other' | 'native';
}

export const NATIVE_PLACE: PrintedLocation = {
  kind: 'native',
  file: null,
  line: null,
  column: null,
};

const NATIVE_NAME = /native|\[(?:native|wasm) code\]/;
const NO_FILE =
  /(?:<anonymous>|<unknown>)(?::null:null)?|unknown(?: location)?|index \d+|null:null/;
const NATIVE = new RegExp(`^(?:(?:${NATIVE_NAME.source})(?::\\d+){0,3}|${NO_FILE.source})$`);
/** Crashlytics repeats the line after the column. A leading zero belongs to a time of day. */
const POSITION = /:(0|[1-9]\d{0,9})(?::(0|[1-9]\d{0,9})(?::\1)?)?$/;
const MAX_POSITION_LENGTH = 34;
/** `a.wasm:wasm-function[3]:0x1f4`, the older `wasm-function[3]:12`, and `a.wasm:0x1f4`. */
const WASM_POSITION = /(?:(?:^|:)wasm-function\[\d+\](?::(0x[\da-f]+)|:\d+)?|:(0x[\da-f]+))$/i;
/** Firefox's console gives the offset as a line: `a.wasm:73`, `a.js line 7 > WebAssembly.Module:73`. */
const WASM_OFFSET_AS_LINE = /(?<=\.wasm| > WebAssembly\.\w{1,30}):(\d{1,10})$/;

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
/** What Firefox and old Edge print in place of a file's name. */
const UNNAMED_SCRIPT = /^(?:debugger eval|eval|Function|Unknown script|sandbox eval) code$/;

function placeInFile(file: string, line: number, column: number | null): PrintedLocation | null {
  if (file.startsWith('data:')) return { kind: 'script', file, line, column };
  if (file === '' && column !== null) return { kind: 'other', file: null, line, column };
  // One number after a host is its port.
  if (column === null && HOST.test(file)) return null;
  const kind = fileKind(file);
  if (kind === 'foreign' || NOT_A_FILE.test(file)) return null;
  const isPhrase = kind === 'other' && file.includes(' ') && !PATH_START.test(file);
  return isPhrase && !UNNAMED_SCRIPT.test(file) ? null : { kind, file, line, column };
}

/** A place that a report gives in separate words or fields. */
export function placeOf(file: string, line: number, column: number | null): PrintedLocation | null {
  return NATIVE.test(file) ? NATIVE_PLACE : placeInFile(file, line, column);
}

/** With no brackets around it, only a whole path may hold a space: the rest are words before one. */
export function standsAlone({ file }: PrintedLocation): boolean {
  if (!file || !/\s/.test(file)) return true;
  return PATH_START.test(file) || UNNAMED_SCRIPT.test(file) || file.startsWith('data:');
}

function wasmPlace(text: string): PrintedLocation | null {
  const match = WASM_POSITION.exec(text) ?? WASM_OFFSET_AS_LINE.exec(text);
  if (!match) return null;
  const file = text.slice(0, match.index) || null;
  if (file && NOT_A_FILE.test(file)) return null;
  const offset = match[1] ?? match[2];
  // Old engines print a decimal offset inside the function, which no map can place.
  if (!offset) return { ...NATIVE_PLACE, file };
  return { kind: 'script', file, line: null, column: null, wasmOffset: Number(offset) };
}

function plainPlace(text: string): PrintedLocation | null {
  // Only the end is searched, as a URL can be long.
  const tail = text.slice(-MAX_POSITION_LENGTH);
  const match = POSITION.exec(tail);
  if (!match) return null;
  const file = text.slice(0, text.length - match[0].length);
  return placeInFile(file, Number(match[1]), match[2] ? Number(match[2]) : null);
}

/** The `app.js:1:2` of `app.js:1:2)), <anonymous>:3:4`. */
const PLACE_BEFORE_BRACKET = /^(.*?:\d{1,10})\)/;

/** `eval at f (eval at g (file:1:2)), <anonymous>:3:4`: the one real file is deepest in brackets. */
function v8EvalPlace(text: string): PrintedLocation | null {
  const start = text.indexOf(' (', text.lastIndexOf('eval at ')) + 2;
  const call = PLACE_BEFORE_BRACKET.exec(text.slice(start))?.[1];
  const place = call ? plainPlace(call) : null;
  if (place) return { ...place, isEval: true };
  return /<anonymous>:\d+:\d+$/.test(text) ? { ...NATIVE_PLACE, isEval: true } : null;
}

/** Its group is the line of the real file. */
const FIREFOX_EVAL = / line (\d{1,10}) > (?:[\w.]+ line \d+ > ){0,20}[\w.]+(?::\d+){1,2}$/;

/** `file line 7 > eval line 2 > Function:3:4` */
function firefoxEvalPlace(text: string): PrintedLocation | null {
  const call = FIREFOX_EVAL.exec(text);
  const place = call && placeInFile(text.slice(0, call.index), Number(call[1]), null);
  return place && { ...place, isEval: true };
}

const BYTECODE_MARK = 'address at ';

export function parsePlace(printed: string): PrintedLocation | null {
  // Karma prints a second place after an arrow.
  const arrow = printed.indexOf(' <- ');
  const text = arrow < 0 ? printed : printed.slice(0, arrow);
  if (NATIVE.test(text)) return NATIVE_PLACE;
  if (text.startsWith('eval at ')) return v8EvalPlace(text);
  if (text.startsWith(BYTECODE_MARK)) {
    const place = plainPlace(text.slice(BYTECODE_MARK.length));
    return place && { ...place, columnUnit: 'bytecode' };
  }
  const wasm = /wasm|WebAssembly/.test(text) ? wasmPlace(text) : null;
  return wasm ?? (text.includes(' > ') ? firefoxEvalPlace(text) : null) ?? plainPlace(text);
}
