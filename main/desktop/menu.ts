import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { OpenKind } from '../../app/api/host-api';

const IS_MAC = process.platform === 'darwin';

export function installMenu(choose: (kind: OpenKind) => void): void {
  const file: MenuItemConstructorOptions[] = [
    { label: 'Open Bundle or Map…', accelerator: 'CmdOrCtrl+O', click: () => choose('files') },
    { label: 'Open Folder…', accelerator: 'CmdOrCtrl+Shift+O', click: () => choose('folder') },
    { label: 'Add Source Folder…', click: () => choose('sources') },
    { type: 'separator' },
    { role: IS_MAC ? 'close' : 'quit' },
  ];
  const view: MenuItemConstructorOptions[] = [
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { type: 'separator' },
    { role: 'togglefullscreen' },
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(IS_MAC ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { role: 'editMenu' },
      { label: '&View', submenu: view },
      { role: 'windowMenu' },
    ]),
  );
}
