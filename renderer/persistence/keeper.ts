import type { PersistenceRequest } from '../../app/api/persistence-api';
import { host } from '../host';
import { useStore } from '../store';

type Keeping = 'keepLayout' | 'keepLearn' | 'keepDraft';

/**
 * Gives the function to call when something changed. A change is sent at once, since a kill gives
 * no warning. Those that come during a write wait for it, and only the last of them is sent.
 */
export function createKeeper<M extends Keeping>(
  method: M,
  current: () => PersistenceRequest<M>,
): () => void {
  let isSending = false;
  let isStale = false;

  async function send(): Promise<void> {
    isSending = true;
    while (isStale) {
      isStale = false;
      useStore.getState().orNotify(await host.memory(method, current()));
    }
    isSending = false;
  }

  window.addEventListener('pagehide', () => isStale && host.memory(method, current()));
  return () => {
    isStale = true;
    if (!isSending) send();
  };
}
