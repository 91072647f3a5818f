import { EventEmitter } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';

const parser = vi.hoisted(() => ({ fail: (_: Error) => {} }));
vi.mock('../../../main/desktop/reporting-parser', () => ({
  loadReportingParser: () =>
    new Promise((_, reject) => {
      parser.fail = reject;
    }),
}));

test('an engine whose parser cannot load says so, and leaves no request waiting', async () => {
  const port = new EventEmitter();
  const reply = new Promise((postMessage) => Object.assign(port, { postMessage }));
  Reflect.set(process, 'parentPort', port);
  onTestFinished(() => void Reflect.deleteProperty(process, 'parentPort'));
  await import('../../../main/desktop/engine-process');

  port.emit('message', {
    data: { id: 7, task: { type: 'call', method: 'workspace', request: {} } },
  });
  parser.fail(new Error('Cannot find native binding'));
  expect(await reply).toMatchObject({
    id: 7,
    result: { ok: false, error: { text: expect.stringContaining('Cannot find native binding') } },
  });
});
