import * as v from 'valibot';
import {
  MEMORY_REQUESTS,
  type MemoryMethod,
  type MemoryReply,
  type MemoryRequest,
} from '../../app/api/memory-api';
import { Failure } from '../../app/failure';
import type { Memory } from './memory';

type Answer<M extends MemoryMethod> = MemoryReply<M> extends null ? unknown : MemoryReply<M>;
type Handlers<Methods extends MemoryMethod> = {
  readonly [M in Methods]: (request: MemoryRequest<M>) => Answer<M> | Promise<Answer<M>>;
};

/** The calls in which the desktop may do more than a served page. */
export type HostHandlers = Handlers<
  'history' | 'reopenWorkspace' | 'settings' | 'setEditor' | 'setNetwork'
>;

export type AnswerMemoryCall = (method: unknown, request: unknown) => Promise<unknown>;

function isMethod(name: unknown): name is MemoryMethod {
  return typeof name === 'string' && Object.hasOwn(MEMORY_REQUESTS, name);
}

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
    const checked = v.safeParse(MEMORY_REQUESTS[method], request);
    if (checked.success) return handlers[method](checked.output);
    throw new Failure(
      'bad-request',
      `Wrong arguments for ${method}: ${checked.issues[0].message}.`,
    );
  }

  return async (method, request) => {
    if (!isMethod(method)) throw new Failure('bad-request', 'There is no such call.');
    return (await run(method, request)) ?? null;
  };
}
