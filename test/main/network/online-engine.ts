import { type NetworkSettings, OFFLINE } from '../../../app/api/network-settings';
import { reportJson } from '../../../app/api/present/contract-json';
import { unwrap } from '../../../app/base/failure';
import { symbolicate } from '../../../app/symbolicate/symbolicate';
import { LocalEngine } from '../../../main/engine/local-engine';
import { parseSyntax } from '../../support/engine';
import { folderWith } from '../../support/folders';

export const DEBUG_ID = '85314830-023f-4cf1-a267-535f4e37bb17';
export const SYMBOL_SERVER_PATH = '85/314830023f4cf1a267535f4e37bb17';
export const EXPECTED_FRAME = {
  match: 'exact',
  original: { function: 'lineTotal', line: 20 },
  reasons: [],
};

export function allowing(...urls: string[]) {
  return { allowedPrefixes: urls.map((url) => ({ url })) };
}

export async function onlineEngine(
  settings: Partial<NetworkSettings>,
  { cacheFolder = folderWith(), paths = [] as string[], findSystemProxy = undefined } = {},
) {
  const engine = new LocalEngine({
    parseSyntax,
    cacheFolder,
    findSystemProxy,
    network: { ...OFFLINE, ...settings },
  });
  for (const path of paths) unwrap(await engine.open(path, 'artifacts'));
  const { workspace } = engine;
  const frames = async (text: string) =>
    reportJson(await symbolicate(workspace, text)).traces.flatMap((trace) => trace.frames);
  const top = async (text: string) => (await frames(text))[0];
  const codeAt = async (url: string) =>
    (await top(`Error\n    at f (${url}:1:112)`)).reasons[0]?.code;
  return { engine, workspace, frames, top, codeAt };
}
