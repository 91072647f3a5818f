import type { LearnReplies } from '../../api/calls/learn-calls';
import { viewOf } from '../../artifacts/workspace/view';
import { CRASH_HANDLERS } from './crash-handlers';
import type { Handlers } from './handlers';

export const LEARN_HANDLERS: Handlers<keyof LearnReplies> = {
  putInMemory: async ({ inMemory }, { folder, files }) =>
    viewOf(await inMemory.put(folder, files)).opened.flatMap(({ builds }) => builds),
  symbolicateInMemory: ({ inMemory }, { folder, ...request }) =>
    CRASH_HANDLERS.symbolicate(inMemory.get(folder), request),
};
