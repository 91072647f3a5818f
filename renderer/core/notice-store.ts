import { create } from 'zustand';
import type { Reason, Result } from '../../app/base/failure';

const MAX_NOTICES = 4;

/** The errors and warnings that are shown in the corner of the window. */
export const useNoticeStore = create<{ readonly notices: readonly Reason[] }>(() => ({
  notices: [],
}));

export function notify(reason: Reason): void {
  // The user cancelled it, so there is nothing to tell them.
  if (reason.code === 'cancelled') return;
  const others = useNoticeStore.getState().notices.filter(({ text }) => text !== reason.text);
  useNoticeStore.setState({ notices: [...others, reason].slice(-MAX_NOTICES) });
}

export function dismissNotice(reason: Reason): void {
  useNoticeStore.setState(({ notices }) => ({
    notices: notices.filter((notice) => notice !== reason),
  }));
}

/** Returns the result's value. For a failure, shows a notice and returns undefined. */
export function orNotify<T>(result: Result<T>): T | undefined {
  if (result.ok) return result.value;
  notify(result.error);
  return undefined;
}
