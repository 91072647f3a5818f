import { type BrowserWindow, dialog } from 'electron';
import { basename, dirname, join } from 'pathe';
import { TOOLS, type ToolName } from '../../app/api/tool-list';
import type { Job } from '../tools/run-job';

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
function suggestedPath(tool: ToolName, input: string): string {
  const bundleName = basename(input).replace(MAP_EXTENSIONS, '');
  const newName = bundleName.replace(LAST_EXTENSION, `.${OUTPUT_SUFFIXES[tool]}$1`);
  return join(dirname(input), `${newName}.map`);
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
  window: BrowserWindow,
  tool: ToolName,
  input: string,
  inPlace: boolean,
): Promise<Pick<Job, 'output' | 'replaces'> | null> {
  if (inPlace)
    return (await confirmInPlace(window, tool, input)) ? { output: null, replaces: true } : null;
  if (TOOLS[tool].writes === 'folder') {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: 'Choose a folder to write into',
      defaultPath: dirname(input),
      properties: ['openDirectory', 'createDirectory'],
    });
    return filePaths[0] ? { output: filePaths[0], replaces: false } : null;
  }
  // The save dialog asks for confirmation if the file exists, so replacing it is allowed.
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title: 'Save the new map',
    defaultPath: suggestedPath(tool, input),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled || !filePath ? null : { output: filePath, replaces: true };
}
