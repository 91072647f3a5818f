import { v5 as nameBasedUuid } from 'uuid';
import { ID_PREFIXES } from '../../api/known-bugs';
import { formatRawLocation } from '../../api/present/frame-text';
import type { Frame, Trace } from '../../api/report';
import { getOrCompute, memoBy } from '../../base/support/lazy';
import { fileNameOf } from '../../base/text/paths';
import { splitCrashes } from '../../reports/crashes';
import { hasPosition } from '../../reports/frame-position';
import { isLibraryAsPrinted } from '../../symbolicate/to-frames';
import type { SourceReader } from './code-at-frame';
import { libraryPlaceOf, ownPlaceOf } from './crash-place';
import { isStackOverflow, messageKeyOf } from './message-keys';

// Teams commit these IDs. A change to what goes into one orphans their notes.

const ID_DIGITS = 10;
const PRINTED_FRAMES = 8;

/** One trace's part of an ID. */
interface TraceKey {
  readonly key: readonly string[];
  /** `printed` means that the key is made of the trace's text, and owes nothing to a map. */
  readonly kind: 'own' | 'library' | 'printed';
  /** The key would be shared by unrelated crashes, so the message is added to it. */
  readonly needsMessage: boolean;
  /** The trace has frames in the user's code, or may have. */
  readonly isEnough: boolean;
  readonly frame: Frame | null;
}

/** Repeats of a trace in a log share one array of frames. */
const cachedKeys = new WeakMap<readonly Frame[], TraceKey>();
const cachedIds = memoBy<SourceReader, string>();

function printedKeyOf({ frames }: Trace, isEnough: boolean): TraceKey {
  const printed = new Set(frames.flatMap(({ raw, folded }) => [raw, ...folded]));
  const key = [...printed].filter(hasPosition).slice(0, PRINTED_FRAMES).map(formatRawLocation);
  return { key, kind: 'printed', needsMessage: !isEnough, isEnough, frame: null };
}

function computeKey(reader: SourceReader, trace: Trace): TraceKey {
  const own = ownPlaceOf(reader, trace, isStackOverflow(trace.message));
  if (own === 'unknown') return printedKeyOf(trace, true);
  if (own !== 'library')
    return { ...own, kind: 'own', needsMessage: own.isInCatch, isEnough: true };
  const place = libraryPlaceOf(reader, trace);
  if (!place) return printedKeyOf(trace, false);
  return { ...place, kind: 'library', needsMessage: true, isEnough: false };
}

type KeyedTraces = Array<[Trace, TraceKey]>;

/**
 * One `catch` may wrap many errors, so the deepest cause comes first. The traces around it count
 * only until one reaches the user's code.
 */
function keysBy(keyOf: (trace: Trace) => TraceKey, crash: readonly Trace[]): KeyedTraces {
  const [first, ...related] = crash;
  const causes = related.filter(({ relation }) => relation === 'cause').reverse();
  const components = related.filter(({ relation }) => relation === 'component-stack');
  const keys: KeyedTraces = [];
  for (const trace of first ? [...causes, first, ...components] : []) {
    const key = keyOf(trace);
    keys.push([trace, key]);
    if (key.isEnough) break;
  }
  return keys;
}

function keysOf(reader: SourceReader, crash: readonly Trace[]): KeyedTraces {
  const keyOf = (trace: Trace): TraceKey =>
    getOrCompute(cachedKeys, trace.frames, () => computeKey(reader, trace));
  return keysBy(keyOf, crash);
}

function textToHash(keys: KeyedTraces): string {
  return JSON.stringify(
    keys.map(([{ message }, { key, kind, needsMessage }]) => [
      kind,
      ...key,
      needsMessage ? messageKeyOf(message) : '',
    ]),
  );
}

function digitsOf(text: string): string {
  return nameBasedUuid(text, nameBasedUuid.URL).replace('-', '').slice(0, ID_DIGITS);
}

/**
 * The ID of the bug behind a crash, which is a trace and the related ones after it. It depends on
 * no other crash. Pass the traces whole, before any frames are trimmed.
 */
export function bugIdOf(reader: SourceReader, crash: readonly Trace[]): string {
  const keys = keysOf(reader, crash);
  const text = textToHash(keys);
  const prefix = keys.at(-1)?.[1].kind === 'printed' ? ID_PREFIXES.printed : ID_PREFIXES.source;
  return cachedIds(reader, text, () => prefix + digitsOf(text));
}

/** The ID that a crash has where its release is not open. Undefined if that is `bugId`. */
export function printedBugIdOf(crash: readonly Trace[], bugId: string): string | undefined {
  const keyOf = (trace: Trace): TraceKey => {
    const mayHaveOwnCode = trace.frames.some(({ raw }) => !isLibraryAsPrinted(raw));
    return printedKeyOf(trace, mayHaveOwnCode);
  };
  const id = ID_PREFIXES.printed + digitsOf(textToHash(keysBy(keyOf, crash)));
  return id === bugId ? undefined : id;
}

/** The function that a crash's ID is made from, as `lineTotal in pricing.ts`. */
export function bugNameOf(reader: SourceReader, crash: readonly Trace[]): string | undefined {
  const frame = keysOf(reader, crash).at(-1)?.[1].frame;
  if (!frame?.original) return undefined;
  return `${frame.label} in ${fileNameOf(frame.original.source.displayName)}`;
}

/** Adds `bugId`, `bugName` and `printedBugId` to the first trace of each crash. */
export function withBugIds(reader: SourceReader, traces: readonly Trace[]): Trace[] {
  return splitCrashes(traces).flatMap((crash) => {
    const bugId = bugIdOf(reader, crash);
    const printedBugId = printedBugIdOf(crash, bugId);
    const bug = { bugId, bugName: bugNameOf(reader, crash), printedBugId };
    return crash.map((trace, index) => (index === 0 ? { ...trace, ...bug } : trace));
  });
}
