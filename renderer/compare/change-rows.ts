import { differs } from '../../app/api/comparison';
import type { ComparisonNode } from '../../app/api/comparison-tree';
import type { TreeRow } from '../design/tree-keys';

export interface ChangeRow extends TreeRow {
  readonly node: ComparisonNode;
}

export interface RowOptions {
  readonly filter: string;
  readonly showsUnchanged: boolean;
  /** The rows that the user expanded or collapsed. */
  readonly toggled: ReadonlySet<string>;
}

function isExpandedAtFirst(node: ComparisonNode): boolean {
  const isPackage = node.id.startsWith('package:');
  return !isPackage && node.id !== 'group:generated' && node.id !== 'group:overhead';
}

/** The visible rows of the tree. A folder is listed if anything in it is. */
export function changeRows(nodes: readonly ComparisonNode[], options: RowOptions): ChangeRow[] {
  const { showsUnchanged, toggled } = options;
  const filter = options.filter.trim().toLowerCase();

  function rowsOf(node: ComparisonNode, level: number, isInChangedPackage: boolean): ChangeRow[] {
    const { id, name, source, children } = node;
    const row = { id, name, level, node };
    if (children.length === 0) {
      const isWanted =
        showsUnchanged || isInChangedPackage || differs(source ?? node) || source?.isNewlyRepeated;
      return isWanted && (source?.path ?? name).toLowerCase().includes(filter) ? [row] : [];
    }
    const rowsBelow = (listsAll: boolean): ChangeRow[] =>
      children.flatMap((child) => rowsOf(child, level + 1, listsAll));
    let below = rowsBelow(isInChangedPackage);
    // A new version of a package may have left all its bundled files as they were.
    if (below.length === 0 && node.package && differs(node.package)) below = rowsBelow(true);
    if (below.length === 0) return [];
    const isExpanded = (filter !== '' || isExpandedAtFirst(node)) !== toggled.has(id);
    return [{ ...row, isExpanded }, ...(isExpanded ? below : [])];
  }
  return nodes.flatMap((node) => rowsOf(node, 1, false));
}
