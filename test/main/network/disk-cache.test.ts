import { readdirSync, statSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DiskCache, hashOf } from '../../../main/network/disk-cache';
import { folderWith } from '../../support/folders';

const SIZE = 100_000;

async function keep(cache: DiskCache, address: string) {
  const body = await cache.saveBody(Buffer.alloc(SIZE, address));
  const said = { url: '', servedBy: '', etag: null, modified: null, mapUrl: null };
  await cache.saveEntry(address, { body, size: SIZE, ...said });
  return body;
}

test('the least recently used goes first, with what a kill left behind, and nothing else', async () => {
  const leftOver = `${hashOf('cut short')}.body.tmp-1234abcd`;
  const folder = folderWith({ 'notes.txt': 'mine', [leftOver]: 'x' });
  const [one, another] = [1, 2].map(() => new DiskCache(folder, 3.6 * SIZE));
  for (const address of ['a', 'b', 'c']) await keep(one, address);
  for (const name of readdirSync(folder)) utimesSync(`${folder}/${name}`, 1, 1);
  await one.find('a');
  for (const address of ['d', 'e']) await keep(another, address);

  const found = await Promise.all([...'abcde'].map((address) => one.find(address)));
  expect(found.map(Boolean)).toEqual([true, false, false, true, true]);
  const names = readdirSync(folder);
  expect([names.includes('notes.txt'), names.includes(leftOver)]).toEqual([true, false]);
  const bytes = names.reduce((sum, name) => sum + statSync(`${folder}/${name}`).size, 0);
  expect(bytes).toBeLessThan(3.6 * SIZE);
});

test('a damaged body or entry counts as absent', async () => {
  const cache = new DiskCache(folderWith(), 100 * SIZE);
  truncateSync(cache.pathOf(await keep(cache, 'a')), 10);
  await keep(cache, 'b');
  writeFileSync(`${cache.folder}/${hashOf('b')}.json`, '{"body":');
  expect([await cache.find('a'), await cache.find('b')]).toEqual([null, null]);
  await keep(cache, 'a');
  expect(await cache.find('a')).toMatchObject({ size: SIZE });
});
