/** One visible row of a tree. A row's children follow it, one level deeper. */
export interface TreeRow {
  readonly id: string;
  /** From 1. */
  readonly level: number;
  /** The text that type-ahead matches. */
  readonly name: string;
  /** Absent for a row that cannot have children. */
  readonly isExpanded?: boolean;
}

export type TreeAction = { readonly moveTo: number } | { readonly expand: boolean };

interface SiblingPosition {
  /** From 1. */
  readonly position: number;
  /** One object that all siblings share, so that its size is final once every row is counted. */
  readonly siblings: { size: number };
}

const PAGE_ROWS = 15;

function parentOf(rows: readonly TreeRow[], at: number): number {
  const level = rows[at]?.level ?? 0;
  return rows.findLastIndex((row, index) => index < at && row.level < level);
}

/** What a key does on the row at `at`, by the ARIA tree pattern. */
export function actionOfKey(rows: readonly TreeRow[], at: number, key: string): TreeAction | null {
  const row = rows[at];
  if (key === 'ArrowRight' && row) {
    if (row.isExpanded === false) return { expand: true };
    return { moveTo: (rows[at + 1]?.level ?? 0) > row.level ? at + 1 : at };
  }
  if (key === 'ArrowLeft' && row) {
    if (row.isExpanded) return { expand: false };
    const parent = parentOf(rows, at);
    return { moveTo: parent === -1 ? at : parent };
  }
  const moves: Readonly<Record<string, number>> = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    PageDown: at + PAGE_ROWS,
    PageUp: at - PAGE_ROWS,
    Home: 0,
    End: rows.length - 1,
  };
  const target = moves[key];
  return target === undefined ? null : { moveTo: Math.min(Math.max(target, 0), rows.length - 1) };
}

/** The next row whose name starts with what was typed, or -1. */
export function findTyped(rows: readonly TreeRow[], at: number, typed: string): number {
  const start = typed.length === 1 ? at + 1 : at;
  const matches = ({ name }: TreeRow): boolean =>
    name.toLowerCase().startsWith(typed.toLowerCase());
  const later = rows.findIndex((row, index) => index >= start && matches(row));
  return later === -1 ? rows.findIndex(matches) : later;
}

/** Each row's position among its siblings. A screen reader cannot count them in a virtual list. */
export function siblingPositions(rows: readonly TreeRow[]): SiblingPosition[] {
  const groups: { size: number }[] = [];
  return rows.map(({ level }) => {
    groups.length = level;
    const group = groups[level - 1] ?? { size: 0 };
    groups[level - 1] = group;
    return { position: ++group.size, siblings: group };
  });
}
