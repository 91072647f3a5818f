import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CrashGroup, LogSummary } from '../../../app/api/groups';
import { firstOf, lastOf } from '../../../app/api/present/time-text';
import { formatCount } from '../../../app/base/wording/quantities';
import { type Column, RowGrid } from '../../design/grid/row-grid';
import { BugCell, ReleasesCell, StatusCell, TimeCell } from './group-cells';
import { openGroup } from './group-log';
import { type SortKey, sortedBy, type TableOptions } from './group-rows';
import { changeTable, useLogStore } from './log-store';
import { TimeChart } from './time-chart';

const ROW_HEIGHT = 48;

interface GroupColumn extends Pick<Column, 'width' | 'className'> {
  readonly title: string;
  readonly sortKey?: SortKey;
  /** The part of the summary without which the column would be empty. */
  readonly needs?: 'timeline' | 'baseline';
  readonly cellOf: (group: CrashGroup, log: LogSummary) => ReactNode;
}

const COLUMNS: readonly GroupColumn[] = [
  {
    title: 'Crashes',
    sortKey: 'count',
    width: '64px',
    className: 'numeric',
    cellOf: ({ count }) => <strong>{formatCount(count)}</strong>,
  },
  {
    title: 'Earlier',
    sortKey: 'baseline',
    needs: 'baseline',
    width: '56px',
    className: 'numeric quiet',
    cellOf: ({ baselineCount }) =>
      baselineCount === null ? 'Unknown' : formatCount(baselineCount),
  },
  {
    title: 'Bug',
    sortKey: 'bug',
    width: 'minmax(0, 5fr)',
    cellOf: (group, log) => <BugCell group={group} log={log} />,
  },
  {
    title: 'Status',
    sortKey: 'status',
    width: 'minmax(140px, 1.3fr)',
    cellOf: (group) => <StatusCell group={group} />,
  },
  {
    title: 'Releases',
    sortKey: 'releases',
    width: 'minmax(76px, 0.9fr)',
    cellOf: (group) => <ReleasesCell group={group} />,
  },
  {
    title: 'Over time',
    needs: 'timeline',
    width: 'minmax(96px, 1.1fr)',
    cellOf: ({ timeline }) => timeline && <TimeChart timeline={timeline} />,
  },
  {
    title: 'First seen',
    sortKey: 'first',
    needs: 'timeline',
    width: '80px',
    cellOf: ({ timeline }) => timeline && <TimeCell time={firstOf(timeline)} />,
  },
  {
    title: 'Last seen',
    sortKey: 'last',
    needs: 'timeline',
    width: '80px',
    cellOf: ({ timeline }) => timeline && <TimeCell time={lastOf(timeline)} />,
  },
];

function toColumn({ title, sortKey, width, className }: GroupColumn, table: TableOptions): Column {
  const column = { id: title, heading: title, width, className };
  if (!sortKey) return column;
  const isSorted = sortKey === table.sortKey;
  const heading = (
    <button
      type="button"
      className="log-sort"
      onClick={() => changeTable(sortedBy(table, sortKey))}
    >
      {title}
      {isSorted && (table.isAscending ? <ArrowUp /> : <ArrowDown />)}
    </button>
  );
  const direction = table.isAscending ? 'ascending' : 'descending';
  return { ...column, heading, sort: isSorted ? direction : undefined };
}

interface Props {
  readonly summary: LogSummary;
  readonly rows: readonly CrashGroup[];
}

export function GroupTable({ summary, rows }: Props): ReactNode {
  const table = useLogStore((state) => state.table);
  const selected = useLogStore((state) => state.selectedGroup);
  const columns = COLUMNS.filter(({ needs }) => !needs || summary[needs]);
  const current = Math.max(
    rows.findIndex(({ id }) => id === selected),
    0,
  );
  const open = (row: number): unknown => rows[row] && openGroup(rows[row].id);
  return (
    <RowGrid
      label="Groups of crashes"
      columns={columns.map((column) => toColumn(column, table))}
      count={rows.length}
      current={rows.length > 0 ? current : null}
      rowHeight={ROW_HEIGHT}
      cellsOf={(row) => columns.map(({ cellOf }) => rows[row] && cellOf(rows[row], summary))}
      onMove={(row) => useLogStore.setState({ selectedGroup: rows[row]?.id ?? null })}
      onChoose={open}
      onSideways={(by) => by === 1 && open(current)}
    />
  );
}
