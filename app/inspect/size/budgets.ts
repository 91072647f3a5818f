import { sumOrNull } from '../../api/present/size-text';
import type { SizeKind } from '../../api/sizes';
import { formatBytes, formatCount, plural } from '../../base/wording/quantities';

export interface Budget {
  readonly kind: SizeKind;
  readonly bytes: number;
}

/** A chunk's exact sizes. One that is null or absent is not known. */
export type ChunkSizes = { readonly name: string } & {
  readonly [kind in SizeKind]?: number | null;
};

export interface BudgetResult {
  /** Null for a budget on all chunks together. */
  readonly chunk: string | null;
  readonly kind: SizeKind;
  readonly budget: number;
  /** Null if the size is not known. The budget then fails. */
  readonly bytes: number | null;
  readonly passed: boolean;
}

const UNITS = new Map([
  ['', 1],
  ['b', 1],
  ['kb', 1e3],
  ['mb', 1e6],
  ['kib', 2 ** 10],
  ['mib', 2 ** 20],
]);

/** Reads `1200`, `250kB` or `1.5 MiB`. A kB is 1,000 bytes and a KiB is 1,024. */
export function parseBytes(text: string): number | null {
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/i.exec(text) ?? [];
  const factor = UNITS.get(unit.toLowerCase());
  if (!number || !factor || (factor === 1 && number.includes('.'))) return null;
  return Math.round(Number(number) * factor);
}

/** Splits `gzip:60kB` into its kind and its amount. With no prefix, the kind is `raw`. */
export function splitKind(text: string): { kind: SizeKind; amount: string } {
  const kinds = ['raw', 'gzip', 'brotli'] as const;
  const kind = kinds.find((each) => text.toLowerCase().startsWith(`${each}:`));
  return kind ? { kind, amount: text.slice(kind.length + 1) } : { kind: 'raw', amount: text };
}

/** Reads `250kB`, `gzip:60kB` or `brotli:50KiB`. */
export function parseBudget(text: string): Budget | null {
  const { kind, amount } = splitKind(text);
  const bytes = parseBytes(amount);
  return bytes === null ? null : { kind, bytes };
}

function check(chunk: string | null, budget: Budget, bytes: number | null): BudgetResult {
  const passed = bytes !== null && bytes <= budget.bytes;
  return { chunk, kind: budget.kind, budget: budget.bytes, bytes, passed };
}

/** A budget that no chunk exceeds has one result, for the largest chunk. */
function checkEachChunk(chunks: readonly ChunkSizes[], budget: Budget): BudgetResult[] {
  const results = chunks
    .map((chunk) => check(chunk.name, budget, chunk[budget.kind] ?? null))
    .sort((a, b) => (b.bytes ?? 0) - (a.bytes ?? 0));
  const failed = results.filter(({ passed }) => !passed);
  return failed.length > 0 ? failed : results.slice(0, 1);
}

/** Null if the size of any chunk is not known. */
export function totalSize(chunks: readonly ChunkSizes[], kind: SizeKind): number | null {
  return sumOrNull(chunks.map((chunk) => chunk[kind] ?? null));
}

export function checkBudgets(
  chunks: readonly ChunkSizes[],
  forTotal: readonly Budget[],
  forEachChunk: readonly Budget[],
): BudgetResult[] {
  return [
    ...forTotal.map((budget) => check(null, budget, totalSize(chunks, budget.kind))),
    ...forEachChunk.flatMap((budget) => checkEachChunk(chunks, budget)),
  ];
}

export function describeBudget({ chunk, kind, budget, bytes, passed }: BudgetResult): string {
  const subject = chunk === null ? 'the total' : passed ? `the largest chunk, ${chunk},` : chunk;
  const compression = kind === 'raw' ? '' : ` with ${kind}`;
  if (bytes === null) {
    return `Budget not checked: the size of ${subject}${compression} is not known, since a bundle is missing or cannot be measured.`;
  }
  const size = `${subject} is ${plural(bytes, 'byte')}${compression}`;
  const margin = `${formatBytes(Math.abs(budget - bytes))} ${passed ? 'under' : 'over'}`;
  return `${passed ? 'Within' : 'Over'} budget: ${size}, ${margin} the limit of ${formatCount(budget)}.`;
}
