import {
  MEMORY_REQUESTS,
  type MemoryMethod,
  type MemoryReply,
  type MemoryRequest,
} from '../../app/api/persistence-api';
import { checkMethod, checkRequest } from '../../app/engine/check-request';
import type { Memory } from './persisted-state';

type Answer<M extends MemoryMethod> = MemoryReply<M> extends null ? unknown : MemoryReply<M>;
type Handlers<Methods extends MemoryMethod> = {
  readonly [M in Methods]: (request: MemoryRequest<M>) => Answer<M> | Promise<Answer<M>>;
};

/** The calls in which the desktop may do more than a served page. */
export type HostHandlers = Handlers<
  'history' | 'reopenWorkspace' | 'settings' | 'setEditor' | 'setNetwork'
>;

export type AnswerMemoryCall = (method: unknown, request: unknown) => Promise<unknown>;

/** Answers a page's calls, whose arguments come unchecked. */
export function memoryCalls(memory: Memory, ofHost: HostHandlers): AnswerMemoryCall {
  const { history } = memory;
  const handlers: Handlers<MemoryMethod> = {
    ...ofHost,
    restore: () => memory.restore(),
    keepLayout: (layout) => memory.keepLayout(layout),
    keepLearn: (progress) => memory.keepLearn(progress),
    keepDraft: (draft) => memory.keepDraft(draft),
    keepReport: (report) =>
      history.keepReport({ ...report, origin: report.name === null ? 'pasted' : 'file' }),
    readReport: ({ id }) => history.readReport(id),
    forget: ({ id }) => history.forget(id),
    clearHistory: () => history.clear(),
    setHistory: ({ isOn }) => history.turn(isOn),
  };

  function run<M extends MemoryMethod>(method: M, request: unknown): unknown {
    return handlers[method](checkRequest(MEMORY_REQUESTS[method], request));
  }

  return async (method, request) =>
    (await run(checkMethod(MEMORY_REQUESTS, method), request)) ?? null;
}
