import { escapeMarkdown, inlineCode } from '../../base/wording/markdown';
import { formatCount } from '../../base/wording/quantities';
import type { Comparison } from '../comparison';
import { type ChangeRow, type ChangeTable, comparisonTables } from './comparison-tables';
import { formatChange, summariseComparison } from './comparison-text';

export interface BudgetVerdict {
  readonly passed: boolean;
  readonly text: string;
}

/** A `|` ends a table's cell even inside a code span, so a path that has one is escaped instead. */
function nameCell({ name, isPath }: ChangeRow): string {
  return isPath && !name.includes('|') ? inlineCode(name) : escapeMarkdown(name);
}

function tableOf({ title, rows }: ChangeTable): string {
  const lines = [
    [title, 'Before', 'After', 'Change', ''],
    [':--', '--:', '--:', '--:', ':--'],
    ...rows.map((row) => [
      nameCell(row),
      formatCount(row.before),
      formatCount(row.after),
      formatChange(row),
      escapeMarkdown(row.note),
    ]),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** For a comment on a pull request. */
export function comparisonMarkdown(
  comparison: Comparison,
  listsAll = false,
  budgets: readonly BudgetVerdict[] = [],
): string {
  const { before, after, reasons } = comparison;
  return [
    `### Bundle changes from ${inlineCode(before.name)} to ${inlineCode(after.name)}`,
    ...budgets.map(({ passed, text }) =>
      passed ? escapeMarkdown(text) : `**${escapeMarkdown(text)}**`,
    ),
    ...reasons.map(({ text }) => `> **Warning.** ${escapeMarkdown(text)}`),
    summariseComparison(comparison),
    ...comparisonTables(comparison, listsAll).map(tableOf),
  ]
    .filter(Boolean)
    .join('\n\n');
}
