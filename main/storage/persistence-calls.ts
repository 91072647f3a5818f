import {
  PERSISTENCE_REQUESTS,
  type PersistenceMethod,
  type PersistenceReply,
  type PersistenceRequest,
} from '../../app/api/persistence-api';
import { checkMethod, checkRequest } from '../../app/engine/check-request';
import type { PersistedState } from './persisted-state';

type HandlerResult<M extends PersistenceMethod> =
  PersistenceReply<M> extends null ? unknown : PersistenceReply<M>;
type Handlers<Methods extends PersistenceMethod> = {
  readonly [M in Methods]: (
    request: PersistenceRequest<M>,
  ) => HandlerResult<M> | Promise<HandlerResult<M>>;
};

/**
 * The calls that each host implements itself, since the desktop app allows more than the server.
 */
export type HostHandlers = Handlers<
  | 'history'
  | 'reopenWorkspace'
  | 'setTheme'
  | 'settings'
  | 'setEditor'
  | 'setNetwork'
  | 'chooseKnownBugs'
>;

export type AnswerPersistenceCall = (method: unknown, request: unknown) => Promise<unknown>;

/** Validates and answers the page's calls for history, settings and layout. */
export function persistenceCalls(
  persisted: PersistedState,
  hostHandlers: HostHandlers,
): AnswerPersistenceCall {
  const { home, history, knownBugs, lessons } = persisted;
  const handlers: Handlers<PersistenceMethod> = {
    ...hostHandlers,
    restore: () => persisted.restore(),
    keepLayout: (layout) => persisted.keepLayout(layout),
    keepLearn: (progress) => persisted.keepLearn(progress),
    lessons: () => lessons.list(),
    keepLesson: (lesson) => lessons.keep(lesson),
    forgetLesson: ({ id }) => lessons.forget(id),
    keepDraft: (draft) => persisted.keepDraft(draft),
    keepReport: (report) =>
      history.keepReport({ ...report, origin: report.name === null ? 'pasted' : 'file' }),
    keepBugs: async ({ text, bugs }) => ({ report: await history.keepBugs(text, bugs) }),
    knownBugs: ({ shownReport }) =>
      home.enqueue(() => ({ ...knownBugs.view(), seen: history.seenBugs(shownReport) })),
    editBug: (edit) => knownBugs.edit(edit),
    forgetBug: ({ id }) => history.forgetBug(id),
    readReport: ({ id }) => history.readReport(id),
    forget: ({ id }) => history.forget(id),
    clearHistory: () => history.clear(),
    setHistory: ({ isOn }) => history.setEnabled(isOn),
  };

  function run<M extends PersistenceMethod>(method: M, request: unknown): unknown {
    return handlers[method](checkRequest(PERSISTENCE_REQUESTS[method], request));
  }

  return async (method, request) =>
    (await run(checkMethod(PERSISTENCE_REQUESTS, method), request)) ?? null;
}
