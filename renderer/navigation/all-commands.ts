import type { MenuCommand } from '../../app/api/menu-commands';
import type { Command } from '../core/commands/command';
import {
  ADD_SOURCE_FOLDER,
  BACK,
  FORWARD,
  NEXT_PLACE,
  OPEN_FILES,
  OPEN_FOLDER,
  PREVIOUS_PLACE,
  SCALE_TEXT,
  SHOW_HISTORY,
  SHOW_RELEASE_SIZE,
  SHOW_TAB,
  TOGGLE,
} from '../core/commands/commands';
import { SHARE } from '../core/sharing/share-store';
import { COMPARE_RELEASES } from '../core/workspace/compare-button';
import { LOG_COMMANDS, OPEN_LOG } from '../crash/log/log-commands';
import { FIND } from '../editors/find/find-store';
import { OPEN_IN_EDITOR } from '../editors/open-in-editor';
import { SHOW_PANEL, TOGGLE_PANEL } from '../inspector/inspector-commands';
import { NEXT_STEP, PREVIOUS_STEP } from '../learn/learn-commands';
import { OPEN_PROFILE, PROFILE_COMMANDS } from '../profile/open-profile';
import { SHOW_SETTINGS } from '../settings/settings-store';
import { THEME_COMMANDS } from '../settings/theme-commands';
import { TOOL_COMMANDS } from '../tools/tool-commands';
import { OPEN_SAMPLE } from './open-files';
import { GO_TO_FILE, GO_TO_PLACE, SHOW_COMMANDS } from './palette-store';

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
  releaseSize: SHOW_RELEASE_SIZE,
  panel: TOGGLE_PANEL,
  sample: OPEN_SAMPLE,
  share: SHARE,
  openLog: OPEN_LOG,
  openProfile: OPEN_PROFILE,
  compare: COMPARE_RELEASES,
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
  COMPARE_RELEASES,
  ...SCALE_TEXT,
  ...THEME_COMMANDS,
  OPEN_FILES,
  OPEN_FOLDER,
  ...LOG_COMMANDS,
  ...PROFILE_COMMANDS,
  ADD_SOURCE_FOLDER,
  OPEN_SAMPLE,
  SHARE,
  OPEN_IN_EDITOR,
  ...TOOL_COMMANDS,
  SHOW_HISTORY,
  SHOW_SETTINGS,
  SHOW_COMMANDS,
];
