import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { stepsLeft, useProgressStore } from './progress-store';

interface ContentsItemProps {
  readonly mark: ReactNode;
  readonly title: string;
  readonly summary: string;
  readonly onOpen: () => void;
  /** A button at the end of the row. */
  readonly action?: ReactNode;
}

export function ContentsItem({
  mark,
  title,
  summary,
  onOpen,
  action,
}: ContentsItemProps): ReactNode {
  return (
    <li>
      <button type="button" className="learn-entry" onClick={onOpen}>
        <span className="learn-mark">{mark}</span>
        <span>
          <strong>{title}</strong> <span className="quiet">{summary}</span>
        </span>
      </button>
      {action}
    </li>
  );
}

interface LessonItemProps extends Omit<ContentsItemProps, 'onOpen'> {
  readonly id: string;
  readonly stepCount: number;
  /** Gets the first step that was not passed. */
  readonly onOpen: (index: number) => void;
}

/** A lesson's row, which shows the progress in it. */
export function LessonItem({ id, stepCount, onOpen, ...item }: LessonItemProps): ReactNode {
  const passed = useProgressStore((saved) => saved.passed);
  const left = stepsLeft(id, stepCount, passed);
  const done = stepCount - left.length;
  const isBegun = done > 0 && left.length > 0;
  const doneMark = <Check role="img" aria-label="Done:" className="learn-good" />;
  return (
    <ContentsItem
      {...item}
      mark={left.length > 0 ? item.mark : doneMark}
      summary={isBegun ? `${done} of ${stepCount} steps done` : item.summary}
      onOpen={() => onOpen(left[0] ?? 0)}
    />
  );
}
