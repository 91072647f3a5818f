import { Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { type CrashGroup, isAppCode, type LogSummary, type LogTime } from '../../../app/api/groups';
import {
  describeMessages,
  describeNew,
  describeOrigin,
  describeReleases,
} from '../../../app/api/present/group-text';
import { formatTime, formatTimeAndZone } from '../../../app/api/present/time-text';
import { isMismatch, plainVerdictOf } from '../../../app/api/present/verdict-text';
import { plural } from '../../../app/base/wording/quantities';
import { BugStateLabel } from '../../core/known-bugs/bug-state';
import { Verdict } from '../../design/verdict';
import { titleOf } from './group-rows';

interface Props {
  readonly group: CrashGroup;
}

export function BugCell({ group, log }: Props & { readonly log: LogSummary }): ReactNode {
  const { message, messages, place, match, reasons, explanation } = group;
  const verdict = plainVerdictOf(group);
  const isOwn = isAppCode(group);
  const origin = describeOrigin(group, log);
  const others = messages.length - 1;
  return (
    <div className="cell-lines">
      <div>
        <strong className="clipped">{titleOf(group)}</strong>
        {isOwn && !isMismatch(verdict) && (
          <span className="code quiet clipped" title={place}>
            {place}
          </span>
        )}
        {origin && (
          <span className="quiet clipped" title={origin}>
            {origin}
          </span>
        )}
        {isOwn && verdict !== 'found' && <Verdict match={match} reasons={reasons} />}
      </div>
      <div>
        <span className="code clipped" title={message}>
          {(isOwn && explanation?.text) || message || 'No message'}
        </span>
        {others > 0 && (
          <span className="quiet" title={describeMessages(group).join('\n')}>
            and {plural(others, 'other message')}
          </span>
        )}
      </div>
    </div>
  );
}

export function NewLabel({ group }: Props): ReactNode {
  const text = describeNew(group);
  if (text === '') return null;
  return (
    <span className="group-new" title={text}>
      <Sparkles />
      <span className="clipped">{text}</span>
    </span>
  );
}

export function StatusCell({ group }: Props): ReactNode {
  const { known } = group;
  return (
    <div className="cell-lines">
      <NewLabel group={group} />
      {known && (
        <div>
          <BugStateLabel known={known} />
          <span className="clipped" title={known.ticket}>
            {known.ticket}
          </span>
        </div>
      )}
    </div>
  );
}

export function ReleasesCell({ group }: Props): ReactNode {
  const [first, ...others] = group.releases.map(({ name }) => name);
  if (first === undefined) return <span className="quiet">Not known</span>;
  return (
    <div className="cell-lines" title={describeReleases(group)}>
      <span className="clipped">{first}</span>
      {others.length > 0 && (
        <span className="clipped">{others.length > 1 ? `and ${others.length} more` : others}</span>
      )}
    </div>
  );
}

/** The date, if there is one, above the time of day. */
export function TimeCell({ time }: { readonly time: LogTime }): ReactNode {
  const parts = formatTime(time).split(' ');
  const clock = parts.pop();
  return (
    <div className="cell-lines" title={formatTimeAndZone(time)}>
      {parts.length > 0 && <span>{parts.join(' ')}</span>}
      <span className={parts.length > 0 ? 'quiet' : undefined}>{clock}</span>
    </div>
  );
}
