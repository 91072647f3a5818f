import { create } from 'zustand';
import type { HistoryView } from '../../app/api/persistence-api';
import { host } from '../host';
import { createRequestTokens } from '../host/request-token';
import { refreshKnownBugs } from './known-bugs/known-bugs-store';
import { orNotify } from './notice-store';

/** The reports and workspaces that are stored on disk. Back and Forward have a separate history. */
export const useSavedHistoryStore = create<{ readonly savedHistory: HistoryView }>(() => ({
  savedHistory: { isOn: true, reports: [], workspaces: [] },
}));

const startRequest = createRequestTokens();

export async function refreshSavedHistory(): Promise<void> {
  const request = startRequest();
  const [reply] = await Promise.all([host.memory('history', {}), refreshKnownBugs()]);
  const savedHistory = orNotify(reply);
  if (savedHistory && request.isCurrent()) useSavedHistoryStore.setState({ savedHistory });
}
