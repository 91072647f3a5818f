import { BadgeCheck, CircleCheck, CircleHelp, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Certainty, Confidence } from '../../app/api/report';

const ICONS: Record<Confidence, LucideIcon> = {
  proven: BadgeCheck,
  confirmed: CircleCheck,
  unconfirmed: CircleHelp,
  doubted: TriangleAlert,
};

/** How sure it is that a build is the one that crashed, as an icon and a word. */
export function ConfidenceBadge({ certainty }: { readonly certainty: Certainty }): ReactNode {
  const { level, why } = certainty;
  const Icon = ICONS[level];
  return (
    <span className={`confidence confidence-${level}`} title={why}>
      <Icon />
      {level}
    </span>
  );
}
