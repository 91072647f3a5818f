import { afterEach, expect, test, vi } from 'vitest';
import { callsOnFile } from '../../../support/file-calls';

afterEach(() => vi.restoreAllMocks());

test.each(['size', 'validate'])('%s lets other calls through while it works', async (method) => {
  const mappings = `AAAA${',CAAC'.repeat(200_000)}`;
  const { call } = callsOnFile({ 'app.js.map': { version: 3, sources: ['a.js'], mappings } });
  // Each step seems to take a millisecond, on any machine.
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => now++);

  const answered: string[] = [];
  const long = call(method, { onlyIfQuick: false }).then(() => answered.push(method));
  await new Promise((next) => setImmediate(next));
  await call('segmentPage', { from: 0, count: 1 }).then(() => answered.push('page'));
  await long;
  expect(answered).toEqual(['page', method]);
});
