import { app } from 'electron';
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

function start(): DesktopHost {
  serveInterface();
  const host = new DesktopHost(createWindow());
  handleInvocations(host);
  installMenu(host);
  host.open(pathsFromArguments(), 'artifacts');
  return host;
}

declareScheme();
const started = app.whenReady().then(start);

// macOS hands files over this way, sometimes before the app is ready.
app.on('open-file', async (event, path) => {
  event.preventDefault();
  (await started).open([path], 'artifacts');
});
app.on('window-all-closed', () => app.quit());
