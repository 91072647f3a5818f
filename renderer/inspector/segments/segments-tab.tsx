import { type ReactNode, useMemo } from 'react';
import type { SegmentRow } from '../../../app/api/segments';
import { type Addressing, formatGenerated } from '../../../app/base/position';
import { formatCount } from '../../../app/base/wording/quantities';
import { useSelectionStore } from '../../core/selection/selection-store';
import { ClippedPath } from '../../design/clipped-path';
import { type Column, RowGrid } from '../../design/grid/row-grid';
import { host } from '../../host';
import { selectSegment, useChosenSegmentIndex } from '../inspector-store';
import { Caveat, NoReply, Note } from '../note';
import { selectedPosition } from '../selected';
import { useLatestReply } from '../use-latest-reply';
import { useSegmentPages } from './use-segment-pages';

function columnsFor(total: number): Column[] {
  const digits = formatCount(total).length;
  return [
    { id: 'index', heading: 'No.', width: `${Math.max(digits, 3)}ch`, className: 'numeric quiet' },
    { id: 'text', heading: 'Segment', width: '13ch', className: 'code' },
    { id: 'start', heading: 'Generated', width: `${Math.max(digits + 3, 9)}ch`, className: 'code' },
    { id: 'code', heading: 'Code', width: '2fr', className: 'code' },
    { id: 'original', heading: 'Original', width: '3fr', className: 'code' },
    { id: 'name', heading: 'Name', width: '1.3fr', className: 'code' },
  ];
}

function Original({ row: { original, kind } }: { readonly row: SegmentRow }): ReactNode {
  if (kind === 'invalid') return <span className="problem-error">invalid mapping</span>;
  if (!original) return <span className="quiet">null mapping</span>;
  return (
    <>
      <ClippedPath path={original.source} position={original.position} />
      {kind === 'range' && <span className="inspector-tag">range</span>}
    </>
  );
}

function cellsOf(row: SegmentRow, addressing: Addressing): ReactNode[] {
  return [
    formatCount(row.index + 1),
    row.text,
    formatGenerated(row.start, addressing),
    <span key="code" className="clipped">
      {row.code}
    </span>,
    <Original key="original" row={row} />,
    <span key="name" className="clipped">
      {row.original?.name}
    </span>,
  ];
}

function useSelectedRow(build: string): number | null {
  const chosen = useChosenSegmentIndex();
  const position = useSelectionStore(selectedPosition);
  const place = useLatestReply(
    useMemo(
      () => position && (() => host.call('segmentPlace', { build, position })),
      [build, position],
    ),
  );
  return chosen ?? (position && place?.ok ? place.value.index : null);
}

/** Every segment of the map. */
export function SegmentsTab({ build }: { readonly build: string }): ReactNode {
  const current = useSelectedRow(build);
  const { page, onView } = useSegmentPages(build);
  if (!page?.ok) return <NoReply reply={page} waiting="Reading the segments…" />;

  const { total, rows, addressing, brokenAt } = page.value;
  const select = (row: number): unknown => selectSegment(build, row);
  return (
    <div className="column">
      {brokenAt && (
        <Caveat>
          The map is damaged at {formatGenerated(brokenAt, addressing)}, so segments are missing
          from there. See the Problems panel.
        </Caveat>
      )}
      {total === 0 ? (
        <Note>The map has no segments. Build again with source maps turned on for every step.</Note>
      ) : (
        <RowGrid
          label="Segments"
          columns={columnsFor(total)}
          count={total}
          current={current}
          cellsOf={(index) => {
            const row = rows[index - (rows[0]?.index ?? 0)];
            return row ? cellsOf(row, addressing) : [formatCount(index + 1)];
          }}
          onMove={select}
          onChoose={select}
          onView={onView}
        />
      )}
    </div>
  );
}
