/**
 * The keyboard shortcuts of the page's commands that are also in the desktop's menus. `Mod` is ⌘ on
 * macOS, and Ctrl elsewhere.
 */
const MENU_KEYS = {
  commands: 'Mod+Shift+P',
  goToFile: 'Mod+P',
  goToPlace: 'Mod+G',
  back: 'Alt+ArrowLeft',
  forward: 'Alt+ArrowRight',
  nextPlace: 'Alt+]',
  previousPlace: 'Alt+[',
  openInEditor: 'Alt+Shift+E',
  share: 'Mod+S',
  search: 'Mod+Shift+F',
  crash: 'Mod+Shift+D',
  files: 'Mod+Shift+E',
  learn: 'Mod+Shift+L',
  releaseSize: 'Alt+S',
  panel: 'Mod+J',
  tint: 'Alt+T',
  pretty: 'Alt+P',
  hints: 'Alt+N',
} as const;

export type KeyedCommand = keyof typeof MENU_KEYS;
export type MenuCommand = KeyedCommand | 'sample' | 'openLog' | 'openProfile' | 'compare';

const MAC_KEYS: Partial<Record<MenuCommand, string>> = { back: 'Mod+[', forward: 'Mod+]' };

export function menuShortcutOf(command: KeyedCommand, isMac: boolean): string {
  return (isMac && MAC_KEYS[command]) || MENU_KEYS[command];
}
