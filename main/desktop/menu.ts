import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { OpenKind } from '../../app/api/host-api';
import type { WorkspaceEntry } from '../../app/api/memory-api';
import { toReason } from '../../app/failure';
import type { DesktopHost } from './desktop-host';
import { toolMenuItems } from './tools';

const IS_MAC = process.platform === 'darwin';

function recentItems(
  host: DesktopHost,
  recent: readonly WorkspaceEntry[],
): MenuItemConstructorOptions[] {
  if (recent.length === 0) return [{ label: 'No Recent Workspaces', enabled: false }];
  return recent.map(({ id, paths: [first, ...more] }) => ({
    // One ampersand would mark an access key.
    label: `${first}${more.length > 0 ? ` and ${more.length} more` : ''}`.replaceAll('&', '&&'),
    click: () =>
      host.recent
        .reopen(id)
        .catch((error) => host.emit({ type: 'notice', reason: toReason(error) })),
  }));
}

export function installMenu(host: DesktopHost): void {
  let listed: string | null = null;
  // A new menu closes the one that is open, so posted reports must not make one.
  host.onHistoryChange = () => {
    const recent = host.memory.history.workspaces.list();
    const ids = recent.map(({ id }) => id).join();
    if (ids !== listed) setMenu(host, recent);
    listed = ids;
  };
  host.onHistoryChange();
}

function setMenu(host: DesktopHost, recent: readonly WorkspaceEntry[]): void {
  const show = (item: 'settings' | 'history'): void => host.emit({ type: 'menu', item });
  const choose = (kind: OpenKind): Promise<void> => host.choose(kind);
  const file: MenuItemConstructorOptions[] = [
    { label: 'Open Bundle or Map…', accelerator: 'CmdOrCtrl+O', click: () => choose('files') },
    { label: 'Open Folder…', accelerator: 'CmdOrCtrl+Shift+O', click: () => choose('folder') },
    { label: 'Open Recent', submenu: recentItems(host, recent) },
    { label: 'Add Source Folder…', click: () => choose('sources') },
    { type: 'separator' },
    { label: 'Map Tools', submenu: toolMenuItems(host) },
    { type: 'separator' },
    { label: 'Settings…', accelerator: 'CmdOrCtrl+,', click: () => show('settings') },
    { type: 'separator' },
    { role: IS_MAC ? 'close' : 'quit' },
  ];
  const view: MenuItemConstructorOptions[] = [
    { label: 'History', accelerator: 'CmdOrCtrl+Shift+H', click: () => show('history') },
    { type: 'separator' },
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
