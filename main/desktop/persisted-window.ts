import { isDeepStrictEqual } from 'node:util';
import { type BrowserWindow, screen } from 'electron';
import { FORMATS } from '../../app/api/storage/formats';
import type { WindowState } from '../../app/api/storage/window-state';
import type { Home } from '../storage/home';
import { StoredFile } from '../storage/stored-file';
import { fitOnScreen } from './fit-on-screen';

const ZOOM_FACTORS = [0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2];
/** Dragging fires many events. The state is saved once they have stopped for this long. */
const SAVE_DELAY_MILLISECONDS = 250;

/** Saves the window's position, size and zoom, and restores them at the next launch. */
export class PersistedWindow {
  private readonly file: StoredFile<WindowState>;
  private zoom = 1;
  private saved: WindowState | null = null;
  private saveTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly window: BrowserWindow,
    private readonly home: Home,
  ) {
    this.file = new StoredFile(home, 'window.json', FORMATS.window);
  }

  /** Shows the window with its saved bounds, moved onto a screen that is still connected. */
  show(): void {
    const { window } = this;
    const last = this.file.read();
    const screens = screen.getAllDisplays().map(({ workArea }) => workArea);
    const wanted = last?.bounds ?? window.getBounds();
    window.setBounds(fitOnScreen(wanted, screen.getPrimaryDisplay().workArea, screens));
    if (last && ZOOM_FACTORS.includes(last.zoom)) this.zoom = last.zoom;
    if (last?.isMaximized) window.maximize();
    window.show();
    this.saved = this.state();

    const saveSoon = (): void => {
      clearTimeout(this.saveTimer);
      this.saveTimer = setTimeout(() => this.save(), SAVE_DELAY_MILLISECONDS);
    };
    window.on('move', saveSoon).on('resize', saveSoon);
    window.on('close', () => this.save());
    window.webContents.on('did-navigate', () => window.webContents.setZoomFactor(this.zoom));
  }

  /** 1 zooms in, -1 zooms out, and 0 resets the zoom. */
  zoomBy(step: 1 | 0 | -1): void {
    this.zoom =
      step === 0 ? 1 : (ZOOM_FACTORS[ZOOM_FACTORS.indexOf(this.zoom) + step] ?? this.zoom);
    this.window.webContents.setZoomFactor(this.zoom);
    this.save();
  }

  private state(): WindowState {
    const { window, zoom } = this;
    return { bounds: window.getNormalBounds(), isMaximized: window.isMaximized(), zoom };
  }

  private save(): void {
    clearTimeout(this.saveTimer);
    if (this.window.isDestroyed()) return;
    const state = this.state();
    if (isDeepStrictEqual(state, this.saved)) return;
    this.saved = state;
    this.home.enqueue(() => this.file.write(state));
  }
}
