import { app, type Session, session, type WebContents } from 'electron';

function guardContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.on('will-redirect', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
}

function guardSession(guarded: Session): void {
  guarded.setPermissionRequestHandler((_, __, grant) => grant(false));
  guarded.setPermissionCheckHandler(() => false);
  guarded.setDevicePermissionHandler(() => false);
  // Saving goes through a native dialog of the main process.
  guarded.on('will-download', (event) => event.preventDefault());
}

/**
 * Blocks navigation, new windows, permissions and downloads in every page and session of the app.
 * Call it before creating the first window.
 */
export function installGuards(): void {
  guardSession(session.defaultSession);
  app.on('session-created', guardSession);
  app.on('web-contents-created', (_, contents) => guardContents(contents));
}
