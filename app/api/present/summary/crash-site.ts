import type { Frame, Trace } from '../../report';
import { isNative } from '../frame-text';
import { isSurelyLibrary } from '../trim-frames';
import { isMismatch, plainVerdictOf } from '../verdict-text';

/** The frame that answers "where did it crash?". */
export interface CrashSite {
  readonly trace: Trace;
  readonly frame: Frame;
  /** The frames that it called, innermost first, without the engine's built-in functions. */
  readonly called: readonly Frame[];
}

/** The innermost frame in the user's own code, or else one that has a source or may be theirs. */
export function crashSiteOf(traces: readonly Trace[]): CrashSite | null {
  const frames = traces.flatMap((trace) => trace.frames).filter((frame) => !isNative(frame));
  const frame =
    frames.find(({ original, isLibrary }) => original && !isLibrary) ??
    frames.find(({ original, isLibrary }) => original || !isLibrary) ??
    frames[0];
  const trace = frame && traces.find((each) => each.frames.includes(frame));
  if (!frame || !trace) return null;
  const inner = trace.frames.slice(0, trace.frames.indexOf(frame));
  return { trace, frame, called: inner.filter((each) => !isNative(each)) };
}

/** Whether the frame has a file and line that are worth passing on. */
export function hasUsablePlace(frame: Frame): boolean {
  return frame.original !== null && !isMismatch(plainVerdictOf(frame));
}

const UNNAMED_CODE: Readonly<Record<string, string>> = {
  '(top level)': 'top-level code',
  '(template)': 'a template',
  '(anonymous)': 'an unnamed function',
};

/** A template that is written inside its component's class, as Angular allows. */
const TEMPLATE_SUFFIX = ' › (template)';

/** The frame's function, for the middle of a sentence. */
export function nameInWords({ function: name, label, nameOrigin, isNameGuessed }: Frame): string {
  // With no origin, the label is the minified name.
  if (nameOrigin === null) return 'an unknown function';
  if (name !== null) return isNameGuessed ? `${label} (name guessed)` : label;
  if (label.endsWith(TEMPLATE_SUFFIX))
    return `the template of ${label.slice(0, -TEMPLATE_SUFFIX.length)}`;
  return UNNAMED_CODE[label] ?? `an unnamed function (${label})`;
}

/** `src/cart.ts, line 11`. Null for a frame with no source. */
export function placeInWords(frame: Frame): string | null {
  if (!frame.original) return null;
  const { source, position } = frame.original;
  const near = plainVerdictOf(frame) === 'line-may-be-off' ? 'near ' : '';
  return `${source.displayName}, ${near}line ${position.line + 1}`;
}

/** What the site's trace says of it. Only the first trace of a crash is where it was thrown. */
const RELATED_VERBS: Record<NonNullable<Trace['relation']>, string> = {
  cause: 'caused by an error',
  aggregated: 'caused by several errors, one',
  'component-stack': 'crashed',
  'console-trace': 'logged',
};

/** `crashed in lineTotal`, or `crashed in library code called from lineTotal`. */
export function eventInWords({ trace, frame, called }: CrashSite): string {
  const verb = trace.relation ? RELATED_VERBS[trace.relation] : 'crashed';
  const name = frame.isLibrary ? `library code: ${nameInWords(frame)}` : nameInWords(frame);
  if (trace.relation === 'component-stack') return `${verb} in or below the component ${name}`;
  const [innermost] = called;
  if (innermost && !frame.isLibrary) {
    const code = isSurelyLibrary(innermost) ? 'library code' : 'unidentified code';
    return `${verb} in ${code} called from ${name}`;
  }
  const isTopMissing = trace.frames[0]?.raw.followsGap === true;
  return `${verb} in ${isTopMissing ? 'or below ' : ''}${name}`;
}
