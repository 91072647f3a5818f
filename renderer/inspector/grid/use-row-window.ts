import {
  type RefObject,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useRoom } from '../use-room';

export const ROW_HEIGHT = 22;
/** Browsers cap an element's height at 17 to 33 million pixels, and zoom counts against that. */
const TALLEST = 4_000_000;

interface RowWindow {
  readonly viewport: RefObject<HTMLDivElement | null>;
  /** The row at the top, with a fraction. */
  readonly top: number;
  /** How many rows fit under the heading, with a fraction. */
  readonly fitting: number;
  /** The height of the scrolled content. */
  readonly height: number;
  onScroll(): void;
}

/**
 * Scrolls through any number of rows, and keeps `current` in view. Where they would be too tall,
 * the scroll bar is squeezed, and the wheel and the keys still move row by row.
 */
export function useRowWindow(count: number, current: number | null): RowWindow {
  const viewport = useRef<HTMLDivElement>(null);
  const room = useRoom(viewport).height;
  const [wantedTop, setTop] = useState(0);
  const lastScroll = useRef(0);

  const fitting = Math.max(room / ROW_HEIGHT - 1, 0);
  const height = Math.min((count + 1) * ROW_HEIGHT, TALLEST);
  const lastTop = Math.max(count - fitting, 0);
  const pixelsPerRow = lastTop > 0 ? (height - room) / lastTop : ROW_HEIGHT;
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
    setTop(scroll >= height - room - 1 ? lastTop : scroll / pixelsPerRow);
  }

  const reveal = useEffectEvent((row: number) => {
    const isFar = row < top - 2 || row > top + fitting + 1;
    if (isFar) moveTo(row - Math.floor(fitting / 2));
    else if (row < top) moveTo(row);
    else if (row + 1 > top + fitting) moveTo(row + 1 - fitting);
  });
  useLayoutEffect(() => {
    if (current !== null && room > 0 && current < count) reveal(current);
  }, [current, room, count]);

  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (height < TALLEST || event.ctrlKey) return;
    event.preventDefault();
    moveTo(top + event.deltaY / (event.deltaMode === event.DOM_DELTA_PIXEL ? ROW_HEIGHT : 1));
  });
  useEffect(() => {
    const element = viewport.current;
    const listener = (event: WheelEvent): void => onWheel(event);
    element?.addEventListener('wheel', listener, { passive: false });
    return () => element?.removeEventListener('wheel', listener);
  }, []);

  return { viewport, top, fitting, height, onScroll };
}
