import { app, type BrowserWindow, dialog } from 'electron';
import { basename, dirname, join } from 'pathe';
import { Failure } from '../../app/base/failure';
import { writeAtomically } from '../files/write-atomically';
import { causeOfFailedWrite } from '../files/write-failure';

/**
 * The folder of the last save. With no default folder, the dialog opens in the working directory.
 */
let lastFolder: string | undefined;

/**
 * Saves through a native dialog. The page can suggest a file name, but cannot choose the folder.
 */
export async function saveText(
  window: BrowserWindow,
  suggestedName: string,
  text: string,
): Promise<void> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? app.getPath('downloads'), basename(suggestedName)),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) throw new Failure('cancelled', 'Nothing was saved.');
  lastFolder = dirname(filePath);
  try {
    await writeAtomically(filePath, text);
  } catch (error) {
    throw new Failure(
      'unwritable',
      `${filePath} could not be saved: ${causeOfFailedWrite(error)}.`,
    );
  }
}
