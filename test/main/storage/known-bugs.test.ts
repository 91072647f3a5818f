import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PersistedState } from '../../../main/storage/persisted-state';
import { folderWith } from '../../support/folders';

const [A, B, RAW] = ['bug-aaaaaaaaaa', 'bug-bbbbbbbbbb', 'raw-cccccccccc'];

const bug = (id: string, releases = ['2.4'], count = 1) => ({
  id,
  title: id,
  message: 'Error',
  count,
  releases,
  isTie: false,
});

function stateIn(folder = folderWith()) {
  const events: string[] = [];
  const state = new PersistedState('desktop', [], ({ type }) => events.push(type), folder);
  const { history, knownBugs } = state;
  const paste = async (text: string, bugs: object[], more = {}) => {
    const report = { text, origin: 'pasted', name: null, message: text, bytes: 1, isCut: false };
    await history.keepReport({ ...report, ...more });
    return history.keepBugs(text, bugs);
  };
  const counts = (shown = null) =>
    Object.fromEntries(history.seenBugs(shown).map(({ id, others }) => [id, others?.count ?? 0]));
  return { history, knownBugs, events, paste, counts };
}

test('each paste is a sighting, and the report on screen is not one of its own', async () => {
  const { history, paste, counts } = stateIn();
  const first = await paste('one', [bug(A)]);
  expect(counts(first)).toEqual({ [A]: 0 });
  await paste('one', [bug(A)]);
  const latest = await paste('two', [bug(A, ['2.5'])]);
  expect(history.seenBugs(latest)).toMatchObject([
    {
      all: { count: 3, releases: ['2.4', '2.5'] },
      others: { count: 2, releases: ['2.4'] },
      reports: [latest, first],
    },
  ]);
});

test('a later answer moves a sighting, unless it is only that the build is no longer open', async () => {
  const { history, paste, counts } = stateIn();
  await paste('one', [bug(RAW, [])]);
  await history.keepBugs('one', [bug(A)]);
  expect(counts()).toEqual({ [A]: 1 });
  await history.keepBugs('one', [bug(RAW, [])]);
  expect(counts()).toEqual({ [A]: 1 });
});

test('a log counts its crashes once, however often it is opened', async () => {
  const { paste, counts } = stateIn();
  for (const _ of [1, 2]) await paste('log', [bug(A, [], 7), bug(B, [], 2)], { crashes: 9 });
  expect(counts()).toEqual({ [A]: 7, [B]: 2 });
});

test('sightings go with the history, and notes stay', async () => {
  const { history, knownBugs, paste, counts } = stateIn();
  knownBugs.edit({ id: A, note: 'Mine' });
  await paste('one', [bug(A)]);
  await paste('log', [bug(A), bug(B)], { crashes: 2 });
  await history.forget(await paste('two', [bug(B)]));
  expect(counts()).toEqual({ [A]: 2, [B]: 1 });
  await history.forgetBug(A);
  expect(counts()).toEqual({ [B]: 1 });
  expect(history.reports().map(({ message }) => message)).toEqual(['log']);
  await history.clear();
  await history.setEnabled(false);
  expect(await paste('one', [bug(A)])).toBeNull();
  expect(counts()).toEqual({});
  expect(knownBugs.view().records).toMatchObject([{ id: A, note: 'Mine' }]);
});

test('a report of a version 1 home gets its bug when it is opened, at the time that it was saved', async () => {
  const folder = folderWith();
  cpSync('test/main/storage/home-version-1', folder, { recursive: true });
  const { history, knownBugs } = stateIn(folder);
  const reports = history.reports();
  expect([history.seenBugs(null), knownBugs.view().problem]).toEqual([[], null]);
  const { text, time } = history.readReport(reports[1].id);
  await history.keepBugs(text, [bug(A)]);
  expect(history.seenBugs(null)).toMatchObject([{ all: { count: 1, first: time, last: time } }]);
  expect(history.reports()).toEqual(reports);
});

test("a team's file takes over, keeps outside edits, and is not touched while it is bad", async () => {
  const { knownBugs, events } = stateIn();
  knownBugs.edit({ id: A, note: 'Mine' });
  const path = `${folderWith({ 'bugs.txt': '' })}/bugs.txt`;
  knownBugs.useTeamFile(path);
  knownBugs.edit({ id: A, ticket: 'T-1' });
  await expect.poll(() => events.splice(0)).toContain('history');
  appendFileSync(path, `{"id":"${B}"}\n`);
  await expect.poll(() => events, { timeout: 10_000 }).toContain('history');
  knownBugs.edit({ id: A, state: 'ignored' });
  expect(knownBugs.teamRecords()).toMatchObject([
    { id: A, note: 'Mine', ticket: 'T-1', state: 'ignored' },
    { id: B },
  ]);

  for (const bad of [Buffer.from('# ok\n<<<<<<< HEAD\n'), Buffer.from('# ok\n# é\n', 'latin1')]) {
    writeFileSync(path, bad);
    expect(() => knownBugs.edit({ id: B, note: 'x' })).toThrow(`Line 2 of ${path}`);
    expect(knownBugs.view().problem?.code).toBe('bad-known-bugs');
    expect(readFileSync(path)).toEqual(bad);
  }
  rmSync(path);
  expect(() => knownBugs.edit({ id: B })).toThrow('There is no file');
  knownBugs.useTeamFile(null);
});
