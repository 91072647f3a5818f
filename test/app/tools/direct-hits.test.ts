import { expect, test } from 'vitest';
import { START } from '../../../app/base/position';
import { traceDirectHits } from '../../../app/tools/rewrite/direct-hits';
import { engineWith } from '../../support/engine';
import { mapOf } from '../../support/maps';

test('only a mapping that points at the start of a later mapping takes the fast path', async () => {
  const into = (columns: number[]) => [columns.map((column, at) => [at, 0, 0, column])];
  const { workspace } = await engineWith({
    'app.js.map': mapOf(into([0, 4, 4, 5, 6]), { sources: ['mid.js'] }),
    'mid.js.map': mapOf([[[4, 0, 7, 2, 0], [6]]], { names: ['total'] }),
  });
  const stage = workspace.stageById(workspace.catalog.byName('app.js')[0].id);
  const hits = traceDirectHits(stage, [...stage.map.mappingsFrom(START)]);
  const hit = { name: 'total', position: { line: 7, column: 2 } };
  expect(hits).toMatchObject([null, hit, hit, null, null]);
  expect(hits[1].source.name).toBe('a.js');
});
