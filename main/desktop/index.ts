import { app } from 'electron';
import { resolve } from 'pathe';
import { DesktopHost } from './desktop-host';
import { declareScheme, serveInterface } from './interface-protocol';
import { handleInvocations } from './ipc';
import { installMenu } from './menu';
import { createWindow } from './window';

function pathsFromArguments(): string[] {
  const paths = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  // Under `electron .`, the first is the app itself.
  return process.defaultApp ? paths.slice(1) : paths;
}

/** What macOS asked to open before the app was ready. */
const handedOver: string[] = [];

function finishWritingBeforeQuit({ memory }: DesktopHost): void {
  app.once('will-quit', async (event) => {
    event.preventDefault();
    await memory.flush();
    // Electron ignores a request to quit while it still handles this one.
    setImmediate(() => app.quit());
  });
}

function start(): DesktopHost {
  serveInterface();
  const paths = pathsFromArguments().map((path) => resolve(path));
  const host = new DesktopHost(createWindow(), [...paths, ...handedOver]);
  handleInvocations(host);
  installMenu(host);
  if (paths.length + handedOver.length === 0) host.recent.restoreLast();
  else host.open(paths, 'artifacts');
  finishWritingBeforeQuit(host);
  return host;
}

declareScheme();
const started = app.whenReady().then(start);

// macOS hands files over this way, sometimes before the app is ready.
app.on('open-file', async (event, path) => {
  event.preventDefault();
  if (!app.isReady()) handedOver.push(path);
  (await started).open([path], 'artifacts');
});
app.on('window-all-closed', () => app.quit());
