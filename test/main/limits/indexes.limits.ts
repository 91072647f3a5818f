import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { LocalEngine } from '../../../main/engine/local-engine';
import { folderWith } from '../../support/folders';
import { settleFiles } from '../../support/large-build';
import { limitTest, lowerLimits } from './limit-test';

limitTest('indexCacheBytes', 'older indexes are deleted, and no other file', () => {
  lowerLimits({ indexCacheBytes: 100_000 });
  settleFiles();
  const cacheFolder = folderWith({ 'indexes/notes.txt': 'mine' });
  const engine = new LocalEngine({ cacheFolder });
  const path = `${engine.grant(folderWith())}/app.js`;
  writeFileSync(path, 'f();'.repeat(2 ** 19));
  const file = engine.workspace.files.openRanged(path);
  for (let at = 0; at < 50; at++) file.index(`part-${at}`, () => new Int32Array(1200));

  const folder = `${cacheFolder}/indexes`;
  const names = readdirSync(folder);
  const bytes = names.reduce((sum, name) => sum + statSync(`${folder}/${name}`).size, 0);
  expect(bytes).toBeGreaterThan(LIMITS.indexCacheBytes / 2);
  expect(bytes).toBeLessThanOrEqual(LIMITS.indexCacheBytes);
  expect(names).toContain('notes.txt');
  expect(file.index('part-49', () => null)).toHaveLength(1200);
  expect(file.index('part-0', () => null)).toBeNull();
});
