import { NETWORK_SETTINGS } from '../network-settings';
import * as schemas from '../stored';
import { DIALOG_FOLDERS, WINDOW_STATE } from './window-state';

/** Every kind of stored file. A migration goes into its list here. */
export const FORMATS = {
  layout: { schema: schemas.LAYOUT, migrations: [] },
  learn: { schema: schemas.LEARN, migrations: [] },
  lessons: { schema: schemas.SAVED_LESSONS, migrations: [] },
  theme: { schema: schemas.THEME_SETTING, migrations: [] },
  draft: { schema: schemas.STORED_DRAFT, migrations: [] },
  report: { schema: schemas.REPORT, migrations: [] },
  sighting: { schema: schemas.SIGHTING, migrations: [] },
  knownBugs: { schema: schemas.KNOWN_BUGS_SETTING, migrations: [] },
  workspace: { schema: schemas.WORKSPACE, migrations: [] },
  history: { schema: schemas.HISTORY_SETTING, migrations: [] },
  editor: { schema: schemas.EDITOR_SETTING, migrations: [] },
  network: { schema: NETWORK_SETTINGS, migrations: [] },
  dialogFolders: { schema: DIALOG_FOLDERS, migrations: [] },
  window: { schema: WINDOW_STATE, migrations: [] },
} as const;
