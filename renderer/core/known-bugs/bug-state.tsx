import { BellOff, Bug, CircleCheck, type LucideIcon, Repeat, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BugState, KnownBug } from '../../../app/api/known-bugs';
import './known-bugs.css';

export const BUG_STATE_LOOKS: Record<BugState | 'back' | 'seen', [LucideIcon, word: string]> = {
  open: [Bug, 'Open'],
  fixed: [CircleCheck, 'Fixed'],
  ignored: [BellOff, 'Ignored'],
  back: [RotateCcw, 'Back again'],
  seen: [Repeat, 'Seen before'],
};

function lookOf({ isRegression, state, seen, sentences }: KnownBug): keyof typeof BUG_STATE_LOOKS {
  if (isRegression) return 'back';
  // The only sentence is that of the sightings, so nobody has given the bug a state.
  return seen && sentences.length === 1 ? 'seen' : state;
}

/** A known bug's state, as an icon and a word. */
export function BugStateLabel({ known }: { readonly known: KnownBug }): ReactNode {
  const look = lookOf(known);
  const [Icon, word] = BUG_STATE_LOOKS[look];
  return (
    <span className={`bug-state bug-state-${look}`} title={known.sentences.join('\n')}>
      <Icon />
      {word}
    </span>
  );
}
