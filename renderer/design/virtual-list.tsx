import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useRef } from 'react';

interface Props<Item> {
  readonly items: readonly Item[];
  readonly label: string;
  readonly render: (item: Item) => ReactNode;
}

/** A scrolling list that draws only the rows in view. */
export function VirtualList<Item>({ items, label, render }: Props<Item>): ReactNode {
  const viewport = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: items.length,
    getScrollElement: () => viewport.current,
    estimateSize: () => 28,
    overscan: 12,
  });
  return (
    <div ref={viewport} className="scrolling">
      <ul
        aria-label={label}
        style={{ position: 'relative', height: list.getTotalSize(), listStyle: 'none' }}
      >
        {list.getVirtualItems().map(({ key, index, start }) => (
          <li
            key={key}
            ref={list.measureElement}
            data-index={index}
            style={{ position: 'absolute', top: start, width: '100%' }}
          >
            {items[index] !== undefined && render(items[index])}
          </li>
        ))}
      </ul>
    </div>
  );
}
