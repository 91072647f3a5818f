import { type BrowserWindow, dialog } from 'electron';
import { basename, dirname, join } from 'pathe';
import { TOOLS, type ToolName } from '../../app/api/tool-list';
import type { Job } from '../tools/run-job';

const NAME_PARTS: Partial<Record<ToolName, string>> = {
  flatten: 'flat',
  join: 'joined',
  shift: 'shifted',
  'embed-sources': 'embedded',
  'strip-sources': 'stripped',
};

/** `app.js` gives `app.flat.js.map`. */
function suggestedPath(tool: ToolName, input: string): string {
  const name = basename(input).replace(/(?:\.map)?(?:\.gz|\.br)?$/, '');
  return join(dirname(input), `${name.replace(/(\.[^.]*)?$/, `.${NAME_PARTS[tool]}$1`)}.map`);
}

/** The page cannot give this consent: only a native dialog can. */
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

/** Asks the person where a tool may write. Null where they cancel. */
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
  // This dialog asks before it gives the name of a file that exists.
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title: 'Save the new map',
    defaultPath: suggestedPath(tool, input),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled || !filePath ? null : { output: filePath, replaces: true };
}
