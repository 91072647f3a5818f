import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { type CrashSummary, capitalised } from '../../app/api/present/crash-summary';
import { selectFrame } from '../core/selection/select-answer';
import { ConfidenceBadge } from '../design/confidence-badge';
import { VERDICT_ICONS } from '../design/verdict';

interface Props {
  readonly summary: CrashSummary;
  /** `Crash 2 of 3`, where a report has several. */
  readonly counter: string | null;
}

/** What crashed, in which release, and how sure that is. */
export function CrashAnswer({ summary, counter }: Props): ReactNode {
  const { status, tone, headline, place, frame, release, details } = summary;
  const Icon = status === 'not-app-code' ? Info : VERDICT_ICONS[status];
  // The details already say that this is not the release.
  const showsRelease = release && status !== 'wrong-release';
  return (
    <div className={`crash-answer tone-${tone}`} role="status">
      {counter && <p className="quiet">{counter}</p>}
      <h2>
        <Icon />
        <span>{headline}</span>
      </h2>
      {place && frame && (
        <button type="button" className="answer-place" onClick={() => selectFrame(frame)}>
          {place}
        </button>
      )}
      {details.map((text) => (
        <p key={text}>{text}</p>
      ))}
      {showsRelease && (
        <p className="answer-release">
          <span>{capitalised(release.label)}</span>{' '}
          <ConfidenceBadge words={release.words} tone={release.tone} />
        </p>
      )}
      {showsRelease && release.why && <p className="quiet">{release.why}</p>}
    </div>
  );
}
