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

test('after a crash in the parser, a new engine is told to skip that source and is asked again', async () => {
  const engineThat = (answerCall: (child: EventEmitter, id: number) => void) => {
    const child = new EventEmitter();
    const postMessage = ({ id, task }) =>
      queueMicrotask(() => (task.type === 'call' ? answerCall(child, id) : reply(child, id)));
    return Object.assign(child, { postMessage });
  };
  const reply = (child: EventEmitter, id: number) =>
    child.emit('message', { type: 'reply', id, result: { ok: true, value: 'answer' } });
  const crashing = engineThat((child) => {
    for (const source of ['sound', null, 'deep'])
      child.emit('message', { type: 'parsing', source });
    child.emit('exit');
  });
  fork.mockReturnValueOnce(crashing).mockReturnValueOnce(engineThat(reply));

  const client = new EngineClient(OFFLINE, vi.fn(), vi.fn());
  expect(await client.call('symbolicate', {})).toEqual({ ok: true, value: 'answer' });
  expect(fork.mock.lastCall[1]).toEqual(['deep']);
});
