import { ArrowLeft, ChevronLeft, ChevronRight, Table } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CrashGroup, Occurrence } from '../../../app/api/groups';
import { withKnownBug } from '../../../app/api/known-groups';
import { describeLog, describeMessages, groupFacts } from '../../../app/api/present/group-text';
import { formatTimeAndZone } from '../../../app/api/present/time-text';
import { formatCount } from '../../../app/base/wording/quantities';
import { shortcutOf } from '../../core/commands/command';
import { useBugLookUp } from '../../core/known-bugs/known-bugs-store';
import { Button } from '../../design/button';
import { EmptyState } from '../../design/empty-state';
import { isDialogOpen } from '../../design/focus';
import { useWindowKeys } from '../../design/use-window-keys';
import { NEXT_OCCURRENCE, PREVIOUS_OCCURRENCE } from './log-commands';
import { Facts } from './log-overview';
import { closeGroup, type Log, useLogStore } from './log-store';

/** What the Crash tab shows of a log while no group is open. */
export function LogPlaceholder({ log }: { readonly log: Log }): ReactNode {
  return (
    <EmptyState icon={Table} title="A log is open" text={describeLog(log.summary)}>
      <Button icon={Table} label="Show the groups" look="primary" onClick={closeGroup} />
    </EmptyState>
  );
}

interface Props {
  readonly group: CrashGroup;
  readonly occurrence: Occurrence;
}

function Stepper({ group: { keptCrashes }, occurrence: { index } }: Props): ReactNode {
  const steps = [
    [ChevronLeft, PREVIOUS_OCCURRENCE, index === 0],
    [ChevronRight, NEXT_OCCURRENCE, index === keptCrashes - 1],
  ] as const;
  return (
    <>
      <strong aria-live="polite">
        {formatCount(index + 1)} of {formatCount(keptCrashes)}
      </strong>
      {steps.map(([icon, command, isAtEnd]) => (
        <Button
          key={command.title}
          icon={icon}
          label={command.title}
          shortcut={shortcutOf(command)}
          look="icon"
          disabled={isAtEnd}
          onClick={command.run}
        />
      ))}
    </>
  );
}

function GroupDetails({ group, occurrence: { number, time } }: Props): ReactNode {
  const { count, keptCrashes } = group;
  const known = withKnownBug(group, useBugLookUp());
  return (
    <details className="group-details">
      <summary className="quiet">
        Crash {formatCount(number)} in the log{time && `, ${formatTimeAndZone(time)}`}
        {keptCrashes < count &&
          `. Only ${formatCount(keptCrashes)} of the group's ${formatCount(count)} can be opened.`}
      </summary>
      <Facts facts={[['Crashes', formatCount(count)], ...groupFacts(known)]} />
      {describeMessages(group).map((line) => (
        <p key={line} className="code quiet clipped" title={line}>
          {line}
        </p>
      ))}
    </details>
  );
}

/** The header above one of a group's crashes. */
export function GroupHead(): ReactNode {
  const opened = useLogStore((state) => state.opened);
  const group = useLogStore(({ log }) =>
    log?.summary.groups.find(({ id }) => id === opened?.group),
  );
  useWindowKeys(({ key, target }) => {
    // A crash with no frames has nothing to take the focus from the hidden table.
    const isHere =
      target instanceof Element && target.matches('body, [inert] *, .crash-tab-body :not(select)');
    if (key === 'Escape' && opened && isHere && !isDialogOpen()) closeGroup();
  });
  if (!opened) return null;
  return (
    <section className="group-head" aria-label="Group">
      <div className="group-steps">
        <Button icon={ArrowLeft} label="All groups" shortcut="Esc" onClick={closeGroup} />
        <span className="spacer" />
        {group && <Stepper group={group} occurrence={opened.occurrence} />}
      </div>
      {group && <GroupDetails group={group} occurrence={opened.occurrence} />}
    </section>
  );
}
