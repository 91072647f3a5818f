import type { WindowState } from '../../app/api/storage/window-state';

type Bounds = WindowState['bounds'];

function overlapArea(a: Bounds, b: Bounds): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

/**
 * Moves and shrinks a window to fit on the screen that shows most of it, or on the primary screen
 * if none shows it.
 */
export function fitOnScreen(window: Bounds, primary: Bounds, screens: readonly Bounds[]): Bounds {
  const screen = screens.reduce(
    (best, candidate) =>
      overlapArea(window, candidate) > overlapArea(window, best) ? candidate : best,
    primary,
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
