import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { folderWith, writeFiles } from './folders';
import { SAMPLE_MAP } from './sample';

/** Runs git with none of the developer's own settings, and gives its output. */
export function git(folder: string, ...args: string[]) {
  const env = { PATH: process.env.PATH, HOME: folder, GIT_CONFIG_NOSYSTEM: '1' };
  const identity = ['-c', 'user.name=Committer', '-c', 'user.email=committer@example.com'];
  const options = { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' } as const;
  return execFileSync('git', [...identity, ...args], options).trim();
}

/** A new repository. Each commit is dated a day after the one before, from 1 March 2024. */
export function newRepository(...initOptions: string[]) {
  const folder = folderWith();
  git(folder, 'init', '--initial-branch=main', ...initOptions);
  let day = 0;
  function commit(subject: string, files: Record<string, unknown> = {}, author = 'Shop Team') {
    writeFiles(folder, files);
    git(folder, 'add', '--all');
    const date = `2024-03-${String(++day).padStart(2, '0')}T23:30:00-05:00`;
    const authorship = [`--author=${author} <team@example.com>`, `--date=${date}`];
    git(folder, 'commit', ...authorship, '--message', subject);
    return git(folder, 'rev-parse', 'HEAD');
  }
  return { folder, commit, git: (...args: string[]) => git(folder, ...args) };
}

/** The sample's repository, in which the line that crashes was changed before and after the build. */
export function sampleRepository() {
  const { folder, commit, git } = newRepository();
  git('remote', 'add', 'origin', 'https://deploy:secret@github.example.com/team/shop.git');
  const sources = SAMPLE_MAP.sources.map((source: string) => source.replace('../', ''));
  const files = Object.fromEntries(
    sources.map((path: string) => [path, readFileSync(`assets/sample/${path}`, 'utf8')]),
  );
  const pricing = 'src/cart/pricing.ts';
  const withCrashingLine = (line: string) => files[pricing].split('\n').with(19, line).join('\n');
  const first = commit('Add the shop', { ...files, [pricing]: withCrashingLine('  // to do') });
  const culprit = commit('Read prices from the price list', files, 'Pricing Team');
  commit('Allow for a missing price', {
    [pricing]: `// Prices are in cents.\n${withCrashingLine('  // fixed')}`,
    '.github/CODEOWNERS': '* @shop/web\n/src/cart/ @shop/checkout\n',
  });
  const url = `https://github.example.com/team/shop/blob/${culprit}/${pricing}#L20`;
  return { folder, first, culprit, url };
}
