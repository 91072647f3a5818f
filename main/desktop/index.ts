import { app, Menu } from 'electron';
import * as v from 'valibot';
import { DesktopHost } from './desktop-host';
import { installGuards } from './guards';
import { declareScheme, serveInterface } from './interface-protocol';
import { handleInvocations } from './ipc';
import { launchPaths, openLaunchPaths } from './launch-paths';
import { installMenu } from './menu';
import { readBuildAhead } from './read-ahead';
import { bringToFront, createWindow } from './window';

/** The data that a second launch of the app sends to the running instance. */
const SECOND_INSTANCE_DATA = v.object({ paths: v.array(v.string()) });

function finishWritingBeforeQuit({ persisted }: DesktopHost): void {
  app.once('will-quit', async (event) => {
    event.preventDefault();
    await persisted.flush();
    // Electron ignores `quit()` while it is still handling `will-quit`.
    setImmediate(() => app.quit());
  });
}

function start(paths: string[]): DesktopHost {
  installGuards();
  serveInterface();
  const host = new DesktopHost(createWindow(), paths);
  handleInvocations(host);
  installMenu(host);
  host.persistedWindow.show();
  openLaunchPaths(host, paths, () => host.recent.restoreLast()).then(() =>
    readBuildAhead(host.engine),
  );
  finishWritingBeforeQuit(host);
  return host;
}

function runAsFirstInstance(paths: string[]): void {
  let host: DesktopHost | null = null;

  function openOrQueue(newPaths: readonly string[]): void {
    if (!host) paths.push(...newPaths);
    else if (!host.window.isDestroyed()) {
      bringToFront(host.window);
      openLaunchPaths(host, newPaths);
    }
  }

  declareScheme();
  // Otherwise Electron builds its default menu, only for `installMenu` to replace it.
  Menu.setApplicationMenu(null);
  app.whenReady().then(() => {
    host = start(paths);
  });
  // macOS passes files through this event, sometimes before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openOrQueue([path]);
  });
  app.on('second-instance', (_event, _arguments, _folder, data) =>
    openOrQueue(v.is(SECOND_INSTANCE_DATA, data) ? data.paths : []),
  );
  app.on('window-all-closed', () => app.quit());
}

// Each launch resolves its own paths, since Chromium reorders the arguments that it passes on.
const paths = launchPaths();
if (app.requestSingleInstanceLock({ paths })) runAsFirstInstance(paths);
else app.quit();
