import { compareNaturally } from '../base/text/natural-order';

/** The open builds that were made and deployed together. */
export interface ReleaseSummary {
  /** No other open release has this name. */
  readonly name: string;
  /** The IDs of its builds. */
  readonly builds: readonly string[];
}

/** The part of a release's name that says how new it is. */
interface Sequence {
  readonly kind: 'date' | 'version' | 'number';
  /** What it is a release of, such as `shop` in `shop@2.4.0`. It may be empty. */
  readonly product: string;
  readonly numbers: readonly number[];
  /** What follows the numbers, such as `-rc.1` or `+45`. */
  readonly suffix: string;
}

/** ` (blue)` in `shop@2.4.0 (blue)`, which tells two releases of one name apart. */
const QUALIFIER = / \(.*\)$/;
const PRODUCT = /^(|.*?[-_@ /])(?:v|r|build|release)?/.source;
/** Tried in this order, since `2024.05.01` also looks like a version. */
const PATTERNS = [
  // 2024-05-01, 20240501, 2024-05-01T10-30 and 20240501103000
  ['date', /(20\d\d[-._]?(?:0\d|1[0-2])[-._]?[0-3]\d(?:[-._T ]?\d[-._:\d]*Z?)?)(|[-_+].*)$/],
  ['version', /(\d+(?:\.\d+)+)(|[-_+ ].*)$/],
  ['number', /(\d+)()$/],
] as const;
const SEQUENCES = PATTERNS.map(([kind, { source }]) => ({
  kind,
  pattern: new RegExp(PRODUCT + source, 'i'),
}));
/** Sentry's limit. A longer name is not searched for a version. */
const MAX_NAME_LENGTH = 200;

const PRERELEASE = /^-(?:alpha|beta|rc|next|canary|dev|pre|nightly)\b|^-(?:alpha|beta|rc)\d/i;
/** Labels whose alphabetical order is also their order in time. */
const ORDERED_PRERELEASE = /^-(?:alpha|beta|rc)[.\d-]*$/i;
const NUMBERED_SUFFIX = /^([-+_][a-z]*[.-]?)\d+(?:\.\d+)*$/i;

/** `[2024, 5, 1, 10, 30]` for `2024-05-01T1030`, and `[2024, 5, 1, 2]` for `20240501.2`. */
function numbersOfDate(text: string): number[] {
  const [, year, month, day, rest = ''] = /^(\d{4})\D?(\d\d)\D?(\d\d)(.*)$/.exec(text) ?? [];
  const time = (rest.match(/\d+/g) ?? []).flatMap((digits) =>
    digits.length === 4 || digits.length === 6 ? (digits.match(/\d\d/g) ?? []) : digits,
  );
  return [year, month, day, ...time].map(Number);
}

function sequenceOf(name: string): Sequence | null {
  if (name.length > MAX_NAME_LENGTH) return null;
  for (const { kind, pattern } of SEQUENCES) {
    const [, product = '', digits, suffix = ''] = pattern.exec(name.replace(QUALIFIER, '')) ?? [];
    if (!digits) continue;
    return {
      kind,
      product: product.toLowerCase().replace(/(?:(?:^|[-_@ /])(?:build|release))?[-_@ /]$/, ''),
      numbers: kind === 'date' ? numbersOfDate(digits) : digits.split('.').map(Number),
      suffix,
    };
  }
  return null;
}

/** Orders two releases of one version: `-beta.2`, `-rc.1`, none; or `+45`, `+46`. */
function compareSuffixes(a: string, b: string): number | null {
  if (a === '' && PRERELEASE.test(b)) return 1;
  if (b === '' && PRERELEASE.test(a)) return -1;
  const label = NUMBERED_SUFFIX.exec(a)?.[1];
  const hasSameLabel = label !== undefined && label === NUMBERED_SUFFIX.exec(b)?.[1];
  const areOrdered = hasSameLabel || (ORDERED_PRERELEASE.test(a) && ORDERED_PRERELEASE.test(b));
  return (areOrdered && Math.sign(compareNaturally(a, b))) || null;
}

function areOfOneProduct(a: Sequence, b: Sequence): boolean {
  return a.kind === b.kind && (!a.product || !b.product || a.product === b.product);
}

/** Whether a release has the version that someone typed: `2.5.0` for `shop@2.5.0` or `v2.5.0`. */
export function hasVersion(release: string, typed: string): boolean {
  const [own, wanted] = [sequenceOf(release), sequenceOf(typed)];
  if (!own || !wanted || QUALIFIER.test(typed) || !areOfOneProduct(own, wanted)) return false;
  return own.numbers.join() === wanted.numbers.join() && own.suffix === wanted.suffix;
}

/**
 * Orders two releases by the version, date or number in their names: -1 if `a` is the earlier, 1 if
 * it is the later, and 0 for the same name. Null if the names do not tell, as for two commits, or
 * releases of different products.
 */
export function compareReleases(a: string, b: string): number | null {
  if (a === b) return 0;
  const [first, second] = [sequenceOf(a), sequenceOf(b)];
  if (!first || !second || !areOfOneProduct(first, second)) return null;
  for (const [index, number] of first.numbers.entries()) {
    const other = second.numbers[index];
    if (other !== undefined && other !== number) return Math.sign(number - other);
  }
  // `2.4` may be short for `2.4.1`, and a day includes all of its times.
  if (first.numbers.length !== second.numbers.length) return null;
  return compareSuffixes(first.suffix, second.suffix);
}
