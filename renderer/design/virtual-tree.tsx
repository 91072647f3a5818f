import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronRight } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useCallback,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import { actionOfKey, findTyped, siblingPositions, type TreeRow } from './tree-keys';
import './virtual-tree.css';

interface Props<Row> {
  readonly rows: readonly Row[];
  readonly label: string;
  /** It is scrolled into view whenever it changes. */
  readonly selectedId: string | null;
  readonly ref: RefObject<HTMLDivElement | null>;
  /** All rows have the same height, so they need not be measured. */
  readonly hasEvenRows?: boolean;
  readonly render: (row: Row) => ReactNode;
  readonly onExpand: (row: Row, isExpanded: boolean) => void;
  /** A click, Enter or Space on a row with no children. */
  readonly onChoose: (row: Row) => void;
  /** Called when the keyboard moves to a row. */
  readonly onMove?: (row: Row) => void;
  readonly onDelete?: (row: Row) => void;
}

const ROW_HEIGHT = 24;
const INDENT = 10;
const LEFT_PADDING = 8;
const TYPING_MILLISECONDS = 700;

function ExpandIcon({ isExpanded }: Pick<TreeRow, 'isExpanded'>): ReactNode {
  if (isExpanded === undefined) return <span className="tree-expand-icon" />;
  const Icon = isExpanded ? ChevronDown : ChevronRight;
  return <Icon className="tree-expand-icon" />;
}

/**
 * An ARIA tree that renders only the visible rows. The focus stays on the tree, and
 * `aria-activedescendant` names the active row.
 */
export function VirtualTree<Row extends TreeRow>(props: Props<Row>): ReactNode {
  const { rows, label, selectedId, ref, render, onExpand, onChoose, onMove, onDelete } = props;
  const prefix = useId();
  const typing = useRef({ text: '', at: 0 });
  const [activeId, setActiveId] = useState<string | null>(null);
  const places = useMemo(() => siblingPositions(rows), [rows]);
  const selected = rows.findIndex(({ id }) => id === selectedId);
  const active = Math.max(
    rows.findIndex(({ id }) => id === activeId),
    0,
  );
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => ref.current,
    getItemKey: useCallback((index: number) => rows[index]?.id ?? index, [rows]),
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) =>
        [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
      [active],
    ),
  });

  const revealed = selected === -1 ? null : selectedId;
  // `selected` is not a dependency: collapsing rows above changes that index, and must not scroll.
  useEffect(() => {
    if (revealed === null) return;
    setActiveId(revealed);
    list.scrollToIndex(selected);
  }, [revealed]);

  const choose = (row: Row): void => {
    setActiveId(row.id);
    if (row.isExpanded === undefined) onChoose(row);
    else onExpand(row, !row.isExpanded);
  };
  const moveTo = (index: number): void => {
    const row = rows[index];
    if (!row) return;
    setActiveId(row.id);
    list.scrollToIndex(index);
    onMove?.(row);
  };
  const type = ({ key, timeStamp }: KeyboardEvent): void => {
    const before = timeStamp - typing.current.at < TYPING_MILLISECONDS ? typing.current.text : '';
    typing.current = { text: before + key, at: timeStamp };
    moveTo(findTyped(rows, active, before + key));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, target, currentTarget, ctrlKey, metaKey, altKey } = event;
    const row = rows[active];
    if (!row || target !== currentTarget || ctrlKey || metaKey || altKey) return;
    const action = actionOfKey(rows, active, key);
    if (action && 'expand' in action) onExpand(row, action.expand);
    else if (action) moveTo(action.moveTo);
    else if (key === 'Enter' || key === ' ') choose(row);
    else if (key === 'Delete') onDelete?.(row);
    else if (key.length === 1) type(event);
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={ref}
      className="scrolling tree"
      role="tree"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={`${prefix}${active}`}
      onKeyDown={onKeyDown}
    >
      <div className="tree-rows" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ key, index, start }) => {
          const row = rows[index];
          if (!row) return null;
          return (
            // biome-ignore lint/a11y: the tree itself takes the focus and the keys.
            <div
              key={key}
              ref={props.hasEvenRows ? undefined : list.measureElement}
              id={`${prefix}${index}`}
              className="tree-row"
              role="treeitem"
              aria-level={row.level}
              aria-posinset={places[index]?.position}
              aria-setsize={places[index]?.siblings.size}
              aria-expanded={row.isExpanded}
              aria-selected={index === selected}
              data-active={index === active}
              data-index={index}
              style={{ top: start, paddingLeft: LEFT_PADDING + (row.level - 1) * INDENT }}
              onClick={({ target }) => (target as Element).closest('button') ?? choose(row)}
            >
              <ExpandIcon isExpanded={row.isExpanded} />
              {render(row)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
