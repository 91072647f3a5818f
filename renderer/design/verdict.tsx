import {
  CircleCheck,
  CircleDot,
  CircleMinus,
  CircleX,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Match } from '../../app/api/report';
import './verdict.css';

const VERDICTS: Record<Match, [LucideIcon, meaning: string]> = {
  exact: [CircleCheck, 'A mapping starts at this position.'],
  within: [CircleDot, 'This position is inside a mapping on its line, which is normal.'],
  approximate: [TriangleAlert, 'There is an answer, and a reason to doubt it.'],
  unmapped: [CircleMinus, 'The map has no source for this code.'],
  unresolved: [CircleX, 'No usable map was found.'],
};

/** Always an icon and a word, so that colour is never the only sign. */
export function Verdict({
  match,
  count,
}: {
  readonly match: Match;
  readonly count?: number;
}): ReactNode {
  const [Icon, meaning] = VERDICTS[match];
  return (
    <span className={`verdict verdict-${match}`} title={meaning}>
      <Icon />
      {count === undefined ? match : `${count} ${match}`}
    </span>
  );
}
