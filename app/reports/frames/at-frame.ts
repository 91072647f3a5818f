import { parseAtSignFrame } from './at-sign-frame';
import { splitAtBrackets } from './brackets';
import { type Candidate, type FrameLikelihood, makeFrame } from './candidate';
import { NATIVE_PLACE, type PrintedLocation, parsePlace, standsAlone } from './place';

// V8, Hermes, Chakra, QuickJS, Bun and the services that imitate them.

/** Signs that a "name" has swallowed the frames before it on a collapsed line. */
const EARLIER_FRAME = /:\d+\)?[\s,;|]|\sat\s|\((?:<anonymous>|native)\)/;
/** `at div`, `at Object.<anonymous>`, `at map ()`, and Crashlytics's `at .render(Screen)`. */
const NAME_ONLY =
  /^(?:async |new )?[a-zA-Z_$<.][\w\u00c0-\u1fff\u3040-\ud7ff$<>.]*(?:\([\w$()]+\)| \(\))?(?<!\.)$/;

function confidenceIn(place: PrintedLocation): FrameLikelihood {
  if (place.kind === 'native') return 'doubtful';
  if (place.kind === 'script') return 'sure';
  return place.column === null ? 'filler' : 'likely';
}

function candidate(name: string, place: PrintedLocation, text: string): Candidate | null {
  if (EARLIER_FRAME.test(name)) return null;
  // A name and a number, such as Android's `SourceFile:12` or a host and its port.
  const confidence = confidenceIn(place);
  if (confidence === 'filler' && !place.isEval && !place.file?.includes('/')) return null;
  // Crashlytics joins an empty class name to the function's.
  const frame = makeFrame(
    name.startsWith('.') && !name.includes('/') ? name.slice(1) : name,
    place,
    text,
  );
  return { frame, style: 'at', confidence };
}

/** `name (place)` */
function bracketed(rest: string, text: string): Candidate | null {
  const parts = splitAtBrackets(rest);
  const place = parts && parsePlace(parts.inside);
  if (!place) return null;
  const found = candidate(parts.name, place, text);
  return found?.confidence === 'likely' ? { ...found, confidence: 'sure' } : found;
}

/** The sign in `total @ app.js:1:2`, `total@https://…` and `@ app.js:1:2`. */
const SPACED_SIGN = / @ |@(?=\w+:\/\/)|^@ /;

/** `name @ place`, as Datadog and New Relic rewrite the frames of every engine. */
function withAtSign(rest: string, text: string): Candidate | null {
  const sign = SPACED_SIGN.exec(rest);
  const place = sign && parsePlace(rest.slice(sign.index + sign[0].length));
  return place && candidate(rest.slice(0, sign.index), place, text);
}

/** `name@place` and `? @place`. The `@` of a path, as in `@scope/ui` or `ui@2/a.js`, is no such sign. */
const TIGHT_SIGN = /^(?!async @|@.*\/)((?:\w+ )?[^\s@\\:]{1,300}|)( \[as [^\]]+\])? ?@(?!\d+\/)/;

/** Loggers that put `at` before the frames of Firefox, Safari and React Native. */
function withTightSign(rest: string, text: string): Candidate | null {
  const [lead, name = '', alias] = rest.includes('@') ? (TIGHT_SIGN.exec(rest) ?? []) : [];
  if (!lead || (name.includes('/') && !name.endsWith('<'))) return null;
  const found = parseAtSignFrame(`${name}@${rest.slice(lead.length)}`);
  if (!found) return null;
  const printedName = alias ? name + alias : found.frame.function;
  return { ...found, frame: { ...found.frame, function: printedName, text }, style: 'at' };
}

function nameless(rest: string, text: string): Candidate | null {
  const mark = rest.startsWith('async ') ? 'async ' : '';
  const place = parsePlace(rest.slice(mark.length));
  if (!place || !standsAlone(place)) return null;
  const found = candidate('', place, text);
  return found && mark ? { ...found, frame: { ...found.frame, isAsync: true } } : found;
}

/** `total https://shop.test/app.js:1:2` and `total in /srv/app.js:1:2`. */
const NAME_THEN_PLACE = /^([^\s(]+) (?:in )?(\w+:\/\/\S+|\/\S+:\d+:\d+)$/;

/** `name place`, where the brackets were lost. */
function unbracketed(rest: string, text: string): Candidate | null {
  const [, name = '', where] = NAME_THEN_PLACE.exec(rest) ?? [];
  const place = where ? parsePlace(where) : null;
  return place && candidate(name, place, text);
}

/** Keeps `render` of `.render(Screen)`, and `map` of `map ()`. */
const AROUND_NAME = /^\.(.*)\(\w+\)$| \(\)$/;

function nameOnly(rest: string, text: string): Candidate | null {
  if (!NAME_ONLY.test(rest)) return null;
  const frame = makeFrame(rest.replace(AROUND_NAME, '$1'), NATIVE_PLACE, text);
  return { frame, style: 'at', confidence: 'filler' };
}

/** Reads a text that starts with `at `. */
export function parseAtFrame(text: string): Candidate | null {
  const rest = text.slice('at '.length).trimStart();
  return (
    bracketed(rest, text) ??
    withAtSign(rest, text) ??
    withTightSign(rest, text) ??
    nameless(rest, text) ??
    unbracketed(rest, text) ??
    nameOnly(rest, text)
  );
}
