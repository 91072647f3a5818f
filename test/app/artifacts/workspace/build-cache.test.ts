import { expect, test } from 'vitest';
import { BuildCache } from '../../../../app/artifacts/workspace/build-cache';
import { engineWith } from '../../../support/engine';
import { mapOf } from '../../../support/maps';

test('the least recently used build is dropped when the memory budget is exceeded', async () => {
  const map = mapOf([[[0, 0, 0, 0]]], { sourcesContent: ['x'.repeat(10_000)] });
  const { workspace } = await engineWith({ 'a.js.map': map, 'b.js.map': map, 'c.js.map': map });
  const [a, b, c] = workspace.catalog.builds;
  const cache = new BuildCache(
    () => ({ files: workspace.files, sourceFolders: new Set(), rangeEncoding: 'auto' }),
    25_000,
  );

  const stageOf = (build) => cache.open(build).stage();
  const first = { a: stageOf(a), b: stageOf(b) };
  stageOf(a);
  stageOf(c);
  expect(stageOf(a)).toBe(first.a);
  expect(stageOf(b)).not.toBe(first.b);
});
