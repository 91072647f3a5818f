import type { Comparison } from '../../app/api/comparison';
import { comparedFolders } from '../../app/api/comparison-tree';
import { type ChangeTable, comparisonTables } from '../../app/api/present/comparison-tables';
import { formatChange, summariseComparison } from '../../app/api/present/comparison-text';
import { formatCount } from '../../app/base/wording/quantities';
import { sanitizeLine } from '../../app/base/wording/sanitize';
import type { CheckedBudget } from './diff-budgets';
import { colours } from './output';

export function diffJson(comparison: Comparison, budgets: readonly CheckedBudget[]): object {
  const { before, after, sources, packages, overhead, reasons } = comparison;
  return {
    before,
    after,
    sources: sources.map(({ places, isGenerated, isNewlyRepeated, ...source }) => ({
      ...source,
      generated: isGenerated,
      newlyRepeated: isNewlyRepeated,
    })),
    packages: packages.map(({ isNewlyDuplicated, ...rest }) => ({
      ...rest,
      newlyDuplicated: isNewlyDuplicated,
    })),
    folders: comparedFolders(comparison).map(({ name, ...sizes }) => ({ path: name, ...sizes })),
    overhead,
    reasons,
    budgets,
  };
}

function tableLines({ title, rows }: ChangeTable, width: number): string[] {
  const numbers = (...cells: string[]): string =>
    cells.map((cell) => cell.padStart(width + 2)).join('');
  return [
    '',
    colours.bold(`${numbers('Before', 'After', 'Change')}  ${title}`),
    ...rows.map((row) => {
      const sizes = numbers(formatCount(row.before), formatCount(row.after), formatChange(row));
      const note = row.note && `  ${colours.gray(sanitizeLine(row.note))}`;
      return `${sizes}  ${sanitizeLine(row.name)}${note}`;
    }),
  ];
}

export function diffLines(
  comparison: Comparison,
  listsAll: boolean,
  budgets: readonly CheckedBudget[],
): string[] {
  const { before, after, reasons } = comparison;
  const width = Math.max(
    `+${formatCount(Math.max(before.bytes, after.bytes))}`.length,
    'Change'.length,
  );
  const summary = summariseComparison(comparison);
  const verdicts = budgets.map(({ passed, text }) =>
    (passed ? colours.green : colours.red)(sanitizeLine(text)),
  );
  return [
    colours.bold(sanitizeLine(`${before.name} → ${after.name}`)),
    ...reasons.map(({ text }) => colours.yellow(sanitizeLine(text))),
    ...(summary ? [summary] : []),
    ...comparisonTables(comparison, listsAll).flatMap((table) => tableLines(table, width)),
    ...(verdicts.length > 0 ? ['', ...verdicts] : []),
  ];
}
