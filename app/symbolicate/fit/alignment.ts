import type { Stage } from '../../artifacts/lookup/stage';
import { addOffset, type Position, START } from '../../base/position';
import { remember } from '../../base/support/lazy';
import type { TextFile } from '../../base/text/text-file';
import { isMisaligned } from './misalignment';

// Whether a map's positions fall on the tokens of a bundle. Those of its own bundle nearly all do.
// Those of another, or of a shifted one, fall inside words and past the ends of lines.

const SAMPLES = 600;
const MIN_SAMPLES = 16;
const ALIGNED_SHARE = 0.94;
const BANNER_LINES = 2000;
const BANNER_CHARACTERS = 8192;
const REMOVED_LINES = 100;
const REMOVED_COLUMNS = 2000;

interface Sample {
  readonly start: Position;
  readonly isNamed: boolean;
  /** The original's characters just before and at the position. Null with no source. */
  readonly original: string | null;
}

export type Alignment =
  | { readonly kind: 'aligned' | 'unknown' }
  /** The code that the map describes starts at `origin` of the bundle. It may be negative. */
  | { readonly kind: 'shifted'; readonly origin: Position }
  | { readonly kind: 'foreign'; readonly firstMiss: Position };

function pairAt(file: TextFile, position: Position): string | null {
  if (position.line < 0 || position.column < 0 || !file.has(position)) return null;
  const offset = file.offsetOf(position);
  return (file.text[offset - 1] ?? '\n') + (file.text[offset] ?? '\n');
}

function takeSamples(stage: Stage): Sample[] {
  return stage.map.sampleMappings(SAMPLES).flatMap(({ start, original }) => {
    if (!original) return [];
    const file = stage.original(original.source);
    return {
      start,
      isNamed: original.name !== null,
      original: file.ok ? pairAt(file.value, original.position) : null,
    };
  });
}

function lands(sample: Sample, bundle: TextFile, origin: Position): boolean {
  const pair = pairAt(bundle, addOffset(sample.start, origin));
  if (pair === null) return false;
  // Some tools map every character of unchanged code, and some the ends of tokens.
  if (pair === sample.original) return true;
  return (
    !/^[\w$]{2}$/.test(pair) && !(sample.isNamed && sample.start.column > 0 && /^\s\s$/.test(pair))
  );
}

function shareLanding(samples: readonly Sample[], bundle: TextFile, origin: Position): number {
  let misses = 0;
  for (const sample of samples) if (!lands(sample, bundle, origin)) misses++;
  return 1 - misses / samples.length;
}

function* possibleOrigins(bundle: TextFile): Generator<Position> {
  for (let line = 1; line < Math.min(bundle.lineCount, BANNER_LINES); line++)
    yield { line, column: 0 };
  for (let offset = 1; offset < Math.min(bundle.text.length, BANNER_CHARACTERS); offset++) {
    yield bundle.positionOf(offset);
  }
  for (let line = 1; line <= REMOVED_LINES; line++) yield { line: -line, column: 0 };
  for (let column = 1; column <= REMOVED_COLUMNS; column++) yield { line: 0, column: -column };
}

function findOrigin(
  samples: readonly Sample[],
  bundle: TextFile,
  unshifted: number,
): Position | null {
  const step = Math.ceil(samples.length / 24);
  const few = samples.filter((_, index) => index % step === 0);
  let best = { origin: START, share: unshifted };
  for (const origin of possibleOrigins(bundle)) {
    if (shareLanding(few, bundle, origin) < 0.9) continue;
    const share = shareLanding(samples, bundle, origin);
    if (share > best.share) best = { origin, share };
  }
  // With few samples, some of the thousands of origins fit by luck.
  const isSure =
    best.share >= 0.98 && (samples.length >= 40 || sharesText(samples, bundle, best.origin));
  return isSure ? best.origin : null;
}

function sharesText(samples: readonly Sample[], bundle: TextFile, origin: Position): boolean {
  const same = samples.filter(
    ({ start, original }) =>
      original && original[1] === pairAt(bundle, addOffset(start, origin))?.[1],
  );
  return same.length >= samples.length / 3;
}

const known = new WeakMap<Stage, Alignment>();

export function alignmentOf(stage: Stage): Alignment {
  return remember(known, stage, () => measureAlignment(stage));
}

function measureAlignment(stage: Stage): Alignment {
  const text = stage.text();
  const samples = text ? takeSamples(stage) : [];
  if (!text || samples.length < MIN_SAMPLES) return { kind: 'unknown' };
  const bundle = text.whole();
  const share = shareLanding(samples, bundle, START);
  if (share >= ALIGNED_SHARE) return { kind: 'aligned' };
  // In a small file, the few mappings that a tool puts inside tokens are a large share.
  const firstMiss = samples.find(
    (sample) => !lands(sample, bundle, START) && isMisaligned(stage, text, sample.start),
  )?.start;
  if (!firstMiss) return { kind: 'aligned' };
  const origin = findOrigin(samples, bundle, share);
  return origin ? { kind: 'shifted', origin } : { kind: 'foreign', firstMiss };
}
