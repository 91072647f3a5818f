import type { DesktopBridge, HostApi } from '../../app/api/host-api';
import { createBrowserHost } from './browser-host';

declare global {
  interface Window {
    /** Set by the desktop app's preload script. */
    readonly mapscope?: DesktopBridge<File>;
  }
}

function createDesktopHost({ callForJson, ...bridge }: DesktopBridge<File>): HostApi<File> {
  return {
    ...bridge,
    async call(method, request) {
      const reply = await callForJson(method, request);
      return reply.ok ? { ok: true, value: JSON.parse(reply.value) } : reply;
    },
  };
}

export const isInBrowser = !window.mapscope;
export const host = window.mapscope ? createDesktopHost(window.mapscope) : createBrowserHost();
