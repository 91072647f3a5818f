import { FileWarning, FilterX, Gauge, Hourglass, SearchX, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { describeProfile, functionLocation } from '../../app/api/present/profile-text';
import type { ProfileFunction, ProfileSummary } from '../../app/api/profile';
import { isChord } from '../core/commands/keys';
import { IS_MAC } from '../core/commands/platform';
import { FullViewBar } from '../core/full-view-bar';
import { useLayoutStore } from '../core/layout-store';
import { Button } from '../design/button';
import { EmptyState } from '../design/empty-state';
import { isDialogOpen } from '../design/focus';
import { useWindowKeys } from '../design/use-window-keys';
import { FunctionTable } from './function-table';
import { closeProfile, OPEN_PROFILE } from './open-profile';
import { type TableOptions, useProfileStore } from './profile-store';
import { ScriptList } from './script-list';
import './profile.css';

function listRows(
  functions: readonly ProfileFunction[],
  { filter, sortKey, hidesLibraries }: TableOptions,
): ProfileFunction[] {
  const words = filter.toLowerCase().split(/\s+/);
  const matches = (row: ProfileFunction): boolean => {
    const text = `${row.label} ${functionLocation(row).path ?? ''}`.toLowerCase();
    return words.every((word) => text.includes(word));
  };
  return functions
    .filter((row) => !(hidesLibraries && row.isLibrary) && matches(row))
    .sort((a, b) => b[sortKey] - a[sortKey]);
}

function NoRows({ isEmpty }: { readonly isEmpty: boolean }): ReactNode {
  if (isEmpty) {
    const text = 'Nothing ran while it was recorded. Record it again, for longer.';
    return <EmptyState icon={SearchX} title="The profile has no functions" text={text} />;
  }
  return (
    <EmptyState icon={SearchX} title="No function matches" text="Try fewer words.">
      <Button
        icon={FilterX}
        label="Clear the filters"
        onClick={() => useProfileStore.setState({ filter: '', hidesLibraries: false })}
      />
    </EmptyState>
  );
}

function Functions({ summary }: { readonly summary: ProfileSummary }): ReactNode {
  const { filter, sortKey, hidesLibraries } = useProfileStore();
  const rows = useMemo(
    () => listRows(summary.functions, { filter, sortKey, hidesLibraries }),
    [summary, filter, sortKey, hidesLibraries],
  );
  const root = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const focusTable = (): void => root.current?.querySelector<HTMLElement>('[role="grid"]')?.focus();
  // The table arrives after the view was shown.
  useEffect(focusTable, []);
  useWindowKeys((event) => {
    const isShown = useLayoutStore.getState().fullView === 'profile' && !isDialogOpen();
    if (!isShown || !isChord(event, 'Mod+F', IS_MAC)) return;
    event.preventDefault();
    field.current?.focus();
  });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') useProfileStore.setState({ filter: '' });
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    focusTable();
  }

  return (
    <div ref={root} className="profile-functions">
      <div className="bar profile-toolbar">
        <input
          ref={field}
          className="field"
          aria-label="Filter the functions"
          placeholder="Filter by function or file"
          spellCheck={false}
          value={filter}
          onChange={({ target }) => useProfileStore.setState({ filter: target.value })}
          onKeyDown={onKeyDown}
        />
        <label>
          <input
            type="checkbox"
            checked={hidesLibraries}
            onChange={({ target }) => useProfileStore.setState({ hidesLibraries: target.checked })}
          />
          Hide libraries and the engine
        </label>
        <span className="spacer" />
        <span className="quiet clipped">{summary.warnings.map(({ text }) => text).join(' ')}</span>
      </div>
      <FunctionTable summary={summary} rows={rows} />
      {rows.length === 0 && <NoRows isEmpty={summary.functions.length === 0} />}
    </div>
  );
}

function ProfileBody(): ReactNode {
  const summary = useProfileStore((state) => state.summary);
  if (!summary) {
    const text = 'A large one takes a few seconds.';
    return <EmptyState icon={Hourglass} title="Reading the profile…" text={text} />;
  }
  if (!summary.ok)
    return (
      <EmptyState icon={FileWarning} title="No profile to show" text={summary.error.text}>
        <Button icon={Gauge} label="Open a profile…" onClick={OPEN_PROFILE.run} />
      </EmptyState>
    );
  const { scripts } = summary.value;
  return (
    <>
      {scripts.length > 0 && <ScriptList scripts={scripts} />}
      <Functions summary={summary.value} />
    </>
  );
}

/** The hot functions of a profile, which take the whole window. */
export function ProfileView(): ReactNode {
  const file = useProfileStore((state) => state.file);
  const summary = useProfileStore((state) => state.summary);
  if (!file) return null;
  return (
    <>
      <FullViewBar title={file.name}>
        <p className="clipped" role="status" aria-busy={!summary}>
          {summary?.ok && describeProfile(summary.value)}
        </p>
        <span className="spacer" />
        <Button icon={X} label="Close the profile" look="icon" onClick={closeProfile} />
      </FullViewBar>
      <ProfileBody />
    </>
  );
}
