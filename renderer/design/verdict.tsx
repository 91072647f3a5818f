import {
  CircleCheck,
  CircleHelp,
  CircleMinus,
  CircleX,
  EqualApproximately,
  type LucideIcon,
  OctagonX,
  Puzzle,
  TriangleAlert,
} from 'lucide-react';
import type { ReactNode } from 'react';
import {
  type PlainVerdict,
  plainVerdictOf,
  VERDICT_TEXTS,
} from '../../app/api/present/verdict-text';
import type { Match } from '../../app/api/report';
import type { Reason } from '../../app/base/failure';
import './verdict.css';

export const VERDICT_ICONS: Record<PlainVerdict, LucideIcon> = {
  found: CircleCheck,
  'line-may-be-off': EqualApproximately,
  guess: CircleHelp,
  'release-unsure': TriangleAlert,
  'wrong-release': OctagonX,
  'wrong-map': OctagonX,
  'built-in': CircleMinus,
  extension: Puzzle,
  'no-source': CircleMinus,
  'not-found': CircleX,
};

interface Props {
  readonly match: Match;
  /** They tell an answer from the wrong release from one that is a line off. */
  readonly reasons?: readonly Reason[];
}

/** Always an icon and words, so that colour is never the only sign. */
export function Verdict({ match, reasons = [] }: Props): ReactNode {
  const verdict = plainVerdictOf({ match, reasons });
  const { words, meaning, tone } = VERDICT_TEXTS[verdict];
  const Icon = VERDICT_ICONS[verdict];
  return (
    <span className={`verdict tone-${tone}`} title={meaning}>
      <Icon />
      {words}
    </span>
  );
}
