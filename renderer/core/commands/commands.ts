import type { OpenKind } from '../../../app/api/host-api';
import type { Store } from '../../store';
import { INSPECTOR_TABS } from '../inspector-tabs';
import { allBuilds } from '../open-builds';
import { destination } from '../selection/navigation-slice';
import type { Side } from '../selection/panes-slice';
import type { SidebarTab } from '../shell-slice';
import type { ViewOptions } from '../view-slice';
import { type Command, menuKey } from './command';
import type { Chord } from './keys';

// The commands that need only the store. A feature keeps any that need its own code.

const hasBuild = ({ selection }: Store): boolean => selection?.build !== undefined;

function palette(title: string, prefix: string, ...keys: Chord[]): Command {
  return { title, keys, run: (store) => store.setPalette(prefix) };
}

function travel(title: string, by: 1 | -1, key: Chord): Command {
  const isAvailable = (store: Store): boolean => destination(store, by) !== null;
  return { title, keys: [key], run: (store) => store.goBackOrForward(by), isAvailable };
}

function sidebar(title: string, tab: SidebarTab, key: Chord): Command {
  return { title, keys: [key], run: (store) => store.focusSidebarTab(tab) };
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
    run: (store) => store.openFind(side),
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
  return { title, keys, run: (store) => store.choosePaths(kind) };
}

export const OPEN_FILES = open('Open a bundle or map', 'files', 'Mod+O');
export const OPEN_FOLDER = open('Open a folder', 'folder', 'Mod+Shift+O');
export const ADD_SOURCE_FOLDER = open('Add a source folder', 'sources');
export const SHOW_COMMANDS = palette('Show all commands', '>', menuKey('commands'), 'F1');
export const GO_TO_FILE = palette('Go to a source or build…', '', menuKey('goToFile'));
export const GO_TO_PLACE = palette(
  'Go to a line, offset or stack frame…',
  ':',
  menuKey('goToPlace'),
);
export const BACK = travel('Go back', -1, menuKey('back'));
export const FORWARD = travel('Go forward', 1, menuKey('forward'));
export const NEXT_PLACE = step('Go to the next generated place', 1, menuKey('nextPlace'));
export const PREVIOUS_PLACE = step(
  'Go to the previous generated place',
  -1,
  menuKey('previousPlace'),
);

export const FIND: Readonly<Record<Side, Command>> = {
  original: find('original', 'Alt+O'),
  generated: find('generated', 'Alt+G'),
};

export const TOGGLE: Readonly<Record<keyof ViewOptions, Command>> = {
  tint: toggle('Toggle tint', 'tint', menuKey('tint')),
  pretty: toggle('Toggle pretty-print', 'pretty', menuKey('pretty')),
  hints: toggle('Toggle name hints', 'hints', menuKey('hints')),
};

export const SHOW_TAB: Readonly<Record<SidebarTab, Command>> = {
  search: sidebar('Search all sources', 'search', menuKey('search')),
  crash: sidebar('Show the crash', 'crash', menuKey('crash')),
  files: sidebar('Show the files', 'files', menuKey('files')),
  learn: sidebar('Show the lessons', 'learn', menuKey('learn')),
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

export const TOGGLE_PANEL: Command = {
  title: 'Toggle the bottom panel',
  keys: [menuKey('panel')],
  run: (store) => store.showInspector(store.inspectorTab ? null : store.lastInspectorTab),
  isAvailable: hasBuild,
};

export const SHOW_RELEASE_SIZE: Command = {
  title: 'Show the size and duplicates of all chunks',
  keys: [],
  run(store) {
    store.showReleaseSize(true);
    store.focusSidebarTab('files');
  },
  isAvailable: ({ workspace }) => allBuilds(workspace).length > 1,
};

export const OPEN_SAMPLE: Command = {
  title: 'Open the sample crash',
  keys: [],
  run: (store) => store.openSample(),
};

export const SHOW_PANEL: readonly Command[] = INSPECTOR_TABS.map(
  ({ id, title }, index): Command => ({
    title: `Show the ${title} panel`,
    keys: [`Alt+${index + 1}`],
    run: (store) => store.showInspector(id),
    isAvailable: hasBuild,
  }),
);

export const SCALE_TEXT: readonly Command[] = [
  scale('Make text larger', 1, 'Alt+='),
  scale('Make text smaller', -1, 'Alt+-'),
  scale('Make text its usual size', 0, 'Alt+0'),
];
