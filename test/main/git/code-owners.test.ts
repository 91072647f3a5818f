import { expect, test } from 'vitest';
import { ownersOf } from '../../../main/git/code-owners';
import { findOwnership } from '../../../main/git/find-ownership';
import { newRepository } from '../../support/git';

test.each([
  ['*', 'a/b/c.ts', true, true],
  ['*.ts', 'a/b/c.ts', true, true],
  ['*.TS', 'c.ts', false, false],
  ['/cart/', 'cart/a/b.ts', true, true],
  ['/cart/', 'src/cart/b.ts', false, false],
  ['cart/', 'src/cart/a/b.ts', true, true],
  ['/cart', 'cart/b.ts', true, false],
  ['/cart/*', 'cart/b.ts', true, true],
  ['/cart/*', 'cart/a/b.ts', false, false],
  ['cart/b.ts', 'src/cart/b.ts', false, true],
  ['/src/**/b.ts', 'src/a/c/b.ts', true, true],
  ['/my\\ cart/', 'my cart/b.ts', true, true],
  ['/app/[id]/', 'app/[id]/page.ts', true, false],
  ['/app/\\[id\\]/', 'app/[id]/page.ts', true, true],
  ['#*', '#a.ts', false, false],
])('%s against %s: %s on GitHub, %s on GitLab', (pattern, path, onGitHub, onGitLab) => {
  expect(ownersOf(path, `${pattern} @a`, 'github')).toEqual(onGitHub ? ['@a'] : []);
  expect(ownersOf(path, `${pattern} @a`, 'gitlab')).toEqual(onGitLab ? ['@a'] : []);
});

test('the last matching rule wins, even one with no owner', () => {
  const text = '/src/ @early\r\n* @a/web\tweb@example.com # ask @nobody\r\n/vendor/\r\n!*.ts @not';
  expect(ownersOf('src/a.ts', text, 'github')).toEqual(['@a/web', 'web@example.com']);
  expect(ownersOf('vendor/a.ts', text, 'github')).toEqual([]);
});

test("GitLab's sections each add their owners", () => {
  const text = [
    '* @all',
    '[Front end][2] @web',
    '!*.test.ts',
    '/src/',
    '^[Money] @@maintainer',
    'price.ts',
    '[FRONT END]',
    '/src/cart/ @cart',
  ].join('\n');
  expect(ownersOf('src/a.ts', text, 'gitlab')).toEqual(['@all', '@web']);
  expect(ownersOf('src/cart/price.ts', text, 'gitlab')).toEqual(['@all', '@cart', '@@maintainer']);
  expect(ownersOf('src/cart/a.test.ts', text, 'gitlab')).toEqual(['@all']);
});

test('the remote decides which file counts', async () => {
  const { folder, commit, git } = newRepository();
  commit('first', {
    'a.ts': 'a\n',
    '.github/CODEOWNERS': '* @hub',
    '.gitlab/CODEOWNERS': '[All] @lab\n*',
  });
  for (const site of ['hub', 'lab']) {
    git('config', 'remote.origin.url', `git@git${site}.com:team/shop.git`);
    const [{ owners }] = await findOwnership([folder], { name: 'a.ts', text: 'a\n', lines: [0] });
    expect(owners).toEqual([`@${site}`]);
  }
});
