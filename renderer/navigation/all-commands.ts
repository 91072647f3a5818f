import type { MenuCommand } from '../../app/api/menu-commands';
import type { Command } from '../core/commands/command';
import {
  ADD_SOURCE_FOLDER,
  BACK,
  FIND,
  FORWARD,
  GO_TO_FILE,
  GO_TO_PLACE,
  NEXT_PLACE,
  OPEN_FILES,
  OPEN_FOLDER,
  OPEN_SAMPLE,
  PREVIOUS_PLACE,
  SCALE_TEXT,
  SHOW_COMMANDS,
  SHOW_HISTORY,
  SHOW_PANEL,
  SHOW_RELEASE_SIZE,
  SHOW_SETTINGS,
  SHOW_TAB,
  TOGGLE,
  TOGGLE_PANEL,
} from '../core/commands/commands';
import { OPEN_IN_EDITOR } from '../editors/open-in-editor';
import { NEXT_STEP, PREVIOUS_STEP } from '../learn/learn-commands';
import { TOOL_COMMANDS } from '../tools/tool-commands';

export const MENU_COMMANDS: Readonly<Record<MenuCommand, Command>> = {
  ...SHOW_TAB,
  ...TOGGLE,
  commands: SHOW_COMMANDS,
  goToFile: GO_TO_FILE,
  goToPlace: GO_TO_PLACE,
  back: BACK,
  forward: FORWARD,
  nextPlace: NEXT_PLACE,
  previousPlace: PREVIOUS_PLACE,
  openInEditor: OPEN_IN_EDITOR,
  panel: TOGGLE_PANEL,
  sample: OPEN_SAMPLE,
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
  NEXT_STEP,
  PREVIOUS_STEP,
  ...Object.values(TOGGLE),
  ...SHOW_PANEL,
  TOGGLE_PANEL,
  SHOW_RELEASE_SIZE,
  ...SCALE_TEXT,
  OPEN_FILES,
  OPEN_FOLDER,
  ADD_SOURCE_FOLDER,
  OPEN_SAMPLE,
  OPEN_IN_EDITOR,
  ...TOOL_COMMANDS,
  SHOW_HISTORY,
  SHOW_SETTINGS,
  SHOW_COMMANDS,
];
