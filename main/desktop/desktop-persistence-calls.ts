import { type AnswerPersistenceCall, persistenceCalls } from '../storage/persistence-calls';
import type { DesktopHost } from './desktop-host';

export function desktopPersistenceCalls(host: DesktopHost): AnswerPersistenceCall {
  const { persisted, editor, engine, recent } = host;
  const { history } = persisted;
  return persistenceCalls(persisted, {
    history: () => ({
      isOn: history.isOn,
      reports: history.reports(),
      workspaces: history.workspaces.list(),
    }),
    reopenWorkspace: ({ id }) => recent.reopen(id),
    settings: () => ({ editor: editor.view(), network: engine.network, isNetworkFixed: false }),
    setEditor: (setting) => editor.choose(setting),
    setNetwork: (settings) => host.setNetwork(settings),
  });
}
