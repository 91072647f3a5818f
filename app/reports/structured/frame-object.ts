import { normaliseDebugId } from '../../maps/debug-id';
import { hasPosition } from '../frame-position';
import { makeFrame } from '../frames/candidate';
import { fileKind, isUrl } from '../frames/file-kind';
import { parseFrame } from '../frames/parse-frame';
import { NATIVE_PLACE, type PrintedLocation, parsePlace, placeOf } from '../frames/place';
import { isMetroBundle, zeroBased } from '../frames/react-native';
import type { RawFrame } from '../raw-trace';
import { afterGap } from '../traces/lost-frames';
import { countIn, type Fields, isFields, textIn, type Value } from './value';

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
/** Where a service keeps the line that it parsed. */
const PRINTED_KEYS = ['assembly', 'source', 'raw', 'beforeparse'];
/** A linter's findings have a file and a line too. */
const DIAGNOSTIC_KEYS = ['message', 'severity', 'ruleid', 'rule', 'text', 'reason'];

function positionIn(fields: Fields): { line: number | null; column: number | null } {
  // Elastic APM stores `line: { number, column }`.
  const nested = fields.get('line');
  const holder = isFields(nested) ? nested : fields;
  const line = countIn(holder, LINE_KEYS);
  const column = countIn(holder, COLUMN_KEYS);
  // The DevTools protocol counts both from zero.
  if (!fields.has('scriptid') || !fields.has('url') || line === null) return { line, column };
  return { line: line + 1, column: column === null ? null : column + 1 };
}

/**
 * The library that React Native parses with, and Next.js, have the same fields and count from 1.
 * They always add `arguments`, and React Native does so only for an engine other than Hermes.
 */
function isReactNativeRecord(fields: Fields, file: string | null): boolean {
  if (!fields.has('methodname') || !fields.has('linenumber') || !fields.has('column')) return false;
  if (file === null || isMetroBundle(file) || fields.has('collapse')) return true;
  return !fields.has('arguments') && fields.has('file') && !isUrl(file);
}

export function placeIn(fields: Fields): PrintedLocation | null {
  const place = printedPlaceIn(fields);
  return place && isReactNativeRecord(fields, place.file) ? zeroBased(place) : place;
}

function printedPlaceIn(fields: Fields): PrintedLocation | null {
  const { line, column } = positionIn(fields);
  const file = textIn(fields, FILE_KEYS);
  if (file === null) return line && column ? { kind: 'other', file, line, column } : NATIVE_PLACE;
  if (fileKind(file) === 'foreign') return null;
  const address = textIn(fields, ['instructionaddr']);
  const isWasm = address !== null && /^0x[\da-f]+$/i.test(address) && file.includes('wasm');
  if (isWasm) return parsePlace(`${file}:${address}`);
  if (line === null) return parsePlace(file) ?? NATIVE_PLACE;
  // Parsers that do not know Hermes leave its `address at` in the file's name.
  if (file.startsWith('address at ')) return parsePlace(`${file}:${line}:${column ?? 0}`);
  return placeOf(file, line, column) ?? { kind: 'other', file, line, column };
}

export function frameAt(name: string, place: PrintedLocation): RawFrame {
  const offset = place.wasmOffset === undefined ? null : `0x${place.wasmOffset.toString(16)}`;
  const parts = [place.file, place.line, place.column, offset].filter((part) => part !== null);
  const where = parts.join(':') || 'native';
  return makeFrame(name, place, name ? `at ${name} (${where})` : `at ${where}`);
}

/** The printed line has the column and the flags that fields lack, unless they were mapped since. */
function printedFrame(fields: Fields, place: PrintedLocation): RawFrame | null {
  const printed = textIn(fields, PRINTED_KEYS)?.trim();
  const frame = printed ? parseFrame(printed)?.frame : null;
  if (!frame) return null;
  const agrees = frame.line === place.line && (place.column ?? frame.column) === frame.column;
  return agrees || frame.isEval || !place.line || frame.wasmOffset !== undefined ? frame : null;
}

function isFrameObject(item: Value): item is Fields {
  if (!isFields(item) || DIAGNOSTIC_KEYS.some((key) => item.has(key))) return false;
  return [LINE_KEYS, NAME_KEYS, FILE_KEYS].some((keys) => keys.some((key) => item.has(key)));
}

/** The frames of a list of frame objects, in its order. Null for any other list. */
export function framesIn(items: readonly Value[], key: string): RawFrame[] | null {
  const objects = items.filter(isFrameObject);
  if (objects.length === 0 || objects.length < items.length - 1) return null;
  const hasNames = objects.some((fields) =>
    NAME_KEYS.some((name) => name !== 'name' && fields.has(name)),
  );
  if (!hasNames && !/^$|stack|frames|trace/.test(key)) return null;

  const frames: RawFrame[] = [];
  let hasScript = false;
  let followsGap = false;
  for (const fields of items) {
    const place = isFrameObject(fields) ? placeIn(fields) : null;
    followsGap ||= !place;
    if (!place || !isFields(fields)) continue;
    const frame = printedFrame(fields, place) ?? frameAt(textIn(fields, NAME_KEYS) ?? '', place);
    const isScript = place.kind !== 'other' || (place.column !== null && hasNames);
    hasScript ||= hasPosition(frame) && isScript;
    // PostHog gives each frame the ID of its file.
    const debugId = normaliseDebugId(textIn(fields, ['chunkid']));
    frames.push({ ...(followsGap ? afterGap(frame) : frame), ...(debugId && { debugId }) });
    followsGap = false;
  }
  return hasScript ? frames : null;
}
