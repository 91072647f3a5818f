import { useVirtualizer } from '@tanstack/react-virtual';
import { MessagesSquare, Package } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import type { CrashGroup } from '../../../app/api/groups';
import {
  countCrashes,
  describeBuilds,
  describeMessages,
} from '../../../app/api/present/group-text';
import { formatCount, plural } from '../../../app/base/wording/quantities';
import { focusUnlessBusy } from '../../design/focus';
import { indexAfterKey } from '../../design/list-keys';
import { Verdict } from '../../design/verdict';
import { selectGroup } from './group-log';
import { useLogStore } from './log-store';

const ROW_HEIGHT = 92;

interface RowProps {
  readonly group: CrashGroup;
  readonly top: number;
  /** Its count as a fraction of the largest group's. */
  readonly share: number;
}

function GroupRow({ group, top, share }: RowProps): ReactNode {
  const isSelected = useLogStore((state) => state.selectedGroup?.id === group.id);
  const { count, message, label, place, match, builds, messages } = group;
  return (
    <button
      type="button"
      className="group"
      style={{ top, height: ROW_HEIGHT }}
      role="option"
      aria-selected={isSelected}
      tabIndex={-1}
      id={`group-${group.id}`}
      onClick={() => selectGroup(group, true)}
    >
      <span className="group-count" title={countCrashes(count)}>
        {formatCount(count)}
        <span className="group-share" style={{ width: `${share * 100}%` }} />
      </span>
      <span className="group-head">
        <span className="frame-label clipped">{label || '(no place)'}</span>
        <Verdict match={match} />
      </span>
      <span className="group-message code" title={message}>
        {message || 'No message'}
      </span>
      <span className="group-foot quiet">
        <span className="code clipped" title={place}>
          {place.slice(place.lastIndexOf('/') + 1)}
        </span>
        <span className="spacer" />
        {messages.length > 1 && (
          <span className="group-builds" title={describeMessages(group).join('\n')}>
            <MessagesSquare /> {plural(messages.length, 'message')}
          </span>
        )}
        {builds.length > 0 && (
          <span className="group-builds" title={describeBuilds(group)}>
            <Package /> {plural(builds.length, 'build')}
          </span>
        )}
      </span>
    </button>
  );
}

/** The arrow keys show each group's place in the editors, and Enter opens it. */
export function GroupList({ groups }: { readonly groups: readonly CrashGroup[] }): ReactNode {
  const selected = useLogStore(({ selectedGroup: group }) =>
    groups.findIndex(({ id }) => id === group?.id),
  );
  const viewport = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: groups.length,
    getScrollElement: () => viewport.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });

  useEffect(() => {
    if (selected !== -1) list.scrollToIndex(selected);
  }, [list, selected]);

  useEffect(() => focusUnlessBusy(viewport.current), []);

  function onKeyDown(event: KeyboardEvent): void {
    const opens = event.key === 'Enter' || event.key === 'ArrowRight';
    const index = opens ? selected : indexAfterKey(event.key, selected, groups.length);
    if (index === undefined) return;
    event.preventDefault();
    if (groups[index]) selectGroup(groups[index], opens);
  }

  return (
    <div
      ref={viewport}
      className="scrolling groups"
      role="listbox"
      aria-label="Groups of crashes"
      aria-activedescendant={groups[selected] && `group-${groups[selected].id}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ position: 'relative', height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const group = groups[index];
          return (
            group && (
              <GroupRow
                key={group.id}
                group={group}
                top={start}
                share={group.count / (groups[0]?.count ?? 1)}
              />
            )
          );
        })}
      </div>
    </div>
  );
}
