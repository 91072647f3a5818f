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

function placesOf({
  symbolServers,
  allowedPrefixes,
  rewrites,
}: NetworkSettings): Array<{ headers?: unknown[] }> {
  return [...symbolServers, ...allowedPrefixes, ...rewrites];
}

/** Whether it would read a folder or the environment. */
function readsThisMachine(settings: NetworkSettings): boolean {
  return (
    placesOf(settings).some(({ headers }) => headers?.length) ||
    settings.rewrites.some(({ to }) => !isWebUrl(to))
  );
}

/** A token lets a page use the server, and never widen what it reads on this machine, or runs. */
export function servedPersistenceCalls(
  engine: LocalEngine,
  persisted: PersistedState,
  fixedTimeout: number | undefined,
): AnswerPersistenceCall {
  const { home, history } = persisted;
  // Apart from the desktop's, which a served page must neither inherit nor steer.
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
    settings: () => ({ editor: null, network: engine.network ?? OFFLINE, isNetworkFixed }),
    setEditor: () => refuse('Only the desktop app opens files in an editor.'),
    async setNetwork(settings) {
      if (isNetworkFixed) refuse('The options of "mapscope serve" decide what it fetches.');
      if (readsThisMachine(settings))
        refuse(
          'A served page cannot set headers, or rewrite to a folder. Give those as options of "mapscope serve".',
        );
      apply(settings);
      await home.inTurn(() => stored.write(settings));
    },
  });
}
