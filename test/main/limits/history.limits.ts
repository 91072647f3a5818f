import { expect } from 'vitest';
import { KEPT } from '../../../app/base/limits';
import { PostedReports } from '../../../main/server/posted-reports';
import { PersistedState } from '../../../main/storage/persisted-state';
import { folderWith } from '../../support/folders';
import { limitTest, times } from './limit-test';

const newHistory = () => new PersistedState('desktop', [], () => undefined, folderWith()).history;
const reportOf = (text: string) => ({
  text,
  message: text,
  name: null,
  origin: 'pasted' as const,
  bytes: text.length,
  isCut: false,
});

async function kept(text: string) {
  const history = newHistory();
  await history.keepReport(reportOf(text));
  return history.readReport(history.reports()[0].id);
}

limitTest('KEPT.reportBytes', 'only the start is kept', async () => {
  const { text, isCut } = await kept('seven b\n'.repeat(KEPT.reportBytes));
  expect([text.length, isCut]).toEqual([KEPT.reportBytes, true]);
});

limitTest('KEPT.messageCharacters', 'a message is cut', async () => {
  expect((await kept('a'.repeat(100_000))).message).toHaveLength(KEPT.messageCharacters);
});

limitTest('KEPT.reports', 'the oldest is dropped', async () => {
  const history = newHistory();
  for (let at = 0; at <= KEPT.reports; at++) await history.keepReport(reportOf(`report ${at}`));
  const messages = history.reports().map(({ message }) => message);
  expect([messages.length, messages.includes('report 0')]).toEqual([KEPT.reports, false]);
});

limitTest('KEPT.workspaces', 'the oldest is dropped', async () => {
  const { workspaces } = newHistory();
  const paths = times(KEPT.workspaces + 1, (at) => `/builds/${at}`);
  for (const [at, path] of paths.entries())
    await workspaces.add({
      time: new Date(at).toISOString(),
      paths: [{ path, role: 'artifacts' }],
    });
  expect(workspaces.list().flatMap((entry) => entry.paths)).toEqual(paths.slice(1).reverse());
});

limitTest('KEPT.waitingReports', 'of a flood, the first and the latest are kept', async () => {
  const history = newHistory();
  const posted = new PostedReports(history);
  const flood = times(1000, (at) => `report ${at}`);
  for (const text of flood) posted.add(reportOf(text));
  await expect
    .poll(() => history.reports().map(({ message }) => message), { timeout: 30_000 })
    .toEqual([flood[0], ...flood.slice(-KEPT.waitingReports)].reverse());
});
