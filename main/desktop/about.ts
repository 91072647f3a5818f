import { app, type BrowserWindow, dialog } from 'electron';

export async function showAbout(window: BrowserWindow): Promise<void> {
  const { electron, chrome, node } = process.versions;
  await dialog.showMessageBox(window, {
    type: 'info',
    title: 'About Mapscope',
    message: `Mapscope ${app.getVersion()}`,
    detail: [
      'A source map inspector, under the MIT licence.',
      `Electron ${electron}, Chromium ${chrome}, Node ${node}`,
    ].join('\n\n'),
  });
}
