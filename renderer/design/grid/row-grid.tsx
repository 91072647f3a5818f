// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot scroll through millions of rows.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid takes the keys for its rows.
import { type KeyboardEvent, type ReactNode, useEffect, useId } from 'react';
import { HEADING_HEIGHT, useRowWindow } from './use-row-window';
import './row-grid.css';

const ROW_HEIGHT = 22;

export interface Column {
  readonly id: string;
  readonly heading: ReactNode;
  /** A CSS grid track. */
  readonly width: string;
  readonly className?: string;
  readonly sort?: 'ascending' | 'descending';
}

interface Props {
  readonly label: string;
  readonly columns: readonly Column[];
  readonly count: number;
  readonly current: number | null;
  /** In pixels. The default fits one line of text. */
  readonly rowHeight?: number;
  /** The row's cells, one for each column. Null while the row is loading. */
  readonly cellsOf: (row: number) => readonly ReactNode[] | null;
  /** A key moved to a row. */
  readonly onMove: (row: number) => void;
  /** A row was clicked, or Enter was pressed on it. */
  readonly onChoose: (row: number) => void;
  /** ← or → was pressed. */
  readonly onSideways?: (by: 1 | -1) => void;
  /** The rows in view changed. Must be stable. */
  readonly onView?: (first: number, last: number) => void;
}

/** A table that draws only the rows in view, for the mouse and the keyboard. */
export function RowGrid(props: Props): ReactNode {
  const { label, columns, count, current, cellsOf, onMove, onChoose, onSideways, onView } = props;
  const { rowHeight = ROW_HEIGHT } = props;
  const id = useId();
  const { viewport, top, visibleRows, height, onScroll } = useRowWindow(count, current, rowHeight);
  const first = Math.floor(top);
  const end = Math.min(Math.ceil(top + visibleRows), count);
  useEffect(() => onView?.(first, Math.max(end - 1, first)), [onView, first, end]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.altKey || event.ctrlKey || event.metaKey)
      return;
    const page = Math.max(Math.floor(visibleRows), 1);
    const moveBy = (rows: number): void => {
      const row = current === null && Math.abs(rows) < count ? first : (current ?? 0) + rows;
      if (count > 0) onMove(Math.min(Math.max(row, 0), count - 1));
    };
    const actions: Record<string, () => void> = {
      ArrowUp: () => moveBy(-1),
      ArrowDown: () => moveBy(1),
      PageUp: () => moveBy(-page),
      PageDown: () => moveBy(page),
      Home: () => moveBy(-count),
      End: () => moveBy(count),
      ArrowLeft: () => onSideways?.(-1),
      ArrowRight: () => onSideways?.(1),
      Enter: () => current !== null && onChoose(current),
    };
    if (actions[event.key]) event.preventDefault();
    actions[event.key]?.();
  }

  const gridTemplateColumns = columns.map(({ width }) => width).join(' ');
  const drawRow = (row: number): ReactNode => {
    const cells = cellsOf(row);
    return (
      <div
        key={row}
        id={`${id}-${row}`}
        role="row"
        aria-rowindex={row + 2}
        aria-selected={row === current}
        style={{
          gridTemplateColumns,
          height: rowHeight,
          top: HEADING_HEIGHT + (row - top) * rowHeight,
        }}
        onClick={() => onChoose(row)}
      >
        {columns.map((column, at) => (
          <div key={column.id} role="gridcell" className={column.className}>
            {cells?.[at]}
          </div>
        ))}
      </div>
    );
  };

  const isCurrentDrawn = current !== null && current >= first && current < end;
  return (
    <div
      ref={viewport}
      className="row-grid"
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={count + 1}
      aria-activedescendant={isCurrentDrawn ? `${id}-${current}` : undefined}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div style={{ height }}>
        <div
          className="row-grid-view"
          style={{ height: Math.min(HEADING_HEIGHT + visibleRows * rowHeight, height) }}
        >
          <div role="row" aria-rowindex={1} style={{ gridTemplateColumns, height: HEADING_HEIGHT }}>
            {columns.map(({ id, heading, className, sort }) => (
              <div key={id} role="columnheader" className={className} aria-sort={sort}>
                {heading}
              </div>
            ))}
          </div>
          {Array.from({ length: end - first }, (_, at) => drawRow(first + at))}
        </div>
      </div>
    </div>
  );
}
