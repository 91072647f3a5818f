import { formatCount, plural } from '../../base/wording/quantities';
import {
  type BundledCopy,
  type ComparedPackage,
  type ComparedSource,
  type Comparison,
  isOwnSource,
  type SizeChange,
} from '../comparison';
import { formatShare } from './size-text';

/** `+1,200`, `-35` or `0`. */
export function formatChange({ before, after }: SizeChange, format = formatCount): string {
  const sign = after > before ? '+' : '-';
  return after === before ? '0' : sign + format(Math.abs(after - before));
}

/** `+2.5%`. Empty if there is no change, or nothing to compare with. */
export function formatGrowth({ before, after }: SizeChange): string {
  if (before === 0 || before === after) return '';
  const share = formatShare(Math.abs(after - before), before);
  return share.startsWith('<') ? share : (after > before ? '+' : '-') + share;
}

function describeStatus({ status, comparedBy, movedFrom, movedTo }: ComparedSource): string {
  if (movedFrom !== null) return `moved from ${movedFrom}`;
  if (movedTo !== null) return `moved to ${movedTo}`;
  if (comparedBy === 'mappings') return `probably ${status}`;
  return status === 'same' ? 'same text' : status;
}

export function describeSource(source: ComparedSource): string {
  const repeated = source.isNewlyRepeated ? `, now in ${source.chunks.after} chunks` : '';
  return describeStatus(source) + repeated;
}

function versionsOf(copies: readonly BundledCopy[]): string {
  if (copies.every(({ version }) => version === null)) return '';
  return copies.map(({ version }) => version ?? 'unknown').join(' and ');
}

/** `upgraded, 1.2.0 → 1.3.0`, or `now bundled twice`. */
export function describePackage({ status, copies, isNewlyDuplicated }: ComparedPackage): string {
  const [before, after] = [versionsOf(copies.before), versionsOf(copies.after)];
  const isInBoth = status !== 'added' && status !== 'removed';
  const versions =
    isInBoth && before !== after
      ? `${before || 'unknown'} → ${after || 'unknown'}`
      : before || after;
  const times = copies.after.length === 2 ? 'twice' : `${copies.after.length} times`;
  return [
    isNewlyDuplicated && status === 'changed' ? '' : status,
    isNewlyDuplicated ? `now bundled ${times}` : '',
    versions,
  ]
    .filter(Boolean)
    .join(', ');
}

function countStatuses(
  entries: ReadonlyArray<{ readonly status: string }>,
  order: string[],
): string {
  return order
    .map((word) => ({ word, count: entries.filter(({ status }) => status === word).length }))
    .filter(({ count }) => count > 0)
    .map(({ word, count }) => `${formatCount(count)} ${word}`)
    .join(', ');
}

const SOURCE_ORDER = ['changed', 'added', 'removed', 'moved'];

/** `Of 12 source files: 2 changed, 1 added. Of 3 packages: 1 upgraded.` */
export function summariseComparison({ sources, packages }: Comparison): string {
  // A file that moved is listed at both its paths, and counts once.
  const own = sources
    .filter((source) => isOwnSource(source) && source.movedTo === null)
    .map((source) => (source.movedFrom === null ? source : { ...source, status: 'moved' }));
  const isGuessed = own.some(({ comparedBy }) => comparedBy === 'mappings');
  const inFiles = countStatuses(own, SOURCE_ORDER) || 'none changed';
  const inPackages = countStatuses(packages, ['upgraded', 'downgraded', ...SOURCE_ORDER]);
  const duplicated = packages.filter(({ isNewlyDuplicated }) => isNewlyDuplicated).length;
  const repeated = sources.filter(({ isNewlyRepeated }) => isNewlyRepeated).length;
  return [
    own.length > 0 &&
      `Of ${plural(own.length, 'source file')}: ${inFiles}${isGuessed ? ', as far as the mappings show' : ''}.`,
    packages.length > 0 &&
      `Of ${plural(packages.length, 'package')}: ${inPackages || 'none changed'}.`,
    duplicated > 0 &&
      `${plural(duplicated, 'package is', 'packages are')} newly bundled more than once.`,
    repeated > 0 && `${plural(repeated, 'file is', 'files are')} newly in more than one chunk.`,
  ]
    .filter(Boolean)
    .join(' ');
}
