import type { SizeNode } from '../sizes';

export function formatShare(bytes: number, total: number): string {
  const percent = total === 0 ? 0 : (100 * bytes) / total;
  return percent > 0 && percent < 0.1 ? '<0.1%' : `${percent.toFixed(1)}%`;
}

/** How many times a package was bundled. 0 for anything but a package that has copies. */
export function copyCount({ children }: SizeNode): number {
  return children[0]?.kind === 'copy' ? children.length : 0;
}

/** Null if any of the sizes is not known. */
export function sumOrNull(sizes: ReadonlyArray<number | null>): number | null {
  return sizes.every((size) => size !== null) ? sizes.reduce((a, b) => a + b, 0) : null;
}

/** Puts `≈` before the formatted size of a node, if that size is an estimate. */
export function markEstimate({ isEstimate }: SizeNode, size: string): string {
  return isEstimate ? `≈${size}` : size;
}
