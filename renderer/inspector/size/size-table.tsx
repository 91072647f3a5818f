import {
  ArrowDown,
  ArrowUp,
  CircleDashed,
  Cog,
  Copy,
  File,
  FileCode,
  Folder,
  type LucideIcon,
  Package,
} from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { copyCount, formatShare, markEstimate } from '../../../app/api/present/size-text';
import type { SizeNode } from '../../../app/api/sizes';
import { formatCount } from '../../../app/base/wording/quantities';
import { ClippedPath } from '../../design/clipped-path';
import { type Column, RowGrid } from '../../design/grid/row-grid';
import { Note } from '../note';
import { isChunk, nameIn, rowsOf, type SizeView, type Sorting } from './size-nodes';

interface Props {
  readonly node: SizeNode;
  readonly view: SizeView;
  readonly total: number;
  readonly selected: ReadonlySet<SizeNode>;
  /** The heading of the column of sizes. */
  readonly sizeTitle?: string;
  /** For a release: the text of a column that names the chunks of each row. */
  readonly chunksOf?: (node: SizeNode) => string;
  /** The arrow keys reached a file. */
  readonly onReachFile?: (node: SizeNode) => void;
  readonly onChoose: (node: SizeNode) => void;
  /** Null at the root. */
  readonly onZoomOut: (() => void) | null;
}

const ICONS: Partial<Record<SizeNode['kind'], LucideIcon>> = {
  bundle: FileCode,
  folder: Folder,
  package: Package,
  copy: Copy,
  generated: Cog,
  file: File,
};

function Name({ node, view }: Pick<Props, 'node' | 'view'>): ReactNode {
  const Icon = ICONS[node.kind] ?? CircleDashed;
  const name = nameIn(view, node);
  const copies = copyCount(node);
  return (
    <>
      <Icon className="size-icon" />
      {node.file || isChunk(node) ? (
        <ClippedPath path={name} />
      ) : (
        <span className="clipped" title={name}>
          {name}
        </span>
      )}
      {copies > 0 && <span className="inspector-tag">{copies} copies</span>}
      {node.kind === 'no-map' && isChunk(node) && <span className="inspector-tag">no map</span>}
    </>
  );
}

export function SizeTable(props: Props): ReactNode {
  const { node, view, total, selected, sizeTitle = 'Bytes' } = props;
  const { onReachFile, onChoose, onZoomOut } = props;
  const [sorting, setSorting] = useState<Sorting>({ by: 'bytes', isAscending: false });
  const rows = useMemo(() => rowsOf(node, view, sorting), [node, view, sorting]);
  const chunksOf = rows.every(isChunk) ? undefined : props.chunksOf;
  // A folder cannot be selected in the editors, so the arrow keys move a separate cursor. A new
  // selection resets it.
  const [cursor, setCursor] = useState<{ id: string; selected: Props['selected'] } | null>(null);
  const atCursor =
    cursor?.selected === selected ? rows.findIndex(({ id }) => id === cursor.id) : -1;
  const current = atCursor >= 0 ? atCursor : rows.findIndex((row) => selected.has(row));

  function move(index: number): void {
    const row = rows[index];
    if (!row) return;
    setCursor({ id: row.id, selected });
    if (row.file) onReachFile?.(row);
  }

  function choose(index: number): void {
    const row = rows[index];
    if (!row) return;
    setCursor({ id: row.id, selected });
    onChoose(row);
  }

  function sideways(by: 1 | -1): void {
    if (by === 1) choose(current);
    else if (onZoomOut) {
      setCursor({ id: node.id, selected });
      onZoomOut();
    }
  }

  function sortable(by: Sorting['by'], title: string): Pick<Column, 'id' | 'heading' | 'sort'> {
    const isSorted = sorting.by === by;
    const isAscending = isSorted ? !sorting.isAscending : by === 'name';
    const Arrow = sorting.isAscending ? ArrowUp : ArrowDown;
    const heading = (
      <button type="button" className="size-sort" onClick={() => setSorting({ by, isAscending })}>
        {title}
        {isSorted && <Arrow />}
      </button>
    );
    const order = sorting.isAscending ? 'ascending' : 'descending';
    return { id: by, heading, sort: isSorted ? order : undefined };
  }

  if (rows.length === 0)
    return <Note>Nothing here comes from a package. Choose Folders to see what there is.</Note>;
  return (
    <RowGrid
      label="Sizes"
      columns={[
        { ...sortable('name', 'Name'), width: '1fr' },
        ...(chunksOf ? [{ id: 'chunks', heading: 'In', width: '22%', className: 'quiet' }] : []),
        {
          ...sortable('bytes', sizeTitle),
          width: `${Math.max(formatCount(total).length + 1, sizeTitle.length + 2)}ch`,
          className: 'numeric',
        },
        { id: 'share', heading: 'Share', width: '6ch', className: 'numeric quiet' },
      ]}
      count={rows.length}
      current={current < 0 ? null : current}
      cellsOf={(index) => {
        const row = rows[index];
        return row
          ? [
              <Name key="name" node={row} view={view} />,
              ...(chunksOf ? [<ClippedPath key="chunks" path={chunksOf(row)} />] : []),
              markEstimate(row, formatCount(row.bytes)),
              formatShare(row.bytes, total),
            ]
          : null;
      }}
      onMove={move}
      onChoose={choose}
      onSideways={sideways}
    />
  );
}
