import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSwitchNote } from '../core/workspace/switch-release';

/** After a switch of release, says so if the code on screen is not the code that was there before. */
export function SwitchNote(): ReactNode {
  const note = useSwitchNote();
  if (note === null) return null;
  return (
    <p className="switch-note" role="status">
      <Info />
      {note}
    </p>
  );
}
