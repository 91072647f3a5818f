import {
  PERSISTENCE_REQUESTS,
  type PersistenceMethod,
  type PersistenceReply,
  type PersistenceRequest,
} from '../../app/api/persistence-api';
import { checkMethod, checkRequest } from '../../app/engine/check-request';
import type { PersistedState } from './persisted-state';

type Answer<M extends PersistenceMethod> =
  PersistenceReply<M> extends null ? unknown : PersistenceReply<M>;
type Handlers<Methods extends PersistenceMethod> = {
  readonly [M in Methods]: (request: PersistenceRequest<M>) => Answer<M> | Promise<Answer<M>>;
};

/** The calls in which the desktop may do more than a served page. */
export type HostHandlers = Handlers<
  'history' | 'reopenWorkspace' | 'settings' | 'setEditor' | 'setNetwork'
>;

export type AnswerPersistenceCall = (method: unknown, request: unknown) => Promise<unknown>;

/** Answers a page's calls, whose arguments come unchecked. */
export function persistenceCalls(
  persisted: PersistedState,
  ofHost: HostHandlers,
): AnswerPersistenceCall {
  const { history } = persisted;
  const handlers: Handlers<PersistenceMethod> = {
    ...ofHost,
    restore: () => persisted.restore(),
    keepLayout: (layout) => persisted.keepLayout(layout),
    keepLearn: (progress) => persisted.keepLearn(progress),
    keepDraft: (draft) => persisted.keepDraft(draft),
    keepReport: (report) =>
      history.keepReport({ ...report, origin: report.name === null ? 'pasted' : 'file' }),
    readReport: ({ id }) => history.readReport(id),
    forget: ({ id }) => history.forget(id),
    clearHistory: () => history.clear(),
    setHistory: ({ isOn }) => history.turn(isOn),
  };

  function run<M extends PersistenceMethod>(method: M, request: unknown): unknown {
    return handlers[method](checkRequest(PERSISTENCE_REQUESTS[method], request));
  }

  return async (method, request) =>
    (await run(checkMethod(PERSISTENCE_REQUESTS, method), request)) ?? null;
}
