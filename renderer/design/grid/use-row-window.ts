import {
  type RefObject,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useElementSize } from '../use-element-size';

export const HEADING_HEIGHT = 22;
/** Browsers cap an element's height at 17 to 33 million pixels, and zoom counts against that. */
const MAX_HEIGHT = 4_000_000;

interface RowWindow {
  readonly viewport: RefObject<HTMLDivElement | null>;
  /** The row at the top, with a fraction. */
  readonly top: number;
  /** How many rows fit under the heading, with a fraction. */
  readonly visibleRows: number;
  /** The height of the scrolled content. */
  readonly height: number;
  onScroll(): void;
}

/**
 * Scrolls through any number of rows, and keeps `current` in view. If their height exceeds
 * MAX_HEIGHT, the scrollbar is scaled down, while the wheel and the keys still move row by row.
 */
export function useRowWindow(count: number, current: number | null, rowHeight: number): RowWindow {
  const viewport = useRef<HTMLDivElement>(null);
  const viewportHeight = useElementSize(viewport).height;
  const [wantedTop, setTop] = useState(0);
  const lastScroll = useRef(0);

  const visibleRows = Math.max((viewportHeight - HEADING_HEIGHT) / rowHeight, 0);
  const height = Math.min(HEADING_HEIGHT + count * rowHeight, MAX_HEIGHT);
  const lastTop = Math.max(count - visibleRows, 0);
  const pixelsPerRow = lastTop > 0 ? (height - viewportHeight) / lastTop : rowHeight;
  const top = Math.min(wantedTop, lastTop);

  function moveTo(row: number): void {
    const element = viewport.current;
    if (!element) return;
    const next = Math.min(Math.max(row, 0), lastTop);
    element.scrollTop = next * pixelsPerRow;
    lastScroll.current = element.scrollTop;
    setTop(next);
  }

  function onScroll(): void {
    const scroll = viewport.current?.scrollTop ?? 0;
    if (scroll === lastScroll.current) return;
    lastScroll.current = scroll;
    setTop(scroll >= height - viewportHeight - 1 ? lastTop : scroll / pixelsPerRow);
  }

  const reveal = useEffectEvent((row: number) => {
    const isFar = row < top - 2 || row > top + visibleRows + 1;
    if (isFar) moveTo(row - Math.floor(visibleRows / 2));
    else if (row < top) moveTo(row);
    else if (row + 1 > top + visibleRows) moveTo(row + 1 - visibleRows);
  });
  useLayoutEffect(() => {
    if (current !== null && viewportHeight > 0 && current < count) reveal(current);
  }, [current, viewportHeight, count]);

  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (height < MAX_HEIGHT || event.ctrlKey) return;
    event.preventDefault();
    moveTo(top + event.deltaY / (event.deltaMode === event.DOM_DELTA_PIXEL ? rowHeight : 1));
  });
  useEffect(() => {
    const element = viewport.current;
    const listener = (event: WheelEvent): void => onWheel(event);
    element?.addEventListener('wheel', listener, { passive: false });
    return () => element?.removeEventListener('wheel', listener);
  }, []);

  return { viewport, top, visibleRows, height, onScroll };
}
