import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { OFFLINE } from '../../../app/api/network-settings';
import { EngineClient } from '../../../main/desktop/engine-client';

const fork = vi.hoisted(() => vi.fn());
vi.mock('electron', () => ({ utilityProcess: { fork } }));

test('an engine that dies while it indexes has its progress indicator cleared', async () => {
  const child = Object.assign(new EventEmitter(), { postMessage: () => undefined });
  fork.mockReturnValue(child);
  const emit = vi.fn();
  const opening = new EngineClient(OFFLINE, emit, () => undefined).open('/builds', 'artifacts');
  const event = { type: 'indexing', path: '/builds', done: 1, total: 9 };
  child.emit('message', { type: 'event', event });
  child.emit('exit');

  expect(await opening).toMatchObject({ ok: false, error: { code: 'engine-stopped' } });
  expect(emit).toHaveBeenLastCalledWith({ type: 'indexed', path: '/builds' });
});
