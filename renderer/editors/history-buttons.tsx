import { ArrowLeft, ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../core/commands/command-button';
import { BACK, FORWARD } from '../core/commands/commands';
import './history-buttons.css';

export function HistoryButtons(): ReactNode {
  return (
    <div className="history-buttons">
      <CommandButton icon={ArrowLeft} command={BACK} />
      <CommandButton icon={ArrowRight} command={FORWARD} />
    </div>
  );
}
