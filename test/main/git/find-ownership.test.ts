import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findOwnership } from '../../../main/git/find-ownership';
import { folderWith } from '../../support/folders';
import { git, newRepository } from '../../support/git';

/** Twelve distinct lines, with some replaced. */
function textWith(changes: Record<number, string> = {}) {
  return Array.from({ length: 12 }, (_, line) => `${changes[line] ?? `step(${line});`}\n`).join('');
}
const FIRST = textWith();
const BUILT = textWith({ 5: 'crash();' });

async function lookUp(folder: string, { name = 'src/a.ts', text = BUILT, line = 5 } = {}) {
  const [ownership] = await findOwnership([folder], { name, text, lines: [line] });
  return ownership;
}
const subjectOf = async (...args: Parameters<typeof lookUp>) =>
  (await lookUp(...args))?.commit?.subject;

function shop(path = 'src/a.ts', ...initOptions: string[]) {
  const repository = newRepository(...initOptions);
  repository.commit('first', { [path]: FIRST });
  return { ...repository, culprit: repository.commit('culprit', { [path]: BUILT }, 'Cart Team') };
}

test('the commit, path and line are those of the release, and the owners are those of today', async () => {
  const { folder, commit, git, culprit } = shop('lib/a.ts');
  git('remote', 'add', 'origin', 'git@github.com:team/shop.git');
  const text = `// two\n// lines\n${BUILT}`;
  git('mv', 'lib', 'src');
  commit('release', { 'src/a.ts': text });
  git('mv', 'src', 'cart');
  commit('fix', { 'cart/a.ts': text.replace('crash', 'fixed'), CODEOWNERS: '* @all\ncart/ @cart' });

  expect(await lookUp(folder, { text, line: 7 })).toEqual({
    commit: {
      hash: culprit,
      author: 'Cart Team',
      date: '2024-03-02T23:30:00-05:00',
      subject: 'culprit',
    },
    owners: ['@cart'],
    url: `https://github.com/team/shop/blob/${culprit}/lib/a.ts#L6`,
  });
});

test('a text is found on another branch, and where only a merge made it', async () => {
  const { folder, commit, git } = shop();
  git('checkout', '-b', 'side', 'HEAD~');
  const onSide = textWith({ 0: 'side();' });
  commit('side', { 'src/a.ts': onSide });
  git('checkout', 'main');
  expect(await subjectOf(folder, { text: onSide, line: 0 })).toBe('side');

  git('merge', 'side');
  commit('rewrite', { 'src/a.ts': 'nothing is left\n' });
  const merged = textWith({ 0: 'side();', 5: 'crash();' });
  expect(await subjectOf(folder, { text: merged })).toBe('culprit');
});

test('a text that came back after a revert names no commit for the lines in dispute', async () => {
  const { folder, commit } = shop();
  commit('fix', { 'src/a.ts': FIRST });
  commit('revert the fix', { 'src/a.ts': BUILT });
  expect(await subjectOf(folder)).toBeUndefined();
  expect(await subjectOf(folder, { line: 4 })).toBe('first');
});

test('in a text that was never committed, only committed lines have a commit', async () => {
  const { folder, commit } = shop();
  commit('owners', { 'docs/CODEOWNERS': '* @all' });
  const text = `debug();\n${BUILT}`;
  expect(await lookUp(folder, { text, line: 0 })).toEqual({
    commit: null,
    owners: ['@all'],
    url: null,
  });
  expect(await subjectOf(folder, { text, line: 6 })).toBe('culprit');
  expect(await subjectOf(folder, { text: text.replaceAll('\n', '\r\n'), line: 6 })).toBe('culprit');
  // Which of two equal lines is the new one cannot be told.
  const doubled = BUILT.replace('crash();\n', 'crash();\ncrash();\n');
  for (const line of [5, 6])
    expect(await subjectOf(folder, { text: doubled, line })).toBeUndefined();
  expect(await lookUp(folder, { text: 'other();\ncrash();\nfile();\n', line: 1 })).toBeNull();
});

