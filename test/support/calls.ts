import { unwrap } from '../../app/base/failure';
import { answerCall } from '../../app/engine/engine';
import { engineWith } from './engine';

/**
 * Opens a folder with these files. Returns a function that makes engine calls on its first build.
 */
export async function callsOn(files: Record<string, unknown>) {
  const { workspace } = await engineWith(files);
  const build = workspace.catalog.builds[0].id;
  return async (method: string, request: object = {}) =>
    unwrap(await answerCall(workspace, method, { build, ...request }));
}
