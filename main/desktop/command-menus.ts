import type { MenuItemConstructorOptions } from 'electron';
import { type MenuCommand, menuShortcutOf } from '../../app/api/menu-commands';
import { showAbout } from './about';
import type { DesktopHost } from './desktop-host';

export const IS_MAC = process.platform === 'darwin';
export const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

function acceleratorOf(command: MenuCommand): string | undefined {
  if (
    command === 'sample' ||
    command === 'compare' ||
    command === 'openLog' ||
    command === 'openProfile'
  )
    return undefined;
  const key = menuShortcutOf(command, IS_MAC);
  // On macOS a menu always captures its shortcuts. Leave out those with ⌥, which types characters
  // in a text field.
  if (IS_MAC && key.startsWith('Alt')) return undefined;
  return key.replace('Mod', 'CmdOrCtrl').replace('Arrow', '');
}

/**
 * The View, Go and Help menus, and File ▸ Share. The page handles the shortcuts of its commands, so the menus only
 * display them.
 */
export function commandMenus(
  host: DesktopHost,
): Record<'share' | 'view' | 'go' | 'help', MenuItemConstructorOptions[]> {
  const item = (command: MenuCommand, label: string): MenuItemConstructorOptions => ({
    id: command,
    label,
    accelerator: acceleratorOf(command),
    registerAccelerator: false,
    click: () => host.emit({ type: 'command', command }),
  });
  const zoom = (label: string, key: string, step: 1 | 0 | -1): MenuItemConstructorOptions => ({
    label,
    accelerator: `CmdOrCtrl+${key}`,
    click: () => host.persistedWindow.zoomBy(step),
  });
  const about = { label: 'About Mapscope', click: () => showAbout(host.window) };
  return {
    share: [item('share', 'Share…')],
    view: [
      item('commands', 'Command Palette…'),
      SEPARATOR,
      item('crash', 'Crash'),
      item('files', 'Files'),
      item('search', 'Search'),
      item('compare', 'Compare Releases'),
      item('releaseSize', 'Size of the Release'),
      {
        label: 'History',
        accelerator: 'CmdOrCtrl+Shift+H',
        click: () => host.emit({ type: 'menu', item: 'history' }),
      },
      SEPARATOR,
      item('panel', 'Toggle Bottom Panel'),
      item('tint', 'Toggle Tint'),
      item('pretty', 'Toggle Pretty-Print'),
      item('hints', 'Toggle Name Hints'),
      SEPARATOR,
      zoom('Zoom In', '=', 1),
      { ...zoom('Zoom In', 'Plus', 1), visible: false },
      zoom('Zoom Out', '-', -1),
      zoom('Actual Size', '0', 0),
      SEPARATOR,
      { role: 'togglefullscreen' },
    ],
    go: [
      item('back', 'Back'),
      item('forward', 'Forward'),
      SEPARATOR,
      item('goToFile', 'Go to Source or Build…'),
      item('goToPlace', 'Go to Line, Offset or Frame…'),
      SEPARATOR,
      item('nextPlace', 'Next Generated Place'),
      item('previousPlace', 'Previous Generated Place'),
      SEPARATOR,
      item('openInEditor', 'Open in Your Editor'),
    ],
    help: [
      item('learn', 'Lessons'),
      item('sample', 'Open the Sample Crash'),
      // On macOS, About is in the application menu.
      ...(IS_MAC ? [] : [SEPARATOR, about]),
    ],
  };
}
