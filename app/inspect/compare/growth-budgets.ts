import type { BeforeAfter } from '../../api/comparison';
import type { SizeKind } from '../../api/sizes';
import { plural } from '../../base/wording/quantities';
import { parseBytes, splitKind } from '../size/budgets';

export interface GrowthBudget {
  readonly kind: SizeKind;
  readonly amount: number;
  readonly unit: 'bytes' | 'percent';
}

export interface GrowthResult {
  readonly kind: SizeKind;
  /** The growth that is allowed, in bytes. Null, like `growth`, if a size is not known. */
  readonly budget: number | null;
  readonly growth: number | null;
  readonly passed: boolean;
}

/** Reads `5kB`, `2%` or `gzip:1.5%`. */
export function parseGrowthBudget(text: string): GrowthBudget | null {
  const { kind, amount } = splitKind(text);
  const percent = /^(\d+(?:\.\d+)?) ?%$/.exec(amount)?.[1];
  if (percent) return { kind, amount: Number(percent), unit: 'percent' };
  const bytes = parseBytes(amount);
  return bytes === null ? null : { kind, amount: bytes, unit: 'bytes' };
}

/** A budget fails if a total is not known. */
export function checkGrowth(
  { kind, amount, unit }: GrowthBudget,
  { before, after }: BeforeAfter<number | null>,
): GrowthResult {
  if (before === null || after === null) return { kind, budget: null, growth: null, passed: false };
  const budget = unit === 'bytes' ? amount : Math.floor((before * amount) / 100);
  return { kind, budget, growth: after - before, passed: after - before <= budget };
}

export function describeGrowth({ kind, budget, growth, passed }: GrowthResult): string {
  const compression = kind === 'raw' ? '' : ` with ${kind}`;
  if (budget === null || growth === null)
    return `Budget not checked: the growth${compression} is not known, since a bundle is missing or cannot be measured.`;
  const change = `${growth < 0 ? 'shrank' : 'grew'} by ${plural(Math.abs(growth), 'byte')}${compression}`;
  return `${passed ? 'Within' : 'Over'} budget: the total ${change}, and may grow by ${plural(budget, 'byte')}.`;
}
