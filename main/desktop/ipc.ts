import { clipboard, type IpcMainInvokeEvent, ipcMain } from 'electron';
import * as v from 'valibot';
import { build, position } from '../../app/api/calls/arguments';
import { TOOL_REQUEST } from '../../app/api/tools';
import { attemptAsync, Failure, unwrap } from '../../app/base/failure';
import { checkRequest } from '../../app/engine/check-request';
import { readSampleCrash, SAMPLE_BUILD } from '../locations';
import type { Channel } from './channels';
import type { DesktopHost } from './desktop-host';
import { desktopPersistenceCalls } from './desktop-persistence-calls';
import { PAGE_URL } from './interface-protocol';
import { saveText } from './save-text';
import { answerToolRequest } from './tools';

const OPEN_KIND = v.picklist(['files', 'folder', 'sources']);
const SOURCE_TARGET = v.object({ build, source: v.string(), position });
const PATHS = v.array(v.string());

/** True only for Mapscope's own page, loaded as the top frame of the app's window. */
function isFromInterface({ senderFrame }: IpcMainInvokeEvent, { window }: DesktopHost): boolean {
  return senderFrame === window.webContents.mainFrame && senderFrame.url === PAGE_URL;
}

/** Answers the preload script. Arguments come from a page, so each is checked before use. */
export function handleInvocations(host: DesktopHost): void {
  const handlers: Record<Channel, (...args: unknown[]) => unknown> = {
    call: async (method, request) => unwrap(await host.engine.call(method, request)),
    memory: desktopPersistenceCalls(host),
    openInEditor: (target) => host.openInEditor(checkRequest(SOURCE_TARGET, target)),
    openCommitLink: (target) => host.openCommitLink(checkRequest(SOURCE_TARGET, target)),
    choose: (kind) => host.choose(checkRequest(OPEN_KIND, kind)),
    openDropped: (paths) => host.open(checkRequest(PATHS, paths).filter(Boolean), 'artifacts'),
    openSample: async () => {
      unwrap(await host.engine.open(SAMPLE_BUILD, 'artifacts'));
      return readSampleCrash();
    },
    copyText: (text) => clipboard.writeText(checkRequest(v.string(), text)),
    saveText: (name, text) =>
      saveText(host.dialogs, checkRequest(v.string(), name), checkRequest(v.string(), text)),
    askTool: (request) => answerToolRequest(host, checkRequest(TOOL_REQUEST, request)),
    ready: () => host.startEvents(),
  };

  for (const [channel, handler] of Object.entries(handlers)) {
    ipcMain.handle(channel, (event, ...args) =>
      attemptAsync(async () => {
        if (!isFromInterface(event, host)) throw new Failure('bad-request', 'Unknown sender.');
        return (await handler(...args)) ?? null;
      }),
    );
  }
}
