import { copyCount } from '../../../app/api/present/size-text';
import type { SizeNode } from '../../../app/api/sizes';

export type SizeView = 'folders' | 'packages' | 'files' | 'duplicates';

export interface Sorting {
  readonly by: 'name' | 'bytes';
  readonly isAscending: boolean;
}

/** The nodes from the root down to the first that matches. Empty where none does. */
export function pathTo(node: SizeNode, matches: (node: SizeNode) => boolean): SizeNode[] {
  if (matches(node)) return [node];
  for (const child of node.children) {
    const path = pathTo(child, matches);
    if (path.length > 0) return [node, ...path];
  }
  return [];
}

/**
 * Whether the node is the file of the source `key`, or an intermediate file in that source's chain
 * of maps.
 */
export function isFileOf({ file }: SizeNode, key: string | undefined): boolean {
  return file?.keys.some((own) => own === key || key?.startsWith(`${own}/`)) ?? false;
}

/** Whether a node is named after a chunk. One with no map is a leaf. */
export function isChunk({ kind, children }: SizeNode): boolean {
  return kind === 'bundle' || (kind === 'no-map' && children.length === 0);
}

function collect({ children }: SizeNode, wanted: (node: SizeNode) => boolean): SizeNode[] {
  return children.flatMap((child) => (wanted(child) ? child : collect(child, wanted)));
}

const WANTED: Record<SizeView, (node: SizeNode) => boolean> = {
  folders: () => true,
  packages: ({ kind }) => kind === 'package',
  files: ({ children }) => children.length === 0,
  duplicates: (node) => copyCount(node) > 0,
};

export function countDuplicates(root: SizeNode): number {
  return collect(root, WANTED.duplicates).length;
}

export function nameIn(view: SizeView, node: SizeNode): string {
  return (view === 'files' && node.file?.path) || node.name;
}

export function rowsOf(node: SizeNode, view: SizeView, { by, isAscending }: Sorting): SizeNode[] {
  const collator = new Intl.Collator(undefined, { numeric: true });
  const compare = (a: SizeNode, b: SizeNode): number =>
    by === 'bytes' ? a.bytes - b.bytes : collator.compare(nameIn(view, a), nameIn(view, b));
  return collect(node, WANTED[view]).sort((a, b) => (isAscending ? compare(a, b) : compare(b, a)));
}
