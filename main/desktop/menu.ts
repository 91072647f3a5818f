import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { OpenKind } from '../../app/api/host-api';
import type { DesktopHost } from './desktop-host';
import { toolMenuItems } from './tools';

const IS_MAC = process.platform === 'darwin';

export function installMenu(host: DesktopHost): void {
  const choose = (kind: OpenKind): Promise<void> => host.choose(kind);
  const file: MenuItemConstructorOptions[] = [
    { label: 'Open Bundle or Map…', accelerator: 'CmdOrCtrl+O', click: () => choose('files') },
    { label: 'Open Folder…', accelerator: 'CmdOrCtrl+Shift+O', click: () => choose('folder') },
    { label: 'Add Source Folder…', click: () => choose('sources') },
    { type: 'separator' },
    { label: 'Map Tools', submenu: toolMenuItems(host) },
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
