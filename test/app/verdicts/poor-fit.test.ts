import { expect, test } from 'vitest';
import { engineOn } from '../../support/engine';
import { SAMPLE_BUILD } from '../../support/sample';

test('where every frame fits and a correction fits better, the doubt counts no frames', async () => {
  const { report } = await engineOn([SAMPLE_BUILD]);
  const columnsFromZero = `TypeError: no price
    at Array.map (<anonymous>)
    at u (shop.min.js:1:168)
    at get total [as total] (shop.min.js:1:441)`;
  expect(report(columnsFromZero).traces[0].builds[0]).toMatchObject({
    chosen: { fit: { fitting: 2, frames: 2 } },
    correction: { kind: 'column-base' },
    doubts: [
      { code: 'poor-fit', text: expect.stringMatching(/^The frames fit \S+ better at other/) },
    ],
  });
});
