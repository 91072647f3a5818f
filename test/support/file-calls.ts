import { unwrap } from '../../app/base/failure';
import { answerCall } from '../../app/engine/engine';
import { LocalEngine } from '../../main/engine/local-engine';
import { folderWith } from './folders';

/** Opens only the first of these files. `call` makes engine calls on its build. */
export function callsOnFile(files: Record<string, unknown>) {
  const engine = new LocalEngine();
  const path = engine.grant(`${folderWith(files)}/${Object.keys(files)[0]}`);
  const build = engine.workspace.openFile(path).id;
  const call = async (method: string, request: object = {}) =>
    unwrap(await answerCall(engine.workspace, method, { build, ...request }));
  return { build, call };
}
