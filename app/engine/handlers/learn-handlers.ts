import type { LearnReplies } from '../../api/calls/learn-calls';
import { viewOf } from '../../artifacts/workspace/view';
import { CRASH_HANDLERS } from './crash-handlers';
import type { Handlers } from './handlers';

export const LEARN_HANDLERS: Handlers<keyof LearnReplies> = {
  putInMemory: async ({ memory }, { folder, files }) =>
    viewOf(await memory.put(folder, files)).opened.flatMap(({ builds }) => builds),
  symbolicateInMemory: ({ memory }, { folder, ...request }) =>
    CRASH_HANDLERS.symbolicate(memory.get(folder), request),
};
