import { type BrowserWindow, dialog } from 'electron';
import { basename } from 'pathe';
import { TOOLS, type ToolName } from '../../app/api/tool-list';
import { parentOf } from '../../app/base/resolve-path';
import { absolutePath } from '../files/system-paths';
import type { Job } from '../tools/run-job';
import type { DesktopHost } from './desktop-host';

const OUTPUT_SUFFIXES: Partial<Record<ToolName, string>> = {
  flatten: 'flat',
  join: 'joined',
  shift: 'shifted',
  'embed-sources': 'embedded',
  'strip-sources': 'stripped',
};

/** Matches `.map`, `.gz`, `.map.br` and the like at the end of a name. */
const MAP_EXTENSIONS = /(?:\.map)?(?:\.gz|\.br)?$/;
/** Matches the last extension, or the end of a name that has none. */
const LAST_EXTENSION = /(\.[^.]*)?$/;

/** For `flatten`, both `app.js` and `app.js.map.gz` give `app.flat.js.map`. */
function suggestedName(tool: ToolName, input: string): string {
  const bundleName = basename(input).replace(MAP_EXTENSIONS, '');
  const newName = bundleName.replace(LAST_EXTENSION, `.${OUTPUT_SUFFIXES[tool]}$1`);
  return `${newName}.map`;
}

/** Asks in a native dialog, so that the page cannot overwrite files by itself. */
async function confirmInPlace(
  window: BrowserWindow,
  tool: ToolName,
  input: string,
): Promise<boolean> {
  const what = tool === 'add-debug-id' ? 'the bundle and the map' : 'the map';
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Replace ${what} of ${basename(input)}?`,
    detail: 'This cannot be undone.',
    buttons: ['Replace', 'Cancel'],
    defaultId: 1,
    cancelId: 1,
  });
  return response === 0;
}

/** Asks the user where a tool should write. Returns null if they cancel. */
export async function askForOutput(
  { window, dialogs }: DesktopHost,
  tool: ToolName,
  input: string,
  inPlace: boolean,
): Promise<Pick<Job, 'output' | 'replaces'> | null> {
  if (inPlace)
    return (await confirmInPlace(window, tool, input)) ? { output: null, replaces: true } : null;
  const start = { folder: parentOf(absolutePath(input)) };
  if (TOOLS[tool].writes === 'folder') {
    const [folder] = await dialogs.open(start, {
      title: 'Choose a folder to write into',
      properties: ['openDirectory', 'createDirectory'],
    });
    return folder ? { output: folder, replaces: false } : null;
  }
  // The save dialog asks for confirmation if the file exists, so replacing it is allowed.
  const path = await dialogs.save(start, suggestedName(tool, input), {
    title: 'Save the new map',
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return path ? { output: path, replaces: true } : null;
}
