import { BrowserWindow, nativeTheme } from 'electron';
import { join } from 'pathe';
import { ICON, MAIN_FOLDER } from '../locations';
import { PAGE_URL } from './interface-protocol';

function background(): string {
  return nativeTheme.shouldUseDarkColors ? '#17191e' : '#ffffff';
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}

/** The window starts hidden. `PersistedWindow.show` restores its bounds and then shows it. */
export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    show: false,
    width: 1360,
    height: 840,
    minWidth: 860,
    minHeight: 520,
    title: 'Mapscope',
    icon: ICON,
    backgroundColor: background(),
    webPreferences: {
      preload: join(MAIN_FOLDER, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // The spell checker downloads dictionaries.
      spellcheck: false,
      // By default, compiled code is kept only for a script that has run on several launches.
      v8CacheOptions: 'bypassHeatCheck',
    },
  });
  window.webContents.session.setSpellCheckerLanguages([]);
  nativeTheme.on('updated', () => window.isDestroyed() || window.setBackgroundColor(background()));
  window.loadURL(PAGE_URL);
  return window;
}
