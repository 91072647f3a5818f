import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { unwrap } from '../../../../app/base/failure';
import { answerCall } from '../../../../app/engine/engine';
import { engineWith } from '../../../support/engine';
import { mapOf } from '../../../support/maps';

const map = mapOf(
  [
    [
      [0, 0, 0, 0],
      [4, 1, 2, 0],
    ],
  ],
  { sources: ['new.js', 'a.js'] },
);
const place = {
  original: { name: 'a.js', position: { line: 2, column: 0 } },
  generated: { line: 0, column: 0 },
};

async function relocate(name: string) {
  const { workspace } = await engineWith({
    'main-Dq3x9Zk1.js': 'n();a();',
    'main-Dq3x9Zk1.js.map': map,
  });
  const build = `${dirname(workspace.catalog.builds[0].id)}/${name}`;
  return unwrap(await answerCall(workspace, 'relocate', { build, ...place }));
}

test('a selection follows its source into a rebuilt file with another hash', async () => {
  expect(await relocate('main-B7a_Qd2k.js')).toMatchObject({
    build: expect.stringMatching(/main-Dq3x9Zk1\.js$/),
    link: {
      original: { source: { key: '1' } },
      generatedSpans: [{ start: { line: 0, column: 4 } }],
    },
  });
});

test('a different chunk is not used in place of one that is gone', async () => {
  expect(await relocate('admin-B7a_Qd2k.js')).toBeNull();
});
