import { expect, test } from 'vitest';
import { BuildCache } from '../../../app/workspace/build-cache';
import { engineWith } from '../../support/engine';
import { mapOf } from '../../support/maps';

test('the least recently used build is dropped when the budget is spent', async () => {
  const map = mapOf([[[0, 0, 0, 0]]], { sourcesContent: ['x'.repeat(10_000)] });
  const { workspace } = await engineWith({ 'a.js.map': map, 'b.js.map': map, 'c.js.map': map });
  const [a, b, c] = workspace.builds();
  const cache = new BuildCache(
    { files: workspace.files, sourceFolders: new Set(), rangeEncoding: 'auto' },
    25_000,
  );

  const first = { a: cache.open(a), b: cache.open(b) };
  cache.open(a);
  cache.open(c);
  expect(cache.open(a)).toBe(first.a);
  expect(cache.open(b)).not.toBe(first.b);
});
