import { anyOf, sequence } from '../../base/text/pattern';
import { type Candidate, type FrameLikelihood, makeFrame, TURBOPACK_MODULE } from './candidate';
import { isUrl } from './file-kind';
import { NATIVE_PLACE, type PrintedLocation, parsePlace, standsAlone } from './place';
import { zeroBased } from './react-native';

// SpiderMonkey and JavaScriptCore, and React Native's summary of any engine's frames.

/** The words that these engines put before a name. Any other word is taken for a log's prefix. */
export const LEADING_WORDS = anyOf([
  /(?:(?:get|set|bound|async|new) ){1,3}/,
  /(?:global|module|eval) (?=code\b)/,
  /[\w.]{1,40} (?=(?:callback|handler|listener)\*)/,
]);
const NAME = sequence([
  /^/,
  anyOf([LEADING_WORDS, /(?:)/]),
  /(?:[^\s:,;"'`=|\\(*]*\*(?:[gs]et )?)?/,
  // What an inferred name such as `table["a b"]/<` has in square brackets is removed first.
  /(?![(/])[^\s:,;"'`=|\\]*(?<!\/)$/,
]);
const MAX_SIGNS_IN_NAME = 4;

/** Drops the arguments that Firefox printed up to version 13. Null for what cannot be a name. */
function nameBefore(printed: string): string | null {
  if (printed.startsWith('[') && TURBOPACK_MODULE.test(printed)) return printed;
  const argumentsStart = printed.endsWith(')') ? printed.indexOf('(') : -1;
  const name = argumentsStart < 0 ? printed : printed.slice(0, argumentsStart);
  if (name.length > 1000) return null;
  return NAME.test(name.replace(/\["[^"]{0,200}"\]/g, '')) ? name : null;
}

/** `name@1:2345` has no file. Only React Native prints that. */
function filelessPlace(text: string): PrintedLocation | null {
  const [, line, column] = /^([1-9]\d{0,9}):(0|[1-9]\d{0,9})$/.exec(text) ?? [];
  if (!line) return text === '-1' ? NATIVE_PLACE : null;
  return zeroBased({ kind: 'other', file: null, line: Number(line), column: Number(column) });
}

function confidenceIn(place: PrintedLocation): FrameLikelihood {
  if (place.kind === 'native') return 'filler';
  if (place.kind === 'script') return 'sure';
  // `user@host:22` and `lunch@12:30` are no frames unless they stand among frames.
  const mayBeTime = place.file === null && (place.line ?? 0) < 24 && (place.column ?? 0) < 60;
  return place.column === null || mayBeTime ? 'filler' : 'likely';
}

function named(text: string): Candidate | null {
  // The path of a package can be part of a name, so the sign before a URL is tried first.
  const beforeUrl = text.indexOf('@http');
  let sign = beforeUrl >= 0 && text.indexOf(':') > beforeUrl ? beforeUrl : text.indexOf('@');
  for (let tries = 0; sign >= 0 && tries < MAX_SIGNS_IN_NAME; tries++) {
    const name = nameBefore(text.slice(0, sign));
    const where = text.slice(sign + 1);
    const place = where === '' ? NATIVE_PLACE : (filelessPlace(where) ?? parsePlace(where));
    if (name !== null && place && standsAlone(place) && !/^\d+\.\d/.test(where)) {
      const frame = makeFrame(name, place, text);
      return { frame, style: 'at-sign', confidence: confidenceIn(place) };
    }
    sign = text.indexOf('@', sign + 1);
  }
  return null;
}

/** Older JavaScriptCore prints no `@` where a function has no name, or its code has no file. */
function bare(text: string): Candidate | null {
  if (/^(?:eval|global|module) code$/.test(text)) {
    return { frame: makeFrame(text, NATIVE_PLACE, text), style: 'at-sign', confidence: 'filler' };
  }
  const place = /[\d\]a-f]$/.test(text) ? parsePlace(text) : null;
  if (!place || place.kind === 'other' || !standsAlone(place)) return null;
  if (/^[^/\\]*["'(,=]|^[^/\\]*:[^/\\]*@/.test(place.file ?? '')) return null;
  // A link that ends in a time of day.
  if (/[=/]\d\d?(?::[0-5]\d){1,2}$/.test(text)) return null;
  const frame = makeFrame('', place, text);
  if (place.kind === 'native') return { frame, style: 'at-sign', confidence: 'filler' };
  const isFull = isUrl(text) && place.column !== null;
  return { frame, style: 'at-sign', confidence: isFull ? 'sure' : 'doubtful' };
}

export function parseAtSignFrame(text: string): Candidate | null {
  return named(text) ?? bare(text);
}
