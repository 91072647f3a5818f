import type { PersistenceRequest } from '../../app/api/persistence-api';
import { orNotify } from '../core/notice-store';
import { host } from '../host';

type SaveMethod = 'keepLayout' | 'keepLearn' | 'keepDraft';

/**
 * Returns a function that saves the current value. It saves at once, since the app can be killed at
 * any time. Changes made during a write are combined into one more write.
 */
export function createSaver<M extends SaveMethod>(
  method: M,
  current: () => PersistenceRequest<M>,
): () => void {
  let isSending = false;
  let isStale = false;

  async function send(): Promise<void> {
    isSending = true;
    while (isStale) {
      isStale = false;
      orNotify(await host.memory(method, current()));
    }
    isSending = false;
  }

  window.addEventListener('pagehide', () => isStale && host.memory(method, current()));
  return () => {
    isStale = true;
    if (!isSending) send();
  };
}
