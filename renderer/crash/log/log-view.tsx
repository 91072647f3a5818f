import { FilterX, GitCompareArrows, Hourglass, SearchX, Square, X } from 'lucide-react';
import { type ReactNode, useMemo, useRef } from 'react';
import { withKnownBug } from '../../../app/api/known-groups';
import { describeLog } from '../../../app/api/present/group-text';
import { isChord } from '../../core/commands/keys';
import { IS_MAC } from '../../core/commands/platform';
import { FullViewBar } from '../../core/full-view-bar';
import { useBugLookUp } from '../../core/known-bugs/known-bugs-store';
import { useLayoutStore } from '../../core/layout-store';
import { Button } from '../../design/button';
import { EmptyState } from '../../design/empty-state';
import { isDialogOpen } from '../../design/focus';
import { useWindowKeys } from '../../design/use-window-keys';
import { CrashActions } from '../crash-actions';
import { useCrashStore } from '../crash-store';
import { chooseBaseline, removeBaseline } from './baseline';
import { stopReading } from './group-log';
import { filterGroups, SECTIONS, sortGroups } from './group-rows';
import { GroupTable } from './group-table';
import { LogOverview } from './log-overview';
import { changeTable, type Log, useLogStore } from './log-store';
import { LogToolbar } from './log-toolbar';
import './log.css';

function BaselineButton(): ReactNode {
  const baseline = useLogStore((state) => state.baseline);
  if (!baseline)
    return (
      <Button
        icon={GitCompareArrows}
        label="Compare with an earlier log…"
        onClick={chooseBaseline}
      />
    );
  const { name, fraction } = baseline;
  return (
    <>
      <span className="quiet clipped">Compared with {name}</span>
      {fraction !== null && <progress aria-label="Reading the earlier log" value={fraction} />}
      <Button icon={X} label="Stop comparing" look="icon" onClick={removeBaseline} />
    </>
  );
}

function LogBar({ log: { summary, fraction, isReading } }: { readonly log: Log }): ReactNode {
  const name = useCrashStore((state) => state.submittedReport?.name);
  return (
    <FullViewBar title={name ?? 'Pasted log'}>
      <p className="clipped" role="status" aria-busy={isReading}>
        {describeLog(summary)}
        {!isReading && fraction < 1 && ` Stopped at ${Math.floor(fraction * 100)}% of the log.`}
      </p>
      {isReading && <progress aria-label="Reading the log" value={fraction} />}
      {isReading && <Button icon={Square} label="Stop" onClick={stopReading} />}
      <span className="spacer" />
      <BaselineButton />
    </FullViewBar>
  );
}

function NoRows({ log, matches }: { readonly log: Log; readonly matches: number }): ReactNode {
  if (log.isReading)
    return (
      <EmptyState
        icon={Hourglass}
        title="Reading the log…"
        text="Groups appear as they are found."
      />
    );
  const text =
    matches > 0
      ? 'There are some under another heading above.'
      : 'Try fewer words, or another release.';
  const section = log.summary.groups.some(SECTIONS.app.includes) ? 'app' : 'other';
  return (
    <EmptyState icon={SearchX} title="No group matches here" text={text}>
      <Button
        icon={FilterX}
        label="Clear the filters"
        onClick={() => changeTable({ filter: '', release: '', section })}
      />
    </EmptyState>
  );
}

function Groups({ log }: { readonly log: Log }): ReactNode {
  const { summary } = log;
  const table = useLogStore((state) => state.table);
  const lookUp = useBugLookUp();
  const known = useMemo(
    () => summary.groups.map((group) => withKnownBug(group, lookUp)),
    [summary, lookUp],
  );
  const matching = useMemo(() => filterGroups(known, table), [known, table]);
  const rows = useMemo(
    () => sortGroups(matching.filter(SECTIONS[table.section].includes), table),
    [matching, table],
  );

  const root = useRef<HTMLDivElement>(null);
  const focus = (selector: string): void =>
    root.current?.querySelector<HTMLElement>(selector)?.focus();
  useWindowKeys((event) => {
    const isFind = isChord(event, 'Mod+F', IS_MAC);
    if (!isFind || useLayoutStore.getState().fullView !== 'log' || isDialogOpen()) return;
    event.preventDefault();
    focus('.log-filter');
  });

  return (
    <>
      <div ref={root} className="log-groups">
        <LogToolbar
          groups={matching}
          releases={summary.releases}
          onEnterTable={() => focus('[role="grid"]')}
        />
        <GroupTable summary={summary} rows={rows} />
        {rows.length === 0 && <NoRows log={log} matches={matching.length} />}
      </div>
      <CrashActions rows={rows} />
    </>
  );
}

/** The table of a log's groups, which takes the whole window. */
export function LogView(): ReactNode {
  const log = useLogStore((state) => state.log);
  if (!log) return null;
  return (
    <>
      <LogBar log={log} />
      <LogOverview summary={log.summary} />
      <Groups log={log} />
    </>
  );
}
