import { normaliseDebugId } from '../../maps/debug-id';
import { hasPosition } from '../frame-position';
import { makeFrame } from '../frames/candidate';
import { fileKind, isUrl } from '../frames/file-kind';
import {
  locationOf,
  NATIVE_LOCATION,
  type PrintedLocation,
  parseLocation,
} from '../frames/location';
import { parseFrame } from '../frames/parse-frame';
import { isMetroBundle, zeroBased } from '../frames/react-native';
import type { RawFrame } from '../raw-trace';
import { afterGap } from '../traces/lost-frames';
import { integerIn, isFields, type RecordFields, type RecordValue, textIn } from './value';

// Every service has its own names for the same four fields.
const FILE_KEYS = [
  'abspath',
  'filename',
  'file',
  'url',
  'scripturl',
  'sourceurl',
  'scriptname',
  'path',
  'source',
];
const LINE_KEYS = ['lineno', 'linenumber', 'line', 'number'];
const COLUMN_KEYS = ['colno', 'columnnumber', 'column', 'col', 'columnno'];
const NAME_KEYS = [
  'function',
  'functionname',
  'method',
  'methodname',
  'func',
  'fn',
  'symbol',
  'name',
];
/** The fields in which a service keeps a frame's original text. */
const PRINTED_KEYS = ['assembly', 'source', 'raw', 'beforeparse'];
/** A linter's findings also have a file and a line. An object with one of these is not a frame. */
const DIAGNOSTIC_KEYS = ['message', 'severity', 'ruleid', 'rule', 'text', 'reason'];

function positionIn(fields: RecordFields): { line: number | null; column: number | null } {
  // Elastic APM stores `line: { number, column }`.
  const nested = fields.get('line');
  const holder = isFields(nested) ? nested : fields;
  const line = integerIn(holder, LINE_KEYS);
  const column = integerIn(holder, COLUMN_KEYS);
  // The DevTools protocol counts both from zero.
  if (!fields.has('scriptid') || !fields.has('url') || line === null) return { line, column };
  return { line: line + 1, column: column === null ? null : column + 1 };
}

/**
 * Whether an object is one of React Native's frame records, whose columns are 0-based. Next.js and
 * the stack parser that React Native uses give the same fields, with 1-based columns. They always
 * add `arguments`, which React Native does only for an engine other than Hermes.
 */
function isReactNativeRecord(fields: RecordFields, file: string | null): boolean {
  if (!fields.has('methodname') || !fields.has('linenumber') || !fields.has('column')) return false;
  if (file === null || isMetroBundle(file) || fields.has('collapse')) return true;
  return !fields.has('arguments') && fields.has('file') && !isUrl(file);
}

export function locationIn(fields: RecordFields): PrintedLocation | null {
  const location = printedLocationIn(fields);
  return location && isReactNativeRecord(fields, location.file) ? zeroBased(location) : location;
}

const HEX_ADDRESS = /^0x[\da-f]+$/i;

function printedLocationIn(fields: RecordFields): PrintedLocation | null {
  const { line, column } = positionIn(fields);
  const file = textIn(fields, FILE_KEYS);
  if (file === null)
    return line && column ? { kind: 'other', file, line, column } : NATIVE_LOCATION;
  if (fileKind(file) === 'foreign') return null;
  const address = textIn(fields, ['instructionaddr']);
  const isWasm = address !== null && HEX_ADDRESS.test(address) && file.includes('wasm');
  if (isWasm) return parseLocation(`${file}:${address}`);
  if (line === null) return parseLocation(file) ?? NATIVE_LOCATION;
  // Parsers that do not know Hermes leave its `address at` in the file's name.
  if (file.startsWith('address at ')) return parseLocation(`${file}:${line}:${column ?? 0}`);
  return locationOf(file, line, column) ?? { kind: 'other', file, line, column };
}

/** Builds a frame that had no text of its own, and gives it a text in V8's format. */
export function frameAt(name: string, location: PrintedLocation): RawFrame {
  const offset = location.wasmOffset === undefined ? null : `0x${location.wasmOffset.toString(16)}`;
  const parts = [location.file, location.line, location.column, offset].filter(
    (part) => part !== null,
  );
  const where = parts.join(':') || 'native';
  return makeFrame(name, location, name ? `at ${name} (${where})` : `at ${where}`);
}

/**
 * Parses the frame's original text, which may have a column and flags that the fields lack. It is
 * not used if the fields disagree with it, as they do once a service has applied a source map.
 */
function printedFrame(fields: RecordFields, location: PrintedLocation): RawFrame | null {
  const printed = textIn(fields, PRINTED_KEYS)?.trim();
  const frame = printed ? parseFrame(printed)?.frame : null;
  if (!frame) return null;
  const agrees = frame.line === location.line && (location.column ?? frame.column) === frame.column;
  return agrees || frame.isEval || !location.line || frame.wasmOffset !== undefined ? frame : null;
}

function isFrameObject(item: RecordValue): item is RecordFields {
  if (!isFields(item) || DIAGNOSTIC_KEYS.some((key) => item.has(key))) return false;
  return [LINE_KEYS, NAME_KEYS, FILE_KEYS].some((keys) => keys.some((key) => item.has(key)));
}

/** A key that suggests a stack, or no key at all, as for a value at the top level. */
export const STACK_KEY = /^$|stack|frames|trace/;

/**
 * The frames in a list of frame objects, in the same order. Null if it is another kind of list. One
 * item may be something else, such as a note that frames were left out.
 */
export function framesIn(items: readonly RecordValue[], key: string): RawFrame[] | null {
  const objects = items.filter(isFrameObject);
  if (objects.length === 0 || objects.length < items.length - 1) return null;
  const hasNames = objects.some((fields) =>
    NAME_KEYS.some((name) => name !== 'name' && fields.has(name)),
  );
  if (!hasNames && !STACK_KEY.test(key)) return null;

  const frames: RawFrame[] = [];
  let hasScript = false;
  let followsGap = false;
  for (const fields of items) {
    const location = isFrameObject(fields) ? locationIn(fields) : null;
    followsGap ||= !location;
    if (!location || !isFields(fields)) continue;
    const frame =
      printedFrame(fields, location) ?? frameAt(textIn(fields, NAME_KEYS) ?? '', location);
    const isScript = location.kind !== 'other' || (location.column !== null && hasNames);
    hasScript ||= hasPosition(frame) && isScript;
    // PostHog gives each frame the ID of its file.
    const debugId = normaliseDebugId(textIn(fields, ['chunkid']));
    frames.push({ ...(followsGap ? afterGap(frame) : frame), ...(debugId && { debugId }) });
    followsGap = false;
  }
  return hasScript ? frames : null;
}
