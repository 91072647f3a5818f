import type { CrashReplies } from '../api/calls/crash-calls';
import { symbolicate } from '../symbolicate/symbolicate';
import type { Handlers } from './handlers';

export const CRASH_HANDLERS: Handlers<keyof CrashReplies> = {
  symbolicate: (workspace, { text, decisions }) =>
    symbolicate(workspace, text, {
      decide: (file) => decisions?.find(({ key }) => key === file.key),
    }),
};