test.each([
  ['CRLF in the map', BUILT, BUILT.replaceAll('\n', '\r\n')],
  ['CRLF in git', BUILT.replaceAll('\n', '\r\n'), BUILT],
  ['a byte order mark in git', `\uFEFF${BUILT}`, BUILT],
])('%s does not hide the commit', async (_, committed, text) => {
  const { folder, commit } = newRepository();
  commit('culprit', { 'src/a.ts': committed });
  commit('rewrite', { 'src/a.ts': 'nothing is left\n' });
  expect(await subjectOf(folder, { text })).toBe('culprit');
});

test('in a monorepo, a file is told from its namesakes by text, path or the named folder', async () => {
  const { folder, commit } = newRepository();
  commit('web', { 'web/src/a.ts': BUILT });
  commit('api', { 'api/src/a.ts': FIRST });
  expect(await subjectOf(folder)).toBe('web');
  expect(await lookUp(`${folder}/api`, { name: 'web/src/a.ts' })).toBeNull();
  expect(await lookUp(folder, { name: 'admin/src/a.ts' })).toBeNull();
  expect(await lookUp(folder, { text: `debug();\n${BUILT}` })).toBeNull();

  commit('copy', { 'admin/src/a.ts': BUILT });
  expect(await lookUp(folder)).toBeNull();
  expect(await subjectOf(folder, { name: '/ci/shop/admin/src/a.ts' })).toBe('copy');
  expect(await subjectOf(`${folder}/web`, { name: '/app/src/a.ts' })).toBe('web');
});

test("a shallow clone's oldest commit is not blamed for what came before it", async () => {
  const { folder } = shop();
  const clone = folderWith();
  git(clone, 'clone', '--depth=1', `file://${folder}`, '.');
  expect(await lookUp(clone)).toBeNull();
  git(clone, 'fetch', '--deepen=1');
  expect(await subjectOf(clone)).toBe('culprit');
  expect(await lookUp(clone, { line: 4 })).toBeNull();
  expect(await lookUp(clone, { text: `${BUILT}older();\n` })).toBeNull();
});

test('worktrees, packed refs, shared objects and SHA-256 are read', async () => {
  const { folder } = shop('src/a.ts', '--object-format=sha256');
  const others = folderWith();
  git(folder, 'worktree', 'add', `${others}/worktree`);
  git(folder, 'pack-refs', '--all');
  git(others, 'clone', '--shared', folder, 'shared');
  expect(await subjectOf(`${others}/worktree`)).toBe('culprit');
  expect(await subjectOf(`${others}/shared`)).toBe('culprit');
});

test.each(['--output=marker', ':(top)a.ts', 'app/[id]/*.ts', 'pré "x"/a\tb.ts'])(
  'the path %s is only a path',
  async (name) => {
    const { folder, commit, git } = shop(name);
    git('remote', 'add', 'origin', 'https://github.com/team/shop');
    expect(await subjectOf(folder, { name, text: `${BUILT}more();\n` })).toBe('culprit');
    rmSync(`${folder}/${name}`);
    commit('remove', { 'other.ts': '' });
    const { url } = await lookUp(folder, { name });
    expect(decodeURIComponent(url).slice(-name.length - 4)).toBe(`/${name}#L6`);
  },
);

test('a folder with no checkout, no commit or no such file gives nothing, and the next is tried', async () => {
  const broken = folderWith({ '.git': 'gitdir: missing' });
  const useless = [folderWith(), newRepository().folder, broken, shop('src/b.ts').folder];
  const query = { name: 'src/a.ts', text: BUILT, lines: [5, 0] };
  expect(await findOwnership(useless, query)).toEqual([null, null]);
  const found = await findOwnership([...useless, shop().folder], query);
  expect(found.map(({ commit }) => commit.subject)).toEqual(['culprit', 'first']);
});
