import { expect, test } from 'vitest';
import { linkTo, websiteOf } from '../../../main/git/website';

function linkFor(remote: string, path = 'src/a.ts') {
  const website = websiteOf(remote);
  return website && linkTo(website, { commit: { hash: 'abc' }, path, lineNumber: 7 });
}

const GITHUB = 'https://github.com/team/shop/blob/abc/src/a.ts#L7';
const AZURE =
  'https://dev.azure.com/org/My%20Shop/_git/shop?path=/src/a.ts&version=GCabc&line=7&lineEnd=8&lineStartColumn=1&lineEndColumn=1';
const BITBUCKET_SERVER =
  'https://code.example.com/projects/WEB/repos/shop/browse/src/a.ts?at=abc#7';

test.each([
  ['git@github.com:team/shop.git', GITHUB],
  ['git@github.com-work:team/shop', GITHUB],
  ['ssh://git@ssh.github.com:443/team/shop.git', GITHUB],
  ['https://name:p@ss@GitHub.com/team/shop.git/?token=secret#x', GITHUB],
  ['http://github.com/team/shop', GITHUB],
  ['git@gitlab.com:a/b/shop.git', 'https://gitlab.com/a/b/shop/-/blob/abc/src/a.ts#L7'],
  [
    'https://gitlab.example.com:8443/a/shop.git',
    'https://gitlab.example.com:8443/a/shop/-/blob/abc/src/a.ts#L7',
  ],
  ['git@bitbucket.org:a/shop.git', 'https://bitbucket.org/a/shop/src/abc/src/a.ts#lines-7'],
  ['https://code.example.com/scm/WEB/shop.git', BITBUCKET_SERVER],
  ['ssh://git@code.example.com:7999/WEB/shop.git', BITBUCKET_SERVER],
  ['https://org@dev.azure.com/org/My%20Shop/_git/shop', AZURE],
  ['git@ssh.dev.azure.com:v3/org/My%20Shop/shop', AZURE],
  ['https://codeberg.org/a/shop.git', 'https://codeberg.org/a/shop/src/commit/abc/src/a.ts#L7'],
  ['ssh://git@git.example.com:2222/a/shop', 'https://git.example.com/a/shop/blob/abc/src/a.ts#L7'],
])('%s', (remote, link) => expect(linkFor(remote)).toBe(link));

test.each([
  '',
  '/srv/git/shop.git',
  '../team/shop',
  'C:/work/shop',
  'file:///srv/git/shop.git',
  'ext::sh -c a.b/c/d',
  'javascript://example.com/a/b',
  'ssh://work/team/shop',
  'http://git.example.com:3000/team/shop',
  'https://github.com/',
])('%j has no website', (remote) => expect(linkFor(remote)).toBeNull());

test('a path cannot end the link or add to it', () => {
  expect(linkFor('https://github.com/team/shop', 'app/(cart)/[id] #?&.ts')).toBe(
    'https://github.com/team/shop/blob/abc/app/%28cart%29/%5Bid%5D%20%23%3F%26.ts#L7',
  );
});
