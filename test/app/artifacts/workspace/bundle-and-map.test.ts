import { expect, test } from 'vitest';
import { engineOn } from '../../../support/engine';
import { SAMPLE_BUILD } from '../../../support/sample';

test('a bundle and its map that were opened in turn are one build, and closing it reports both', async () => {
  const [bundle, map] = ['js', 'js.map'].map((ending) => `${SAMPLE_BUILD}/shop.min.${ending}`);
  const { workspace } = await engineOn([bundle, map]);
  expect([...workspace.roots.keys()]).toEqual([map]);
  const closed: string[] = [];
  workspace.subscribe((event) => event.type === 'closed' && closed.push(event.path));
  workspace.close(map);
  expect(closed).toEqual([map, bundle]);
});
