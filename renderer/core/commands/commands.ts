import type { OpenKind } from '../../../app/api/host-api';
import { focusHistory, focusSidebarTab, type SidebarTab, showFullView } from '../layout-store';
import { destination, goBackOrForward } from '../selection/back-forward';
import { stepPlace } from '../selection/select';
import { linkSelection, useSelectionStore } from '../selection/selection-store';
import { scaleText, toggleView, type ViewOptions } from '../view-store';
import { choosePaths } from '../workspace/workspace-store';
import { type Command, menuKey } from './command';
import type { Chord } from './keys';

// The commands that need only core/. A feature defines the commands that need its own code.

function historyCommand(title: string, by: 1 | -1, key: Chord): Command {
  const isAvailable = (): boolean => destination(by) !== null;
  return { title, keys: [key], run: () => goBackOrForward(by), isAvailable };
}

function sidebar(title: string, tab: SidebarTab, key: Chord): Command {
  return { title, keys: [key], run: () => focusSidebarTab(tab) };
}

function step(title: string, by: 1 | -1, key: Chord): Command {
  const isAvailable = (): boolean => {
    const selection = linkSelection(useSelectionStore.getState());
    return selection !== null && selection.link.generatedSpans.length > 1;
  };
  return { title, keys: [key], run: () => stepPlace(by), isAvailable };
}

function toggle(title: string, option: keyof ViewOptions, key: Chord): Command {
  return { title, keys: [key], run: () => toggleView(option) };
}

function scale(title: string, by: 1 | 0 | -1, key: Chord): Command {
  return { title, keys: [key], run: () => scaleText(by) };
}

function open(title: string, kind: OpenKind, ...keys: Chord[]): Command {
  return { title, keys, run: () => choosePaths(kind) };
}

export const OPEN_FILES = open('Open a bundle or map', 'files', 'Mod+O');
export const OPEN_FOLDER = open('Open a folder', 'folder', 'Mod+Shift+O');
export const ADD_SOURCE_FOLDER = open('Add a source folder', 'sources');

export const BACK = historyCommand('Go back', -1, menuKey('back'));
export const FORWARD = historyCommand('Go forward', 1, menuKey('forward'));
export const NEXT_PLACE = step('Go to the next generated place', 1, menuKey('nextPlace'));
export const PREVIOUS_PLACE = step(
  'Go to the previous generated place',
  -1,
  menuKey('previousPlace'),
);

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

export const SHOW_HISTORY: Command = {
  title: 'Show the history',
  keys: ['Mod+Shift+H'],
  run: () => focusHistory(),
};

export const SHOW_RELEASE_SIZE: Command = {
  title: 'Show the size and duplicates of the whole release',
  keys: [menuKey('releaseSize')],
  run: () => showFullView('size'),
};

export const SCALE_TEXT: readonly Command[] = [
  scale('Make text larger', 1, 'Alt+='),
  scale('Make text smaller', -1, 'Alt+-'),
  scale('Make text its usual size', 0, 'Alt+0'),
];
