import { unwrap } from '../../app/base/failure';
import { answerCall } from '../../app/engine/engine';
import { engineOn, engineWith } from './engine';
import { folderWith } from './folders';

/** Makes engine calls on the build whose path ends in `name`, or else on the first. */
export function callsIn(workspace, name = '') {
  const build = workspace.catalog.builds.find(({ id }) => id.endsWith(name))?.id;
  return async (method: string, request: object = {}) =>
    unwrap(await answerCall(workspace, method, { build, ...request }));
}

/** Shares the first of these files, and opens the result in a folder that holds nothing else. */
export async function shareAndOpen(files: Record<string, unknown>) {
  const author = await engineWith(files);
  const call = callsIn(author.workspace, Object.keys(files)[0]);
  const saved = await call('shareAsFile', { selection: null, playground: null });
  const reader = await engineOn([
    `${folderWith({ [saved.fileName]: saved.text })}/${saved.fileName}`,
  ]);
  return { author, saved, reader, build: JSON.parse(saved.text).data.build };
}

/** A visualiser link, written with Node's own Base64 and byte counts. */
export function linkOf(code: string, map: object | string, lengthOf = Buffer.byteLength) {
  const parts = [code, typeof map === 'string' ? map : JSON.stringify(map)];
  const data = parts.map((part) => `${lengthOf(part)}\0${part}`).join('');
  return `https://evanw.github.io/source-map-visualization/#${Buffer.from(data).toString('base64')}`;
}
