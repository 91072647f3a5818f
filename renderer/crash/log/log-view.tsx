import { ArrowLeft, Package, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CrashGroup } from '../../../app/api/groups';
import { countCrashes, describeLog, describeMessages } from '../../../app/api/present/group-text';
import { formatCount } from '../../../app/base/wording/quantities';
import { Button } from '../../design/button';
import { useCrashStore } from '../crash-store';
import { GroupList } from './group-list';
import { stopReading } from './group-log';
import { closeGroup, type Log } from './log-store';
import './log.css';

export function LogView({
  log: { summary, fraction, isReading },
}: {
  readonly log: Log;
}): ReactNode {
  const name = useCrashStore((state) => state.submittedReport?.name);
  return (
    <>
      <div className="log-head">
        {name && <p className="log-name clipped">{name}</p>}
        <p role="status" aria-busy={isReading}>
          {describeLog(summary)}
          {!isReading && fraction < 1 && ` Stopped at ${Math.floor(fraction * 100)}% of the log.`}
        </p>
        {isReading && (
          <div className="log-progress">
            <progress aria-label="Reading the log" value={fraction} />
            <Button icon={Square} label="Stop" onClick={stopReading} />
          </div>
        )}
      </div>
      {summary.groups.length > 0 ? (
        <GroupList groups={summary.groups} />
      ) : (
        <div className="spacer" />
      )}
    </>
  );
}

/** The header above the frames of a group's example. */
export function GroupHead({ group }: { readonly group: CrashGroup }): ReactNode {
  return (
    <div className="log-head">
      <div className="log-progress">
        <Button icon={ArrowLeft} label="All groups" onClick={closeGroup} />
        <span className="spacer" />
        <strong>{countCrashes(group.count)}</strong>
      </div>
      {describeMessages(group).map((line) => (
        <p key={line} className="code quiet clipped" title={line}>
          {line}
        </p>
      ))}
      {group.builds.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it must be focusable to scroll by keyboard
        <ul className="group-seen" aria-label="Seen in" tabIndex={0}>
          {group.builds.map(({ name, debugId, count }) => (
            <li key={name} title={debugId ?? undefined}>
              <Package />
              <span className="clipped">{name}</span>
              <span className="spacer" />
              {formatCount(count)}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
