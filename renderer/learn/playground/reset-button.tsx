import { RotateCcw, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from '../../design/button';
import type { PlaygroundMode } from '../learn-location';
import { useProgressStore } from '../progress-store';
import { editPlayground } from './playground-runner';

const useUndoStore = create<Partial<Record<PlaygroundMode, string>>>(() => ({}));

/** Restores the example's text, and keeps the user's text so that the reset can be undone. */
export function ResetButton({ field }: { readonly field: PlaygroundMode }): ReactNode {
  const typed = useProgressStore((saved) => saved[field]);
  const setAside = useUndoStore((texts) => texts[field]);
  const canUndo = typed === null && setAside !== undefined;
  const swap = (): void => {
    useUndoStore.setState({ [field]: typed ?? undefined });
    editPlayground({ [field]: canUndo ? setAside : null });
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
