import { useState } from 'react';
import type { Link } from '../../../app/api/views';
import { useStore } from '../../store';
import { selectedLink } from '../selected';

interface ChosenRow {
  readonly row: number;
  /** The selection that it led to. Undefined while that is on its way. */
  readonly link?: Link | null;
}

/**
 * The row that holds the selection, and the way to choose one. Rows can start at the same place,
 * so a chosen row stays current for as long as the selection that it made.
 */
export function useCurrentRow(
  holding: number,
  select: (row: number) => Promise<void> | undefined,
): [current: number | null, choose: (row: number) => void] {
  const link = useStore(selectedLink);
  const [choice, setChoice] = useState<ChosenRow | null>(null);
  async function choose(row: number): Promise<void> {
    const pending = { row };
    setChoice(pending);
    await select(row);
    const made = { row, link: selectedLink(useStore.getState()) };
    setChoice((latest) => (latest === pending ? made : latest));
  }
  if (choice && (choice.link === undefined || choice.link === link)) return [choice.row, choose];
  return [holding < 0 ? null : holding, choose];
}
