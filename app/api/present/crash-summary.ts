import { fileNameOf } from '../../base/text/paths';
import { plural } from '../../base/wording/quantities';
import type { Explanation } from '../explanation';
import type { Frame, Trace } from '../report';
import { choiceForFrame } from './confidence-text';
import { type CrashRelease, crashReleaseOf } from './summary/crash-release';
import {
  type CrashSite,
  crashSiteOf,
  eventInWords,
  hasUsablePlace,
  nameInWords,
  placeInWords,
} from './summary/crash-site';
import { untrimmed } from './trim-frames';
import {
  type PlainVerdict,
  plainVerdictOf,
  type Tone,
  VERDICT_TEXTS,
  verdictOfReasons,
} from './verdict-text';

export { splitCrashes } from '../../reports/crashes';

/** The answer to "what broke, in which release, and how sure is that?". */
export interface CrashSummary {
  readonly status: PlainVerdict | 'not-app-code';
  readonly tone: Tone;
  /** `Crashed in lineTotal`. */
  readonly headline: string;
  /** `src/cart.ts, line 11`. Null where no line is worth passing on. */
  readonly place: string | null;
  /** The frame at `place`. */
  readonly frame: Frame | null;
  readonly release: CrashRelease | null;
  /** Sentences that follow the headline: why there is no answer, or what caused the crash. */
  readonly details: readonly string[];
  /** Set if the headline and details are this explanation's. */
  readonly explanation: Explanation | null;
  /** All of the above, to be passed on. */
  readonly sentences: readonly string[];
  /** Each reason not to rely on the answer, or on a whole file's frames. */
  readonly warnings: readonly string[];
}

type Lead = Omit<CrashSummary, 'sentences' | 'warnings'>;

const NO_PLACE = { place: null, frame: null, release: null, explanation: null };
const UNKNOWN = 'Where it crashed is not known';

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function headlineOf(site: CrashSite, verdict: PlainVerdict, release: CrashRelease | null): string {
  const event = eventInWords(site);
  if (verdict === 'guess' || verdict === 'release-unsure') return `Possibly ${event}`;
  const isUnsure = verdict === 'line-may-be-off' || release?.confidence === 'unconfirmed';
  return isUnsure ? `Probably ${event}` : capitalised(event);
}

function whyUnknown(frame: Frame, verdict: PlainVerdict, release: CrashRelease | null): string {
  const file = fileNameOf(frame.raw.file ?? '') || 'the code that crashed';
  const advice = 'Do not rely on the functions and lines shown.';
  if (verdict === 'wrong-release')
    return `${capitalised(release?.label ?? 'the open release')} does not match this crash. ${advice}`;
  if (verdict === 'wrong-map') return `The source map does not match ${file}. ${advice}`;
  if (verdict === 'no-source') return `No source is known for this position in ${file}.`;
  // With `strict`, a frame that has a map is withheld for one of these reasons.
  return !frame.generated && verdictOfReasons(frame.reasons)
    ? `No reliable line was found for ${file}.`
    : `No usable source map was found for ${file}.`;
}

/** Where the innermost cause was thrown, which is often the line to fix. */
function describeCause(traces: readonly Trace[], lead: Trace): string[] {
  const cause = traces.findLast(({ relation }) => relation === 'cause');
  const frame = cause && cause !== lead && crashSiteOf([cause])?.frame;
  if (!frame || !hasUsablePlace(frame)) return [];
  const hedge = plainVerdictOf(frame) === 'found' ? '' : 'possibly ';
  return [`It began as another error, ${hedge}in ${nameInWords(frame)} (${placeInWords(frame)}).`];
}

function leadOf(traces: readonly Trace[]): Lead {
  const explanation = traces[0]?.explanation;
  if (explanation && !explanation.isAppCode) {
    const { title: headline, text, advice } = explanation;
    const details = advice ? [text, advice] : [text];
    return { ...NO_PLACE, status: 'not-app-code', tone: 'neutral', headline, details, explanation };
  }
  const site = crashSiteOf(traces);
  if (!site) {
    const hasFrames = traces.some(({ frames }) => frames.length > 0);
    const why = hasFrames
      ? 'The stack trace names no file of the app.'
      : 'The report has only a message.';
    const details = [`${why} Ask for the whole stack trace.`];
    return { ...NO_PLACE, status: 'no-source', tone: 'neutral', headline: UNKNOWN, details };
  }
  const { frame, trace } = site;
  const status = plainVerdictOf(frame);
  const choice = choiceForFrame(trace.builds, frame);
  const release = choice ? crashReleaseOf(choice, trace.builds) : null;
  const common = { ...NO_PLACE, status, tone: VERDICT_TEXTS[status].tone, release };
  const reported = !release && trace.release ? [`The report names release ${trace.release}.`] : [];
  const details = [...describeCause(traces, trace), ...reported];
  if (!hasUsablePlace(frame))
    return {
      ...common,
      headline: UNKNOWN,
      details: [whyUnknown(frame, status, release), ...details],
    };
  const headline = headlineOf(site, status, release);
  return { ...common, headline, place: placeInWords(frame), frame, details };
}

function releaseSentences({ release, status, place }: Lead): string[] {
  // The details already say that this is not the release.
  if (!release || status === 'wrong-release') return [];
  const { label, confidence, why } = release;
  if (confidence === 'doubted')
    return place
      ? [`That is from ${label}, which may not be the one that crashed.`]
      : [`It was looked up in ${label}.`];
  const hedge = confidence === 'unconfirmed' ? 'may be' : 'is';
  return [`The crash ${hedge} from ${label}.`, why];
}

function sentencesOf(lead: Lead): string[] {
  const { headline, place, details } = lead;
  const opening = place ? `${headline}, at ${place}.` : `${headline}.`;
  return [opening, ...details, ...releaseSentences(lead)];
}

const MAX_WARNINGS = 20;

function warningsOf(traces: readonly Trace[], { frame: site, status }: Lead): string[] {
  if (status === 'not-app-code') return [];
  const doubts = traces.flatMap(({ builds }) => builds).flatMap((choice) => choice.doubts);
  const missing = traces
    .flatMap(({ frames }) => frames)
    .filter((frame) => plainVerdictOf(frame) === 'not-found')
    .flatMap(({ reasons }) => reasons);
  const ofSite = site?.match === 'approximate' ? site.reasons : [];
  const texts = [...new Set([...doubts, ...ofSite, ...missing].map(({ text }) => text))];
  if (texts.length <= MAX_WARNINGS) return texts;
  const rest = plural(texts.length - MAX_WARNINGS, 'more warning');
  return [...texts.slice(0, MAX_WARNINGS), `The frames have ${rest}.`];
}

/** `traces` are those of one crash: the error, then its causes and other related traces. */
export function summariseCrash(traces: readonly Trace[]): CrashSummary {
  const whole = traces.map(untrimmed);
  const lead = leadOf(whole);
  return { ...lead, sentences: sentencesOf(lead), warnings: warningsOf(whole, lead) };
}
