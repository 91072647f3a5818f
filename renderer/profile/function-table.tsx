import { ArrowDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCost, functionLocation } from '../../app/api/present/profile-text';
import { formatShare } from '../../app/api/present/size-text';
import type { ProfileFunction, ProfileSummary } from '../../app/api/profile';
import { ClippedPath } from '../design/clipped-path';
import { type Column, RowGrid } from '../design/grid/row-grid';
import { Verdict } from '../design/verdict';
import { showFunction } from './open-profile';
import { type SortKey, useProfileStore } from './profile-store';

const ROW_HEIGHT = 26;

function costColumn(id: SortKey, title: string, sortKey: SortKey): Column {
  const heading = (
    <button
      type="button"
      className="profile-sort"
      onClick={() => useProfileStore.setState({ sortKey: id })}
    >
      {title}
      {id === sortKey && <ArrowDown />}
    </button>
  );
  const sort = id === sortKey ? 'descending' : undefined;
  return { id, heading, width: '140px', className: 'numeric', sort };
}

function cellsOf(row: ProfileFunction, { format, total }: ProfileSummary): ReactNode[] {
  const { path, position } = functionLocation(row);
  const cost = (key: SortKey): ReactNode => (
    <>
      {formatCost(row[key], format)}
      <span className="quiet profile-share">{formatShare(row[key], total)}</span>
    </>
  );
  return [
    cost('self'),
    cost('total'),
    <span key="name" className={`code clipped ${row.isLibrary ? 'quiet' : ''}`} title={row.label}>
      {row.label}
    </span>,
    path && <ClippedPath key="place" path={path} position={position ?? undefined} />,
    <Verdict key="verdict" match={row.match} reasons={row.reasons} />,
  ];
}

interface Props {
  readonly summary: ProfileSummary;
  readonly rows: readonly ProfileFunction[];
}

export function FunctionTable({ summary, rows }: Props): ReactNode {
  const sortKey = useProfileStore((state) => state.sortKey);
  const selected = useProfileStore((state) => state.selected);
  const columns: Column[] = [
    costColumn('self', 'Self', sortKey),
    costColumn('total', 'Total', sortKey),
    { id: 'function', heading: 'Function', width: 'minmax(0, 1fr)' },
    { id: 'place', heading: 'Place', width: 'minmax(0, 1fr)' },
    { id: 'verdict', heading: 'Source', width: '130px' },
  ];
  const current = Math.max(selected ? rows.indexOf(selected) : 0, 0);
  return (
    <RowGrid
      label="Functions"
      columns={columns}
      count={rows.length}
      current={rows.length > 0 ? current : null}
      rowHeight={ROW_HEIGHT}
      cellsOf={(row) => (rows[row] ? cellsOf(rows[row], summary) : null)}
      onMove={(row) => useProfileStore.setState({ selected: rows[row] ?? null })}
      onChoose={(row) => rows[row] && showFunction(rows[row])}
    />
  );
}
