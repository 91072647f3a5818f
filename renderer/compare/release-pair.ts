import type { BeforeAfter } from '../../app/api/comparison';
import { compareReleases } from '../../app/api/release';

/** Oldest first where the names tell, and otherwise in the order given. */
export function inOrderOfAge(names: readonly string[]): string[] {
  return names.toSorted((a, b) => compareReleases(a, b) ?? 0);
}

/** The chosen releases while they are open, or else the latest two. */
export function pairToCompare(
  names: readonly string[],
  chosen: BeforeAfter<string> | null,
): BeforeAfter<string> | null {
  if (chosen && names.includes(chosen.before) && names.includes(chosen.after)) return chosen;
  const [before, after] = names.slice(-2);
  return before === undefined || after === undefined ? null : { before, after };
}
