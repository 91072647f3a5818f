import { nativeTheme } from 'electron';
import { type AnswerPersistenceCall, persistenceCalls } from '../storage/persistence-calls';
import type { DesktopHost } from './desktop-host';
import { KnownBugsSetting } from './known-bugs-setting';

export function desktopPersistenceCalls(host: DesktopHost): AnswerPersistenceCall {
  const { persisted, editor, engine, recent } = host;
  const { history } = persisted;
  const knownBugsSetting = new KnownBugsSetting(host.dialogs, persisted);
  return persistenceCalls(persisted, {
    history: () => ({
      isOn: history.isOn,
      reports: history.reports(),
      workspaces: history.workspaces.list(),
    }),
    reopenWorkspace: ({ id }) => recent.reopen(id),
    settings: () => ({
      editor: editor.view(),
      network: engine.network,
      isNetworkFixed: false,
      canChooseKnownBugs: true,
    }),
    chooseKnownBugs: ({ file }) => knownBugsSetting.choose(file),
    setTheme({ theme }) {
      nativeTheme.themeSource = theme;
      return persisted.keepTheme(theme);
    },
    setEditor: (setting) => editor.choose(setting),
    setNetwork: (settings) => host.setNetwork(settings),
  });
}
