import { ChevronDown, ChevronRight, CircleCheck, CircleX, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatProblemCounts } from '../../app/api/present/problem-text';
import type { Occurrence, Problem } from '../../app/api/problems';
import type { Result } from '../../app/base/failure';
import { formatGenerated } from '../../app/base/position';
import { formatCount } from '../../app/base/wording/quantities';
import { showInspector } from '../core/layout-store';
import { selectGenerated } from '../core/selection/select';
import { useSelectionStore } from '../core/selection/selection-store';
import { NoReply, Note } from './note';
import { selectedLink } from './selected';

interface RowProps {
  readonly build: string;
  readonly occurrence: Occurrence;
}

/**
 * Selects where a problem occurs. A problem in a field of the map has no position, so it opens the
 * Map tab.
 */
function OccurrenceLink({ build, occurrence: { text, position } }: RowProps): ReactNode {
  const addressing = useSelectionStore((state) => selectedLink(state)?.addressing);
  const jump = (): unknown => (position ? selectGenerated(build, position) : showInspector('map'));
  return (
    <button type="button" className="problem-jump" disabled={!addressing} onClick={jump}>
      <span>{text}</span>
      {position && (
        <span className="code quiet">{formatGenerated(position, addressing ?? 'lines')}</span>
      )}
    </button>
  );
}

function ProblemGroup({
  build,
  problem,
}: {
  readonly build: string;
  readonly problem: Problem;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [first, ...others] = problem.occurrences;
  const unlisted = problem.count - problem.occurrences.length;
  return (
    <li className="problem">
      <span className={`problem-severity problem-${problem.severity}`}>
        {problem.severity === 'error' ? <CircleX /> : <TriangleAlert />}
        {problem.severity}
      </span>
      <div>
        {first && <OccurrenceLink build={build} occurrence={first} />}
        {others.length > 0 && (
          <button
            type="button"
            className="problem-more"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            {isOpen ? <ChevronDown /> : <ChevronRight />}
            {formatCount(problem.count - 1)} more like it
          </button>
        )}
        {isOpen &&
          others.map((occurrence) => (
            <OccurrenceLink key={occurrence.text} build={build} occurrence={occurrence} />
          ))}
        {isOpen && unlisted > 0 && <Note>{formatCount(unlisted)} more are not listed.</Note>}
      </div>
    </li>
  );
}

interface Props {
  readonly build: string;
  readonly problems: Result<readonly Problem[] | null> | null;
}

export function ProblemsTab({ build, problems }: Props): ReactNode {
  if (!problems?.ok || !problems.value)
    return <NoReply reply={problems} waiting="Checking every mapping…" />;
  if (problems.value.length === 0) {
    return (
      <Note>
        <CircleCheck /> No problems. The map is valid, and nothing in it disagrees with the open
        files.
      </Note>
    );
  }
  return (
    <ul aria-label="Problems">
      {problems.value.map((problem) => (
        <ProblemGroup key={problem.code} build={build} problem={problem} />
      ))}
    </ul>
  );
}

export function ProblemsBadge({ problems }: Pick<Props, 'problems'>): ReactNode {
  const found = problems?.ok ? problems.value : null;
  if (!found?.[0]) return null;
  return (
    <span className={`problem-count problem-${found[0].severity}`}>
      {formatProblemCounts(found)}
    </span>
  );
}
