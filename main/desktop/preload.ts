import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge, HostEvent } from '../../app/api/host-api';
import { type Channel, EVENT_CHANNEL, type Invocations } from './channels';

type DroppedFile = Parameters<typeof webUtils.getPathForFile>[0];

function invoke<C extends Channel, R>(channel: C, ...args: Invocations[C]): Promise<R> {
  return ipcRenderer.invoke(channel, ...args);
}

const host: DesktopBridge<DroppedFile> = {
  callForJson: (method, request) => invoke('call', method, request),
  memory: (method, request) => invoke('memory', method, request),
  openInEditor: (target) => invoke('openInEditor', target),
  openCommitLink: (target) => invoke('openCommitLink', target),
  choose: (kind) => invoke('choose', kind),
  // `getPathForFile` gives a path only for a real dropped file, so the page cannot forge one.
  openDropped: (files) =>
    invoke(
      'openDropped',
      files.map((file) => webUtils.getPathForFile(file)),
    ),
  openSample: () => invoke('openSample'),
  copyText: (text) => invoke('copyText', text),
  saveText: (suggestedName, text) => invoke('saveText', suggestedName, text),
  askTool: (request) => invoke('askTool', request),
  subscribe: (listener) => {
    ipcRenderer.on(EVENT_CHANNEL, (_, event: HostEvent) => listener(event));
    invoke('ready');
  },
};

contextBridge.exposeInMainWorld('mapscope', host);
