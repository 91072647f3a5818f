import { ArrowLeft, Package, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Group } from '../../../app/api/groups';
import { countCrashes, describeLog, describeMessages } from '../../../app/api/present/group-text';
import { formatCount } from '../../../app/base/wording/quantities';
import { Button } from '../../design/button';
import { useStore } from '../../store';
import { GroupList } from './group-list';
import type { Log } from './log-slice';
import './log.css';

export function LogView({
  log: { summary, fraction, isReading },
}: {
  readonly log: Log;
}): ReactNode {
  const name = useStore((store) => store.submittedReport?.name);
  const stop = useStore((store) => store.stopReading);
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
            <Button icon={Square} label="Stop" onClick={stop} />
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

/** Stands above the frames of a group's example. */
export function GroupHead({ group }: { readonly group: Group }): ReactNode {
  const close = useStore((store) => store.closeGroup);
  return (
    <div className="log-head">
      <div className="log-progress">
        <Button icon={ArrowLeft} label="All groups" onClick={close} />
        <span className="spacer" />
        <strong>{countCrashes(group.count)}</strong>
      </div>
      {describeMessages(group).map((line) => (
        <p key={line} className="code quiet clipped" title={line}>
          {line}
        </p>
      ))}
      {group.builds.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which takes the focus to do by key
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
