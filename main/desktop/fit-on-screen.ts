import type { WindowState } from '../../app/api/storage/window-state';

type Box = WindowState['bounds'];

function sharedArea(a: Box, b: Box): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

/** Moves and shrinks a window until it lies wholly on the screen that shows most of it, or else on the main one. */
export function fitOnScreen(window: Box, main: Box, screens: readonly Box[]): Box {
  const screen = screens.reduce(
    (best, one) => (sharedArea(window, one) > sharedArea(window, best) ? one : best),
    main,
  );
  const width = Math.min(window.width, screen.width);
  const height = Math.min(window.height, screen.height);
  return {
    x: Math.min(Math.max(window.x, screen.x), screen.x + screen.width - width),
    y: Math.min(Math.max(window.y, screen.y), screen.y + screen.height - height),
    width,
    height,
  };
}
