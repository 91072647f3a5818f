import { isDeepStrictEqual } from 'node:util';
import { type BrowserWindow, screen } from 'electron';
import { FORMATS } from '../../app/api/storage/formats';
import type { WindowState } from '../../app/api/storage/window-state';
import type { Home } from '../storage/home';
import { StoredFile } from '../storage/stored-file';
import { fitOnScreen } from './fit-on-screen';

const ZOOMS = [0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2];
/** A drag gives a stream of events, of which only the last is worth a write. */
const SETTLE_MILLISECONDS = 250;

/** Keeps the window's place, size and zoom from one launch to the next. */
export class PersistedWindow {
  private readonly file: StoredFile<WindowState>;
  private zoom = 1;
  private kept: WindowState | null = null;
  private settling: NodeJS.Timeout | undefined;

  constructor(
    private readonly window: BrowserWindow,
    private readonly home: Home,
  ) {
    this.file = new StoredFile(home, 'window.json', FORMATS.window);
  }

  /** Shows the window as it was left, on a screen that is still there. */
  show(): void {
    const { window } = this;
    const last = this.file.read();
    const screens = screen.getAllDisplays().map(({ workArea }) => workArea);
    const wanted = last?.bounds ?? window.getBounds();
    window.setBounds(fitOnScreen(wanted, screen.getPrimaryDisplay().workArea, screens));
    if (last && ZOOMS.includes(last.zoom)) this.zoom = last.zoom;
    if (last?.isMaximized) window.maximize();
    window.show();
    this.kept = this.state();

    const keepSoon = (): void => {
      clearTimeout(this.settling);
      this.settling = setTimeout(() => this.keep(), SETTLE_MILLISECONDS);
    };
    window.on('move', keepSoon).on('resize', keepSoon);
    window.on('close', () => this.keep());
    window.webContents.on('did-navigate', () => window.webContents.setZoomFactor(this.zoom));
  }

  /** One step in or out, or with 0 back to the usual size. */
  zoomBy(step: 1 | 0 | -1): void {
    this.zoom = step === 0 ? 1 : (ZOOMS[ZOOMS.indexOf(this.zoom) + step] ?? this.zoom);
    this.window.webContents.setZoomFactor(this.zoom);
    this.keep();
  }

  private state(): WindowState {
    const { window, zoom } = this;
    return { bounds: window.getNormalBounds(), isMaximized: window.isMaximized(), zoom };
  }

  private keep(): void {
    clearTimeout(this.settling);
    if (this.window.isDestroyed()) return;
    const state = this.state();
    if (isDeepStrictEqual(state, this.kept)) return;
    this.kept = state;
    this.home.inTurn(() => this.file.write(state));
  }
}
