import type { Stage } from '../../artifacts/lookup/stage';
import { addOffset, type Position, START } from '../../base/position';
import { getOrCompute } from '../../base/support/lazy';
import type { TextFile } from '../../base/text/text-file';
import { isMisaligned } from './misalignment';

// Checks a whole map against its bundle, from a sample of its mappings. In the right bundle, nearly
// all start on a token. In another or a shifted one, many fall inside words or past the ends of
// lines.

export const MAX_SAMPLES = 600;
const MIN_SAMPLES = 16;
/** A map is aligned if at least this share of the samples start on a token. */
const ALIGNED_SHARE = 0.94;

/** How much text may have been added to the top of the bundle, or removed from it. */
const MAX_BANNER = { lines: 2000, characters: 8192 };
const MAX_REMOVED = { lines: 100, columns: 2000 };
/** Each possible shift is first tried on a few samples, and dropped unless this share fit. */
const QUICK_TEST = { samples: 24, share: 0.9 };
/** A shift is accepted if this share of all samples fit. */
const SHIFTED_SHARE = 0.98;
/** With fewer samples, one in `SAME_TEXT_ONE_IN` must also match the character in its source. */
const MIN_SAMPLES_WITHOUT_TEXT = 40;
const SAME_TEXT_ONE_IN = 3;

const TWO_WORD_CHARACTERS = /^[\w$]{2}$/;
const TWO_SPACES = /^\s\s$/;

interface SampledMapping {
  readonly start: Position;
  readonly isNamed: boolean;
  /** The original's characters just before and at the position. Null with no source. */
  readonly original: string | null;
}

export type Alignment =
  | { readonly kind: 'aligned' | 'unknown' }
  /** The code that the map describes starts at `origin` of the bundle. It may be negative. */
  | { readonly kind: 'shifted'; readonly origin: Position }
  /** No shift makes the map line up, so it is probably from another build. */
  | { readonly kind: 'foreign'; readonly firstMiss: Position };

/** The characters just before and at a position. */
function pairAt(file: TextFile, position: Position): string | null {
  if (position.line < 0 || position.column < 0 || !file.has(position)) return null;
  const offset = file.offsetOf(position);
  return (file.text[offset - 1] ?? '\n') + (file.text[offset] ?? '\n');
}

function takeSamples(stage: Stage): SampledMapping[] {
  return stage.map.sampleMappings(MAX_SAMPLES).flatMap(({ start, original }) => {
    if (!original) return [];
    const file = stage.original(original.source);
    return {
      start,
      isNamed: original.name !== null,
      original: file.ok ? pairAt(file.value, original.position) : null,
    };
  });
}

function startsOnToken(sample: SampledMapping, bundle: TextFile, origin: Position): boolean {
  const pair = pairAt(bundle, addOffset(sample.start, origin));
  if (pair === null) return false;
  // Some tools map every character of unchanged code, and some the ends of tokens.
  if (pair === sample.original) return true;
  const isNameInSpace = sample.isNamed && sample.start.column > 0 && TWO_SPACES.test(pair);
  return !TWO_WORD_CHARACTERS.test(pair) && !isNameInSpace;
}

function shareOnTokens(
  samples: readonly SampledMapping[],
  bundle: TextFile,
  origin: Position,
): number {
  let misses = 0;
  for (const sample of samples) if (!startsOnToken(sample, bundle, origin)) misses++;
  return 1 - misses / samples.length;
}

function* possibleOrigins(bundle: TextFile): Generator<Position> {
  for (let line = 1; line < Math.min(bundle.lineCount, MAX_BANNER.lines); line++)
    yield { line, column: 0 };
  for (let offset = 1; offset < Math.min(bundle.text.length, MAX_BANNER.characters); offset++) {
    yield bundle.positionOf(offset);
  }
  for (let line = 1; line <= MAX_REMOVED.lines; line++) yield { line: -line, column: 0 };
  for (let column = 1; column <= MAX_REMOVED.columns; column++) yield { line: 0, column: -column };
}

function findOrigin(
  samples: readonly SampledMapping[],
  bundle: TextFile,
  unshiftedShare: number,
): Position | null {
  const step = Math.ceil(samples.length / QUICK_TEST.samples);
  const few = samples.filter((_, index) => index % step === 0);
  let best = { origin: START, share: unshiftedShare };
  for (const origin of possibleOrigins(bundle)) {
    if (shareOnTokens(few, bundle, origin) < QUICK_TEST.share) continue;
    const share = shareOnTokens(samples, bundle, origin);
    if (share > best.share) best = { origin, share };
  }
  // With few samples, some of the thousands of origins fit by chance.
  const isSure =
    best.share >= SHIFTED_SHARE &&
    (samples.length >= MIN_SAMPLES_WITHOUT_TEXT || matchesSourceText(samples, bundle, best.origin));
  return isSure ? best.origin : null;
}

function matchesSourceText(
  samples: readonly SampledMapping[],
  bundle: TextFile,
  origin: Position,
): boolean {
  const same = samples.filter(
    ({ start, original }) =>
      original && original[1] === pairAt(bundle, addOffset(start, origin))?.[1],
  );
  return same.length >= samples.length / SAME_TEXT_ONE_IN;
}

const cachedAlignments = new WeakMap<Stage, Alignment>();

export function alignmentOf(stage: Stage): Alignment {
  return getOrCompute(cachedAlignments, stage, () => measureAlignment(stage));
}

function measureAlignment(stage: Stage): Alignment {
  const text = stage.text();
  const samples = text ? takeSamples(stage) : [];
  if (!text || samples.length < MIN_SAMPLES) return { kind: 'unknown' };
  const bundle = text.whole();
  const share = shareOnTokens(samples, bundle, START);
  if (share >= ALIGNED_SHARE) return { kind: 'aligned' };
  // In a small file, the few mappings that a tool puts inside tokens are a large share.
  const firstMiss = samples.find(
    (sample) => !startsOnToken(sample, bundle, START) && isMisaligned(stage, text, sample.start),
  )?.start;
  if (!firstMiss) return { kind: 'aligned' };
  const origin = findOrigin(samples, bundle, share);
  return origin ? { kind: 'shifted', origin } : { kind: 'foreign', firstMiss };
}
