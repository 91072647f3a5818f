import type { OpenKind } from '../../app/api/host-api';
import { canOpenInEditor, openInEditor } from '../editors/open-in-editor';
import type { Side } from '../editors/panes-slice';
import type { ViewOptions } from '../editors/view-slice';
import { INSPECTOR_TABS } from '../inspector/inspector-slice';
import type { SidebarTab } from '../shell/shell-slice';
import { IS_MAC } from '../shell/shortcuts';
import type { Store } from '../store';
import { type Chord, formatChord } from './keys';
import { destination } from './navigation-slice';

export interface Command {
  readonly title: string;
  /** The first is the one that is shown. */
  readonly keys: readonly Chord[];
  readonly run: (store: Store) => unknown;
  /** Absent where it always is. */
  readonly isAvailable?: (store: Store) => boolean;
}

const hasBuild = ({ selection }: Store): boolean => selection?.build !== undefined;

function palette(title: string, prefix: string, ...keys: Chord[]): Command {
  return { title, keys, run: (store) => store.setPalette(prefix) };
}

function travel(title: string, by: 1 | -1, key: Chord): Command {
  const isAvailable = (store: Store): boolean => destination(store, by) !== null;
  return { title, keys: [key], run: (store) => store.travel(by), isAvailable };
}

function sidebar(title: string, tab: SidebarTab, key: Chord): Command {
  return { title, keys: [key], run: (store) => store.focusTab(tab) };
}

function step(title: string, by: 1 | -1, key: Chord): Command {
  const isAvailable = ({ selection }: Store): boolean =>
    selection?.kind === 'link' && selection.link.generatedSpans.length > 1;
  return { title, keys: [key], run: (store) => store.stepPlace(by), isAvailable };
}

function find(side: Side, key: Chord): Command {
  return {
    title: `Find in the ${side} code`,
    keys: [key],
    run: (store) => store.find(side),
    isAvailable: ({ panes }) => panes[side]?.content.ok === true,
  };
}

function toggle(title: string, option: keyof ViewOptions, key: Chord): Command {
  return { title, keys: [key], run: (store) => store.toggleView(option) };
}

function scale(title: string, by: 1 | 0 | -1, key: Chord): Command {
  return { title, keys: [key], run: (store) => store.scaleText(by) };
}

function open(title: string, kind: OpenKind, ...keys: Chord[]): Command {
  return { title, keys, run: (store) => store.choose(kind) };
}

export const OPEN_FILES = open('Open a bundle or map', 'files', 'Mod+O');
export const OPEN_FOLDER = open('Open a folder', 'folder', 'Mod+Shift+O');
export const SHOW_COMMANDS = palette('Show all commands', '>', 'Mod+Shift+P', 'F1');
const GO_TO_FILE = palette('Go to a source or build…', '', 'Mod+P');
const GO_TO_PLACE = palette('Go to a line, offset or stack frame…', ':', 'Mod+G');
export const BACK = travel('Go back', -1, IS_MAC ? 'Mod+[' : 'Alt+ArrowLeft');
export const FORWARD = travel('Go forward', 1, IS_MAC ? 'Mod+]' : 'Alt+ArrowRight');
export const NEXT_PLACE = step('Go to the next generated place', 1, 'Alt+]');
export const PREVIOUS_PLACE = step('Go to the previous generated place', -1, 'Alt+[');

export const FIND: Readonly<Record<Side, Command>> = {
  original: find('original', 'Alt+O'),
  generated: find('generated', 'Alt+G'),
};

export const TOGGLE: Readonly<Record<keyof ViewOptions, Command>> = {
  tint: toggle('Toggle tint', 'tint', 'Alt+T'),
  pretty: toggle('Toggle pretty-print', 'pretty', 'Alt+P'),
  hints: toggle('Toggle name hints', 'hints', 'Alt+N'),
};

export const SHOW_TAB: Readonly<Record<SidebarTab, Command>> = {
  search: sidebar('Search all sources', 'search', 'Mod+Shift+F'),
  crash: sidebar('Show the crash', 'crash', 'Mod+Shift+D'),
  files: sidebar('Show the files', 'files', 'Mod+Shift+E'),
  learn: sidebar('Show the lessons', 'learn', 'Mod+Shift+L'),
};

export const SHOW_SETTINGS: Command = {
  title: 'Open the settings',
  keys: ['Mod+,'],
  run: (store) => store.showSettings(true),
};

export const SHOW_HISTORY: Command = {
  title: 'Show the history',
  keys: ['Mod+Shift+H'],
  run: (store) => store.focusHistory(),
};

export const OPEN_IN_EDITOR: Command = {
  title: 'Open in your editor',
  keys: ['Alt+Shift+E'],
  run: openInEditor,
  isAvailable: canOpenInEditor,
};

/** Both the palette and the keys work from this list. */
export const COMMANDS: readonly Command[] = [
  GO_TO_FILE,
  GO_TO_PLACE,
  BACK,
  FORWARD,
  NEXT_PLACE,
  PREVIOUS_PLACE,
  ...Object.values(FIND),
  ...Object.values(SHOW_TAB),
  ...Object.values(TOGGLE),
  ...INSPECTOR_TABS.map(
    ({ id, title }, index): Command => ({
      title: `Show the ${title} panel`,
      keys: [`Alt+${index + 1}`],
      run: (store) => store.showInspector(id),
      isAvailable: hasBuild,
    }),
  ),
  {
    title: 'Toggle the bottom panel',
    keys: ['Mod+J'],
    run: (store) => store.showInspector(store.inspectorTab ? null : store.lastInspectorTab),
    isAvailable: hasBuild,
  },
  scale('Make text larger', 1, 'Alt+='),
  scale('Make text smaller', -1, 'Alt+-'),
  scale('Make text its usual size', 0, 'Alt+0'),
  OPEN_FILES,
  OPEN_FOLDER,
  open('Add a source folder', 'sources'),
  { title: 'Open the sample crash', keys: [], run: (store) => store.openSample() },
  OPEN_IN_EDITOR,
  SHOW_HISTORY,
  SHOW_SETTINGS,
  SHOW_COMMANDS,
];

export function isAvailable(command: Command, store: Store): boolean {
  return command.isAvailable?.(store) ?? true;
}

export function shortcutOf({ keys: [first] }: Command): string | undefined {
  return first && formatChord(first, IS_MAC);
}
