import { normalize } from 'node:path';
import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import type { OpenKind } from '../../app/api/host-api';
import type { WorkspaceEntry } from '../../app/api/persistence-api';
import { toReason } from '../../app/base/failure';
import { commandMenus, IS_MAC, SEPARATOR } from './command-menus';
import type { DesktopHost } from './desktop-host';
import { toolMenuItems } from './tools';

function recentItems(
  host: DesktopHost,
  recent: readonly WorkspaceEntry[],
): MenuItemConstructorOptions[] {
  if (recent.length === 0) return [{ label: 'No Recent Workspaces', enabled: false }];
  return recent.map(({ id, paths: [first, ...more] }) => ({
    // In a menu label, a single `&` marks an access key, so escape it.
    label: `${first}${more.length > 0 ? ` and ${more.length} more` : ''}`.replaceAll('&', '&&'),
    click: () =>
      host.recent
        .reopen(id)
        .catch((error) => host.emit({ type: 'notice', reason: toReason(error) })),
  }));
}

/**
 * Updates the system's recent documents. On macOS the Dock's list is replaced. On Windows the list
 * is shared with other programs, so only the newest workspace is added.
 */
function updateRecentDocuments(recent: readonly WorkspaceEntry[]): void {
  if (IS_MAC) app.clearRecentDocuments();
  const workspaces = IS_MAC ? recent.toReversed() : recent.slice(0, 1);
  for (const path of workspaces.flatMap(({ paths }) => paths))
    app.addRecentDocument(normalize(path));
}

export function installMenu(host: DesktopHost): void {
  let listedIds: string | null = null;
  // Rebuilding the menu closes it if it is open. History also changes when a report is posted, so
  // rebuild only if the workspaces changed.
  host.onHistoryChange = () => {
    const recent = host.persisted.history.workspaces.list();
    const ids = recent.map(({ id }) => id).join();
    if (ids === listedIds) return;
    listedIds = ids;
    setMenu(host, recent);
    updateRecentDocuments(recent);
  };
  host.onHistoryChange();
}

function macAppMenu(settings: MenuItemConstructorOptions): MenuItemConstructorOptions {
  return {
    role: 'appMenu',
    submenu: [
      { role: 'about' },
      SEPARATOR,
      settings,
      SEPARATOR,
      { role: 'services' },
      SEPARATOR,
      { role: 'hide' },
      { role: 'hideOthers' },
      { role: 'unhide' },
      SEPARATOR,
      { role: 'quit' },
    ],
  };
}

/** The page reads a log or a profile itself, and may show a file dialog only after a user gesture in it. */
async function openInPage(host: DesktopHost, command: 'openLog' | 'openProfile'): Promise<void> {
  const asUserGesture = true;
  await host.window.webContents.executeJavaScript('', asUserGesture);
  host.emit({ type: 'command', command });
}

function setMenu(host: DesktopHost, recent: readonly WorkspaceEntry[]): void {
  const settings: MenuItemConstructorOptions = {
    label: 'Settings…',
    accelerator: 'CmdOrCtrl+,',
    click: () => host.emit({ type: 'menu', item: 'settings' }),
  };
  const choose = (kind: OpenKind): Promise<void> => host.choose(kind);
  const { share, view, go, help } = commandMenus(host);
  const file: MenuItemConstructorOptions[] = [
    { label: 'Open Bundle or Map…', accelerator: 'CmdOrCtrl+O', click: () => choose('files') },
    { label: 'Open Folder…', accelerator: 'CmdOrCtrl+Shift+O', click: () => choose('folder') },
    { id: 'openLog', label: 'Open Log…', click: () => openInPage(host, 'openLog') },
    { id: 'openProfile', label: 'Open Profile…', click: () => openInPage(host, 'openProfile') },
    { label: 'Open Recent', submenu: recentItems(host, recent) },
    { label: 'Add Source Folder…', click: () => choose('sources') },
    SEPARATOR,
    ...share,
    { label: 'Map Tools', submenu: toolMenuItems(host) },
    SEPARATOR,
    ...(IS_MAC ? [] : [settings, SEPARATOR]),
    IS_MAC ? { role: 'close' } : { role: 'quit' },
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(IS_MAC ? [macAppMenu(settings)] : []),
      { label: '&File', submenu: file },
      { role: 'editMenu' },
      { label: '&View', submenu: view },
      { label: '&Go', submenu: go },
      { role: 'windowMenu' },
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
}
