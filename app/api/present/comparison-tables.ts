import { formatCount } from '../../base/wording/quantities';
import {
  type ComparedSource,
  type Comparison,
  differs,
  largestChangeFirst,
  type NamedChange,
  sumOfChanges,
} from '../comparison';
import { comparedFolders } from '../comparison-tree';
import { describePackage, describeSource, formatGrowth } from './comparison-text';

export interface ChangeRow extends NamedChange {
  /** The name is from the user's files, and not a label of ours. */
  readonly isPath: boolean;
  readonly note: string;
}

export interface ChangeTable {
  readonly title: string;
  readonly rows: readonly ChangeRow[];
}

const MAX_ROWS = 15;

export function totalRows({ before, after }: Comparison): ChangeRow[] {
  const isEstimate = before.measured === 'map' || after.measured === 'map';
  const rows = [
    { name: isEstimate ? 'Raw, estimated' : 'Raw', before: before.bytes, after: after.bytes },
  ];
  if (before.gzip !== null && after.gzip !== null)
    rows.push({ name: 'Gzip', before: before.gzip, after: after.gzip });
  return rows.map((row) => ({ ...row, isPath: false, note: formatGrowth(row) }));
}

function shortened(rows: readonly ChangeRow[]): readonly ChangeRow[] {
  const rest = rows.slice(MAX_ROWS);
  if (rest.length < 2) return rows;
  const name = `… ${formatCount(rest.length)} more`;
  return [...rows.slice(0, MAX_ROWS), { name, ...sumOfChanges(rest), isPath: false, note: '' }];
}

/** Files that only moved, or whose variables were renamed, must not hide a real change. */
function notableFirst<T>(entries: readonly T[], isNotable: (entry: T) => boolean): T[] {
  return entries.toSorted((a, b) => Number(isNotable(b)) - Number(isNotable(a)));
}

function row({ name, before, after }: NamedChange, note: string): ChangeRow {
  return { name, before, after, note, isPath: true };
}

/** A file that moved gets one row, at its new path, with the size that it had before. */
function withMovesJoined(sources: readonly ComparedSource[]): ComparedSource[] {
  const sizesBefore = new Map(sources.map(({ movedTo, before }) => [movedTo, before]));
  return sources
    .filter(({ movedTo }) => movedTo === null)
    .map((source) => ({ ...source, before: sizesBefore.get(source.path) ?? source.before }))
    .sort(largestChangeFirst);
}

/** What differs, as text and Markdown list it. `listsAll` also lists the files of packages. */
export function comparisonTables(comparison: Comparison, listsAll: boolean): ChangeTable[] {
  const isListed = (source: ComparedSource): boolean =>
    source.isNewlyRepeated || (differs(source) && (listsAll || source.package === null));
  const packages = notableFirst(
    comparison.packages.filter(differs),
    ({ status }) => status !== 'same',
  );
  const files = notableFirst(
    withMovesJoined(comparison.sources).filter(isListed),
    ({ status, movedFrom }) => status !== 'same' && movedFrom === null,
  );
  const parts = [
    { title: 'Package', rows: packages.map((each) => row(each, describePackage(each))) },
    {
      title: 'Folder',
      rows: comparedFolders(comparison)
        .filter(differs)
        .map((each) => row(each, '')),
    },
    {
      title: 'File',
      rows: files.map((each) => row({ ...each, name: each.path }, describeSource(each))),
    },
    {
      title: 'In no source',
      rows: comparison.overhead
        .filter(differs)
        .map((each) => ({ ...each, isPath: false, note: '' })),
    },
  ];
  return [
    { title: 'Total bytes', rows: totalRows(comparison) },
    ...parts
      .filter(({ rows }) => rows.length > 0)
      .map(({ title, rows }) => ({ title, rows: listsAll ? rows : shortened(rows) })),
  ];
}
