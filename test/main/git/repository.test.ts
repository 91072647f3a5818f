import { appendFileSync, chmodSync, readdirSync, rmSync } from 'node:fs';
import { delimiter, relative } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { findCheckout } from '../../../main/git/find-checkout';
import { findOwnership } from '../../../main/git/find-ownership';
import { folderWith, writeFiles } from '../../support/folders';
import { git, newRepository } from '../../support/git';

// Each program that these tests configure only leaves a marker file. Each test also shows that
// plain git runs it, so that the missing marker means something.

const TEXT = 'one\ntwo\nthree\nfour\nfive\nsix\n';

afterEach(() => void vi.unstubAllEnvs());

function setUp() {
  const repository = newRepository();
  repository.commit('first', { 'a.ts': 'one\n', '.gitattributes': '* filter=any diff=any\n' });
  repository.commit('second', { 'a.ts': TEXT });
  const markers = folderWith();
  function program(name: string, folder = folderWith()) {
    writeFiles(folder, { [name]: `#!/bin/sh\n: > '${markers}/${name}'\n` });
    chmodSync(`${folder}/${name}`, 0o755);
    return `${folder}/${name}`;
  }
  return { ...repository, program, ran: () => readdirSync(markers) };
}

/** Looks up a committed and an uncommitted text, which take different commands. */
async function subjectsIn(folder: string) {
  const lookups = [TEXT, `${TEXT}seven\n`].map((text) =>
    findOwnership([folder], { name: 'a.ts', text, lines: [1] }),
  );
  return (await Promise.all(lookups)).map(([ownership]) => ownership?.commit?.subject);
}

function runPlainGit(folder: string, args: string[]) {
  try {
    git(folder, ...args);
  } catch {
    // The marker programs do not do the job that git ran them for.
  }
}

const BLAME = ['blame', 'a.ts'];

test.each([
  ['core.fsmonitor', ['status']],
  ['diff.any.textconv', BLAME],
  ['diff.any.command', ['diff', 'HEAD~']],
  ['filter.any.clean', BLAME],
  ['filter.any.process', BLAME],
])('%s is not run, even from an included file', async (key, plainCommand) => {
  const { folder, program, ran } = setUp();
  git(folder, 'config', key, program('direct'));
  expect(await subjectsIn(folder)).toEqual(['second', 'second']);

  git(folder, 'config', '--file', '.git/more', key, program('included'));
  git(folder, 'config', 'include.path', 'more');
  expect(await subjectsIn(folder)).toEqual(['second', 'second']);
  expect(ran()).toEqual([]);
  runPlainGit(folder, plainCommand);
  expect(ran()).not.toEqual([]);
});

test('no hook, pager or signature program is run', async () => {
  const { folder, program, ran } = setUp();
  const signature = 'gpgsig -----BEGIN PGP SIGNATURE-----\n \n -----END PGP SIGNATURE-----';
  const signed = git(folder, 'cat-file', 'commit', 'HEAD').replace('\n\n', `\n${signature}\n\n`);
  writeFiles(folder, { signed });
  git(folder, 'update-ref', 'HEAD', git(folder, 'hash-object', '-w', '-t', 'commit', 'signed'));
  git(folder, 'config', 'log.showSignature', 'true');
  git(folder, 'config', 'gpg.program', program('gpg'));
  for (const key of ['core.pager', 'pager.blame', 'pager.log'])
    git(folder, 'config', key, program('pager'));
  for (const hook of ['post-index-change', 'reference-transaction'])
    program(hook, `${folder}/.git/hooks`);

  expect(await subjectsIn(folder)).toEqual(['second', 'second']);
  expect(ran()).toEqual([]);
  runPlainGit(folder, ['log']);
  runPlainGit(folder, ['reset', '--hard']);
  expect(ran()).toEqual(['gpg', 'post-index-change', 'reference-transaction']);
});

test('a partial clone fetches nothing, and blames no commit for lack of older texts', async () => {
  const { folder, commit, program, ran } = setUp();
  commit('owners', { CODEOWNERS: '* @all' });
  git(folder, 'config', 'uploadpack.allowFilter', 'true');
  const clone = folderWith();
  git(clone, 'clone', '--filter=blob:none', `file://${folder}`, '.');
  git(clone, 'config', 'remote.origin.uploadpack', program('upload-pack'));

  expect(await findOwnership([clone], { name: 'a.ts', text: TEXT, lines: [0] })).toEqual([
    { commit: null, owners: ['@all'], url: null },
  ]);
  expect(await subjectsIn(clone)).toEqual([undefined, undefined]);
  expect(ran()).toEqual([]);
  runPlainGit(clone, BLAME);
  expect(ran()).toEqual(['upload-pack']);
});

test("the environment and the user's configuration do not reach git", async () => {
  const { folder, program, ran } = setUp();
  const home = folderWith({
    '.gitconfig': `[diff "any"] textconv = ${program('textconv')}\n[blame] ignoreRevsFile = missing`,
  });
  vi.stubEnv('HOME', home);
  vi.stubEnv('GIT_CONFIG_GLOBAL', `${home}/.gitconfig`);
  vi.stubEnv('GIT_DIR', `${newRepository().folder}/.git`);
  expect(await subjectsIn(folder)).toEqual(['second', 'second']);
  expect(ran()).toEqual([]);
});

test('a git in the checkout or on a relative path is not run, and with no other there is no answer', async () => {
  const { folder, program, ran } = setUp();
  const nearby = folderWith();
  program('git', nearby);
  program('git', folder);
  program('git', `${folder}/node_modules/.bin`);
  const untrusted = ['', '.', relative('.', nearby), folder, `${folder}/node_modules/.bin`];
  vi.stubEnv('PATH', [...untrusted, process.env.PATH].join(delimiter));
  expect(await subjectsIn(folder)).toEqual(['second', 'second']);
  vi.stubEnv('PATH', untrusted.join(delimiter));
  expect(await subjectsIn(folder)).toEqual([undefined, undefined]);
  expect(ran()).toEqual([]);
});

test('the temporary repository is removed, and the checkout is left whole', async () => {
  const { folder } = setUp();
  const listing = () => readdirSync(folder, { recursive: true });
  const before = listing();
  const temporary = folderWith();
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);
  expect(await subjectsIn(folder)).toEqual(['second', 'second']);
  expect(readdirSync(temporary)).toEqual([]);
  expect(listing()).toEqual(before);
});

// On Linux and macOS, a path with two leading slashes is local, so nothing can be contacted here.
test.skipIf(process.platform === 'win32')('a checkout that leads to a UNC path is refused', () => {
  const { folder } = setUp();
  const share = `/${folderWith()}`;
  expect(() => findCheckout(folderWith({ '.git': `gitdir: ${share}` }))).toThrow('another machine');
  for (const file of ['commondir', 'objects/info/alternates']) {
    appendFileSync(`${folder}/.git/${file}`, `${share}\n`);
    expect(() => findCheckout(folder)).toThrow('another machine');
    rmSync(`${folder}/.git/${file}`);
  }
});
