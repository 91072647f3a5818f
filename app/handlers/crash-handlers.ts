import type { CrashReplies } from '../api/calls/crash-calls';
import { fetchAndSymbolicate } from '../symbolicate/symbolicate';
import type { Handlers } from './handlers';

export const CRASH_HANDLERS: Handlers<keyof CrashReplies> = {
  symbolicate: (workspace, { text, decisions }) =>
    fetchAndSymbolicate(workspace, text, {
      decide: (file) => decisions?.find(({ key }) => key === file.key),
    }),
};
