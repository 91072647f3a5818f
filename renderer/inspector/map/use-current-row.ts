import { useState } from 'react';
import type { Link } from '../../../app/api/views';
import { useSelectionStore } from '../../core/selection/selection-store';
import { selectedLink } from '../selected';

interface ChosenRow {
  readonly row: number;
  /** The link that choosing it selected. Undefined while that is loading. */
  readonly link?: Link | null;
}

/**
 * Returns the current row, and a function that chooses one. Several rows can start at one position,
 * so a chosen row stays current until the selection changes.
 */
export function useCurrentRow(
  holding: number,
  select: (row: number) => Promise<void> | undefined,
): [current: number | null, choose: (row: number) => void] {
  const link = useSelectionStore(selectedLink);
  const [choice, setChoice] = useState<ChosenRow | null>(null);
  async function choose(row: number): Promise<void> {
    const pending = { row };
    setChoice(pending);
    await select(row);
    const made = { row, link: selectedLink(useSelectionStore.getState()) };
    setChoice((latest) => (latest === pending ? made : latest));
  }
  if (choice && (choice.link === undefined || choice.link === link)) return [choice.row, choose];
  return [holding < 0 ? null : holding, choose];
}
