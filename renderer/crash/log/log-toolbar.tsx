import type { KeyboardEvent, ReactNode } from 'react';
import type { CrashGroup, ReleaseCount } from '../../../app/api/groups';
import { formatCount } from '../../../app/base/wording/quantities';
import { SECTIONS, type Section } from './group-rows';
import { changeTable, useLogStore } from './log-store';

interface Props {
  /** The groups that pass the filter, in all sections. */
  readonly groups: readonly CrashGroup[];
  readonly releases: readonly ReleaseCount[];
  readonly onEnterTable: () => void;
}

export function LogToolbar({ groups, releases, onEnterTable }: Props): ReactNode {
  const table = useLogStore((state) => state.table);
  const sections = (Object.keys(SECTIONS) as Section[])
    .map((id) => ({ id, count: groups.filter(SECTIONS[id].includes).length }))
    .filter(({ id, count }) => count > 0 || id === 'app' || id === table.section);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') changeTable({ filter: '' });
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    onEnterTable();
  }

  return (
    <div className="bar log-toolbar">
      <fieldset className="tabs" aria-label="Which groups">
        {sections.map(({ id, count }) => (
          <button
            key={id}
            type="button"
            aria-pressed={id === table.section}
            data-state={id === table.section ? 'active' : undefined}
            onClick={() => changeTable({ section: id })}
          >
            {SECTIONS[id].title} <span className="quiet">{formatCount(count)}</span>
          </button>
        ))}
      </fieldset>
      <span className="spacer" />
      {releases.length > 1 && (
        <select
          className="field"
          aria-label="Release"
          value={table.release}
          onChange={({ target }) => changeTable({ release: target.value })}
        >
          <option value="">All releases</option>
          {releases.map(({ name }) => (
            <option key={name} value={name}>
              Seen in {name}
            </option>
          ))}
        </select>
      )}
      <input
        className="field log-filter"
        aria-label="Filter the groups"
        placeholder="Filter by function, file, message or ticket"
        spellCheck={false}
        value={table.filter}
        onChange={({ target }) => changeTable({ filter: target.value })}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
