import { RotateCcw, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from '../../design/button';
import type { PlaygroundMode } from '../learn-location';
import { useProgressStore } from '../progress-store';
import { useShownFile } from './playground-fields';
import { editPlayground } from './playground-runner';

/** Keyed by the mode, and for a shared playground also by the text that it started with. */
const useUndoStore = create<Partial<Record<string, string>>>(() => ({}));

/** Restores the example's text, and keeps the user's text so that the reset can be undone. */
export function ResetButton({ field }: { readonly field: PlaygroundMode }): ReactNode {
  const file = useShownFile(field);
  const own = useProgressStore((saved) => saved[field]);
  const typed = file ? file.fields[field] : own;
  const key = file ? `${field} ${file.initialText}` : field;
  const setAside = useUndoStore((texts) => texts[key]);
  const canUndo = typed === null && setAside !== undefined;
  const swap = (): void => {
    useUndoStore.setState({ [key]: typed ?? undefined });
    editPlayground(field, { [field]: canUndo ? setAside : null });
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
