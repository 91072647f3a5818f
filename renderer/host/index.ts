import type { HostApi } from '../../app/api/host-api';
import { createBrowserHost } from './browser-host';

declare global {
  interface Window {
    /** Set by the desktop app's preload script. */
    readonly mapscope?: HostApi<File>;
  }
}

export const host: HostApi<File> = window.mapscope ?? createBrowserHost();
