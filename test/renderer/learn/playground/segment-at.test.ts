import { decode } from '@jridgewell/sourcemap-codec';
import { expect, test } from 'vitest';
import { ExampleFile } from '../../../../renderer/learn/lessons/examples';
import { segmentAt } from '../../../../renderer/learn/playground/segment-at';

test('a caret at either end of a segment stands for that segment', () => {
  const { mappings } = new ExampleFile('area', 'area.js').map;
  const starts = decode(mappings).flatMap((segments, line) =>
    segments.map(([column]) => ({ line, column })),
  );
  const found = [...mappings.matchAll(/[^,;]+/g)];
  expect(found.map(({ index }) => segmentAt(mappings, index))).toEqual(starts);
  expect(found.map((each) => segmentAt(mappings, each.index + each[0].length))).toEqual(starts);
  for (const broken of ['', '!?', 'D', 'gggggggggg', '////////A', 'é,😀'])
    expect(segmentAt(broken, 1).column).toBeGreaterThanOrEqual(0);
});
