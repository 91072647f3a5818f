import type { Reason } from '../../base/failure';
import { REASON_TITLES, type ReasonCode } from '../../base/reason-codes';
import type { Match } from '../report';

/**
 * A verdict as people read it. It splits `approximate` by its cause, because an answer from the
 * wrong release is worthless, and one that is a line off is not.
 */
export type PlainVerdict =
  | 'found'
  | 'line-may-be-off'
  | 'guess'
  | 'release-unsure'
  | 'wrong-release'
  | 'wrong-map'
  | 'built-in'
  | 'extension'
  | 'no-source'
  | 'not-found';

export type Tone = 'good' | 'caution' | 'bad' | 'neutral';

interface VerdictText {
  readonly words: string;
  readonly meaning: string;
  readonly tone: Tone;
}

export const VERDICT_TEXTS: Record<PlainVerdict, VerdictText> = {
  found: { words: 'Found', meaning: 'The source map gives this file and line.', tone: 'good' },
  'line-may-be-off': {
    words: 'Line may be off',
    meaning: 'The source map does not mark this exact code, so this is a line near it.',
    tone: 'caution',
  },
  guess: {
    words: 'Only a guess',
    meaning: 'There is too little to go on, so even the function or file may be wrong.',
    tone: 'caution',
  },
  'release-unsure': {
    words: 'Release unsure',
    meaning: 'This is right only if the open release is the one that crashed.',
    tone: 'caution',
  },
  'wrong-release': {
    words: 'Wrong release?',
    meaning: 'The open release does not match the crash. Do not rely on this function or line.',
    tone: 'bad',
  },
  'wrong-map': {
    words: 'Wrong map?',
    meaning: 'The source map does not match its code. Do not rely on this function or line.',
    tone: 'bad',
  },
  'built-in': {
    words: 'Built in',
    meaning: 'This is part of JavaScript itself, so it has no source.',
    tone: 'neutral',
  },
  extension: {
    words: 'Extension',
    meaning: 'This is in a browser extension, and not in the app.',
    tone: 'neutral',
  },
  'no-source': {
    words: 'No source',
    meaning: 'The source map has no source for this code.',
    tone: 'neutral',
  },
  'not-found': { words: 'Not found', meaning: 'No usable source map was found.', tone: 'bad' },
};

/** The reasons that lower a verdict, under what each makes of it. The most serious come first. */
const CAUSES: ReadonlyArray<[PlainVerdict, readonly ReasonCode[]]> = [
  ['wrong-release', ['debug-id-mismatch', 'other-traces', 'poor-fit', 'version-mismatch']],
  ['wrong-map', ['map-mismatch', 'not-bytecode-map']],
  [
    'release-unsure',
    [
      'build-tie',
      'corrected',
      'name-mismatch',
      'no-file-name',
      'similar-name',
      'source-or-bundle',
      'source-position',
      'source-tie',
      'stale-copy',
    ],
  ],
  ['guess', ['chain-broken', 'chain-cycle', 'chain-too-long', 'far-from-mapping', 'no-column']],
  [
    'line-may-be-off',
    [
      'after-fault',
      'after-function',
      'between-statements',
      'earlier-line',
      'line-only-map',
      'past-source-end',
      'range-encoding-guess',
      'statement-start',
    ],
  ],
];

/** The most serious verdict that any of these reasons leads to. Null if none lowers a verdict. */
export function verdictOfReasons(reasons: readonly Reason[]): PlainVerdict | null {
  const codes = reasons.map(({ code, differs }) => (differs === 'map' ? 'map-mismatch' : code));
  return CAUSES.find(([, causes]) => codes.some((code) => causes.includes(code)))?.[0] ?? null;
}

/** Whether the function and line are probably unrelated to the crash. */
export function isMismatch(verdict: PlainVerdict | null): boolean {
  return verdict === 'wrong-release' || verdict === 'wrong-map';
}

export function plainVerdictOf(answer: {
  readonly match: Match;
  readonly reasons: readonly Reason[];
}): PlainVerdict {
  const { match, reasons } = answer;
  if (match === 'exact' || match === 'within') return 'found';
  if (reasons.some(({ code }) => code === 'browser-extension')) return 'extension';
  if (match === 'unresolved') return 'not-found';
  const cause = verdictOfReasons(reasons);
  if (match === 'approximate') return cause ?? 'guess';
  if (cause && isMismatch(cause)) return cause;
  return reasons.some(({ code }) => code === 'native') ? 'built-in' : 'no-source';
}

export function titleOfDoubt({ code, differs }: Reason): string {
  if (differs === 'report') return 'The crash is from another release';
  return REASON_TITLES[differs === 'map' ? 'map-mismatch' : code];
}
