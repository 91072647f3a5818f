import { app } from 'electron';
import * as v from 'valibot';
import { DesktopHost } from './desktop-host';
import { installGuards } from './guards';
import { declareScheme, serveInterface } from './interface-protocol';
import { handleInvocations } from './ipc';
import { launchPaths, openHandedPaths } from './launch-paths';
import { installMenu } from './menu';
import { bringToFront, createWindow } from './window';

/** What a later launch hands to the first. */
const LATER_LAUNCH = v.object({ paths: v.array(v.string()) });

function finishWritingBeforeQuit({ persisted }: DesktopHost): void {
  app.once('will-quit', async (event) => {
    event.preventDefault();
    await persisted.flush();
    // Electron ignores a request to quit while it still handles this one.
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
  openHandedPaths(host, paths, () => host.recent.restoreLast());
  finishWritingBeforeQuit(host);
  return host;
}

function runAsFirstInstance(paths: string[]): void {
  let host: DesktopHost | null = null;

  function take(handed: readonly string[]): void {
    if (!host) paths.push(...handed);
    else if (!host.window.isDestroyed()) {
      bringToFront(host.window);
      openHandedPaths(host, handed);
    }
  }

  declareScheme();
  app.whenReady().then(() => {
    host = start(paths);
  });
  // macOS hands files over this way, sometimes before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    take([path]);
  });
  app.on('second-instance', (_event, _arguments, _folder, data) =>
    take(v.is(LATER_LAUNCH, data) ? data.paths : []),
  );
  app.on('window-all-closed', () => app.quit());
}

// Each launch resolves its own paths, since Chromium reorders the arguments that it passes on.
const paths = launchPaths();
if (app.requestSingleInstanceLock({ paths })) runAsFirstInstance(paths);
else app.quit();
