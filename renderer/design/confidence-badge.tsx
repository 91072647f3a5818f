import { CircleCheck, CircleHelp, type LucideIcon, OctagonX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConfidenceText } from '../../app/api/present/confidence-text';
import type { Tone } from '../../app/api/present/verdict-text';
import './verdict.css';

const ICONS: Record<Tone, LucideIcon> = {
  good: CircleCheck,
  neutral: CircleHelp,
  caution: TriangleAlert,
  bad: OctagonX,
};

/** How sure it is that a build is the one that ran, as an icon and words. */
export function ConfidenceBadge({ words, tone }: ConfidenceText): ReactNode {
  const Icon = ICONS[tone];
  return (
    <span className={`verdict confidence tone-${tone}`}>
      <Icon />
      {words}
    </span>
  );
}
