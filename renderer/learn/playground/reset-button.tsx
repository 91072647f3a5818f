import { RotateCcw, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from '../../design/button';
import type { PlaygroundMode } from '../learn-location';
import { useSaved } from '../saved';
import { change } from './playground-runner';

const useSetAside = create<Partial<Record<PlaygroundMode, string>>>(() => ({}));

/** Goes back to the example, and keeps the person's text for one undo. */
export function ResetButton({ field }: { readonly field: PlaygroundMode }): ReactNode {
  const typed = useSaved((saved) => saved[field]);
  const setAside = useSetAside((texts) => texts[field]);
  const canUndo = typed === null && setAside !== undefined;
  const swap = (): void => {
    useSetAside.setState({ [field]: typed ?? undefined });
    change({ [field]: canUndo ? setAside : null });
  };
  return (
    <div className="learn-row">
      <Button
        icon={canUndo ? Undo2 : RotateCcw}
        label={canUndo ? 'Undo reset' : 'Reset'}
        disabled={typed === null && !canUndo}
        onClick={swap}
      />
    </div>
  );
}
