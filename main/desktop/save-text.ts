import { basename } from 'pathe';
import { Failure } from '../../app/base/failure';
import { writeAtomically } from '../files/write-atomically';
import { causeOfFailedWrite } from '../files/write-failure';
import type { FileDialogs } from './file-dialogs';

/**
 * Saves through a native dialog. The page can suggest a file name, but cannot choose the folder.
 */
export async function saveText(
  dialogs: FileDialogs,
  suggestedName: string,
  text: string,
): Promise<void> {
  const filePath = await dialogs.save({ purpose: 'exports' }, basename(suggestedName), {
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (!filePath) throw new Failure('cancelled', 'Nothing was saved.');
  try {
    await writeAtomically(filePath, text);
  } catch (error) {
    throw new Failure(
      'unwritable',
      `${filePath} could not be saved: ${causeOfFailedWrite(error)}.`,
    );
  }
}
