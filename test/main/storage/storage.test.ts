import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { truncateForHistory } from '../../../app/api/present/history-text';
import { decode, encode } from '../../../app/api/storage/format';
import { FORMATS } from '../../../app/api/storage/formats';
import { KEPT } from '../../../app/base/limits';
import { PersistedState } from '../../../main/storage/persisted-state';
import { folderWith } from '../../support/folders';

const LAYOUT = v.parse(FORMATS.layout.schema, {});

function persistedStateIn(folder: string, launchPaths: string[] = []) {
  const notices: string[] = [];
  const note = (event) => event.type === 'notice' && notices.push(event.reason.code);
  const state = new PersistedState('desktop', launchPaths, note, folder);
  const keep = (text: string, origin = 'pasted') =>
    state.history.keepReport({ text, origin, name: null, message: text, bytes: 1, isCut: false });
  return { state, history: state.history, notices, keep };
}

test('a home of version 1 opens, with every field', async () => {
  const folder = folderWith();
  cpSync('test/main/storage/home-version-1', folder, { recursive: true });
  const written = (name: string) => JSON.parse(readFileSync(`${folder}/${name}`, 'utf8')).data;
  const { state, history, notices } = persistedStateIn(folder);

  expect(await state.restore()).toMatchObject({
    layout: written('layout.json'),
    learn: written('learn.json'),
    draft: { text: 'Error: half typed', isAnswered: false },
  });
  for (const name of ['history', 'editor', 'network']) {
    const file = `settings/${name}.json`;
    expect(state.home.read(file, FORMATS[name])).toMatchObject(written(file));
  }
  const reports = history.reports();
  expect(reports.map(({ name }) => name)).toEqual(['day.log', 'checkout']);
  for (const { id } of reports) expect(history.readReport(id)).toMatchObject(written(id));
  expect(history.workspaces.list()).toMatchObject([
    { name: 'dist, src', id: history.workspaces.idOf(history.lastWorkspace.read()) },
  ]);
  expect(notices).toEqual([]);
});

test('older data goes through each migration that it lacks', () => {
  const format = { schema: v.string(), migrations: [(one) => `${one}>2`, (two) => `${two}>3`] };
  const read = (version: number) => decode(format, JSON.stringify({ version, data: 'a' }));
  expect([1, 2, 3, 4].map(read)).toEqual([
    ...['a>2>3', 'a>3', 'a'].map((data) => ({ state: 'read', data })),
    { state: 'newer' },
  ]);
  expect(JSON.parse(encode(format, 'a')).version).toBe(3);
});

test.each([
  ['', 'damaged'],
  ['{"version": 1, "data": {"tint"', 'damaged'],
  ['{"version": 1, "data": {"tint": 7}}', 'damaged'],
  ['{"version": 2, "data": "of another shape"}', 'newer'],
])('%j is set aside as %s, even if it was written after launch', async (content, fault) => {
  const folder = folderWith();
  const { state, notices } = persistedStateIn(folder);
  await state.restore();
  writeFileSync(`${folder}/layout.json`, content);
  await state.keepLayout(LAYOUT);

  const aside = readdirSync(folder).filter((name) => name.startsWith('layout.json.set-aside-'));
  expect(aside.map((name) => readFileSync(`${folder}/${name}`, 'utf8'))).toEqual([content]);
  expect(notices).toEqual([`stored-file-${fault}`]);
  expect((await state.restore()).layout).toEqual(LAYOUT);
});

test.skipIf(process.platform === 'win32')('files and folders are private', async () => {
  const folder = `${folderWith()}/home`;
  const { history, keep } = persistedStateIn(folder);
  await keep('a');
  const modes = ['', 'history', history.reports()[0].id].map(
    (name) => statSync(`${folder}/${name}`).mode & 0o777,
  );
  expect(modes).toEqual([0o700, 0o700, 0o600]);
});

test('two writers lose nothing, and posted reports evict only other posted reports', async () => {
  const folder = folderWith();
  const [one, other] = [persistedStateIn(folder), persistedStateIn(folder)];
  await Promise.all([one.keep('mine'), other.keep('theirs'), other.keep('mine')]);
  const flood = Array.from({ length: KEPT.reports + 5 }, (_, index) => `posted ${index}`);
  await Promise.all(flood.map((text, index) => (index % 2 ? one : other).keep(text, 'posted')));

  const messages = one.history.reports().map(({ message }) => message);
  expect(messages).toHaveLength(KEPT.reports + 2);
  expect(messages).toEqual(expect.arrayContaining(['mine', 'theirs', flood.at(-1)]));
  expect([...one.notices, ...other.notices]).toEqual([]);
});

test('a history ID cannot be used to read or delete any other file', async () => {
  const { state, history } = persistedStateIn(folderWith());
  await state.keepLayout(LAYOUT);
  for (const id of ['layout.json', 'history/reports/../../layout.json']) {
    expect(() => history.readReport(id)).toThrow('no longer in the history');
    await history.forget(id);
  }
  expect((await state.restore()).layout).toEqual(LAYOUT);
});

test('the last crash is not restored when other paths are opened, or once it is forgotten', async () => {
  const folder = folderWith();
  const { state, history, keep } = persistedStateIn(folder, ['/a']);
  await keep('crash');
  await state.keepDraft({ text: 'crash', isCut: false, isAnswered: true });
  const resumed = async (paths: string[]) =>
    (await persistedStateIn(folder, paths).state.restore()).draft?.text;
  expect(await Promise.all([[], ['/a'], ['/b']].map(resumed))).toEqual([
    'crash',
    'crash',
    undefined,
  ]);
  await history.forget(history.reports()[0].id);
  expect(await resumed([])).toBeUndefined();
});

test('truncating a report never cuts through a line or column number', () => {
  const fillLimitEndingWith = (end: string) =>
    'é'.repeat((KEPT.reportBytes - end.length) / 2) + end;
  expect(truncateForHistory(fillLimitEndingWith('ab')).isCut).toBe(false);
  expect(truncateForHistory(`${fillLimitEndingWith('\nat a.js:1:1')}23`).text.slice(-2)).toBe(
    'é\n',
  );
  expect(truncateForHistory(`${fillLimitEndingWith(' at a.js:1:1')}23`).text.slice(-4)).toBe(
    'a.js',
  );
});
