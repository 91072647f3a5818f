import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { expect } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { withOwnership } from '../../../app/crashes/ownership';
import { symbolicate } from '../../../app/symbolicate/symbolicate';
import { findOwnership } from '../../../main/git/find-ownership';
import { engineOn } from '../../support/engine';
import { newRepository, sampleRepository } from '../../support/git';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../../support/sample';
import { limitTest, lowerLimits, numbered } from './limit-test';

function repositoryWith(files = {}, name = 'a.ts') {
  const repository = newRepository();
  const hash = repository.commit('first', { [name]: 'a\n', ...files });
  const query = { name, text: 'a\n', lines: [0] };
  const lookUp = async () => (await findOwnership([repository.folder], query))[0];
  return { ...repository, hash, lookUp };
}

limitTest('gitSeconds', 'a git that hangs is stopped', async ({ skip }) => {
  skip(process.platform === 'win32', 'Windows has no pipes in its folders.');
  lowerLimits({ gitSeconds: 1 });
  const { folder, hash, lookUp } = repositoryWith();
  const object = `${folder}/.git/objects/${hash.slice(0, 2)}/${hash.slice(2)}`;
  rmSync(object);
  execFileSync('mkfifo', [object]);
  expect(await lookUp()).toBeNull();
});

limitTest('gitOutputBytes', 'a repository with a longer list of files gives nothing', async () => {
  const { lookUp } = repositoryWith(numbered(200, (index) => [`file-${index}.ts`, '']));
  expect(await lookUp()).not.toBeNull();
  lowerLimits({ gitOutputBytes: 1000 });
  expect(await lookUp()).toBeNull();
});

limitTest('codeOwnersSeconds', 'a pattern that takes too long costs only the owners', async () => {
  const CODEOWNERS = `* @all\n/${'**/a/'.repeat(20)}b @never`;
  const { hash, lookUp } = repositoryWith({ CODEOWNERS }, `${'a/'.repeat(60)}c.ts`);
  expect(await lookUp()).toMatchObject({ commit: { hash }, owners: [] });
});

limitTest('blamedSources', 'only the top sources are looked up', async () => {
  lowerLimits({ blamedSources: 1 });
  const { workspace } = await engineOn([SAMPLE_BUILD], { sources: [sampleRepository().folder] });
  const { traces } = await withOwnership(workspace, await symbolicate(workspace, SAMPLE_CRASH));
  const owned = traces[0].frames.filter(({ ownership }) => ownership);
  expect(owned.map(({ original }) => original.source.displayName)).toEqual(
    Array(3).fill('src/cart/pricing.ts'),
  );
});

limitTest('blamedVersions', 'a text that came back more often gives nothing', async () => {
  const { commit, lookUp } = repositoryWith();
  for (let version = 1; version <= LIMITS.blamedVersions; version++) {
    expect(await lookUp()).not.toBeNull();
    commit('add', { 'a.ts': 'a\nb\n' });
    commit('remove', { 'a.ts': 'a\n' });
  }
  expect(await lookUp()).toBeNull();
});
