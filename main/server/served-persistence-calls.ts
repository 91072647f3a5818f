import { isWebUrl } from '../../app/api/network-problems';
import { type NetworkSettings, OFFLINE } from '../../app/api/network-settings';
import { FORMATS } from '../../app/api/storage/formats';
import { Failure } from '../../app/base/failure';
import type { LocalEngine } from '../engine/local-engine';
import type { PersistedState } from '../storage/persisted-state';
import { type AnswerPersistenceCall, persistenceCalls } from '../storage/persistence-calls';
import { StoredFile } from '../storage/stored-file';

function refuse(text: string): never {
  throw new Failure('not-allowed', text);
}

/** Whether the settings read a local folder (a rewrite) or an environment variable (a header). */
function readsThisMachine({ symbolServers, allowedPrefixes, rewrites }: NetworkSettings): boolean {
  const hasHeaders = [...symbolServers, ...allowedPrefixes, ...rewrites].some(
    ({ headers }) => headers?.length,
  );
  return hasHeaders || rewrites.some(({ to }) => !isWebUrl(to));
}

/**
 * The history and settings calls of `mapscope serve`. A page with the token may use the server, but
 * may not make it read more local files or run a program.
 */
export function servedPersistenceCalls(
  engine: LocalEngine,
  persisted: PersistedState,
  fixedTimeout: number | undefined,
): AnswerPersistenceCall {
  const { home, history } = persisted;
  // A separate file, so that a served page can neither use nor change the desktop app's settings.
  const stored = new StoredFile(home, 'settings/network-serve.json', FORMATS.network);
  const isNetworkFixed = engine.network !== null;

  function apply(settings: NetworkSettings): void {
    engine.setNetwork({ ...settings, timeoutSeconds: fixedTimeout ?? settings.timeoutSeconds });
  }

  const saved = isNetworkFixed ? null : stored.read();
  if (saved && !readsThisMachine(saved)) apply(saved);

  return persistenceCalls(persisted, {
    history: () => ({ isOn: history.isOn, reports: history.reports(), workspaces: [] }),
    reopenWorkspace: () =>
      refuse('A served page cannot open paths. Name them to "mapscope serve".'),
    settings: () => ({
      editor: null,
      network: engine.network ?? OFFLINE,
      isNetworkFixed,
      canChooseKnownBugs: false,
    }),
    chooseKnownBugs: () =>
      refuse('A served page cannot open paths. Give "mapscope serve" the option --known-bugs.'),
    setTheme: ({ theme }) => persisted.keepTheme(theme),
    setEditor: () => refuse('Only the desktop app opens files in an editor.'),
    async setNetwork(settings) {
      if (isNetworkFixed) refuse('The options of "mapscope serve" decide what it fetches.');
      if (readsThisMachine(settings))
        refuse(
          'A served page cannot set headers, or rewrite to a folder. Give those as options of "mapscope serve".',
        );
      apply(settings);
      await home.enqueue(() => stored.write(settings));
    },
  });
}
