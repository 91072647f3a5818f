import { type AnswerMemoryCall, memoryCalls } from '../storage/persistence-calls';
import type { DesktopHost } from './desktop-host';

export function desktopMemoryCalls(host: DesktopHost): AnswerMemoryCall {
  const { memory, editor, engine, recent } = host;
  const { history } = memory;
  return memoryCalls(memory, {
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
