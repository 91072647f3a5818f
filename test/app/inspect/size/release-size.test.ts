import { expect, test } from 'vitest';
import { finish } from '../../../../app/base/support/steps';
import { releaseSize } from '../../../../app/inspect/size/release-size';
import { chunk } from '../../../support/chunks';
import { engineOn } from '../../../support/engine';
import { folderWith } from '../../../support/folders';

async function measured(files: Record<string, string>, shown = 'dist/main.js') {
  const folder = folderWith(files);
  const { workspace } = await engineOn([`${folder}/dist`]);
  return finish(releaseSize(workspace, workspace.buildById(`${folder}/${shown}`)));
}

const line = ({ name, bytes }) => `${name} ${bytes}`;
const outline = (shares) => shares.map((share) => [share, ...share.parts].map(line));

test('copies of a package are found in different chunks, at different depths', async () => {
  const { duplicates, packages, repeated, chunks } = await measured({
    ...chunk('dist/main.js', { '../node_modules/is/a.js': 10, '../node_modules/dates/a.js': 5 }),
    ...chunk('dist/lazy/page.js', {
      '../../node_modules/old/node_modules/is/a.js': 20,
      '../../node_modules/dates/b.js': 7,
    }),
  });
  expect(outline(duplicates)).toEqual([
    ['is 30', 'node_modules/old/node_modules/is 20', 'node_modules/is 10'],
  ]);
  expect(duplicates[0]).toMatchObject({ build: expect.stringMatching(/page\.js$/), source: '0' });
  expect(outline(packages)).toEqual([
    ['is 30', 'lazy/page.js 20', 'main.js 10'],
    ['dates 12', 'lazy/page.js 7', 'main.js 5'],
  ]);
  expect(repeated).toEqual([]);
  expect(chunks.map(line)).toEqual(['lazy/page.js 27', 'main.js 15']);
});

test('a source in several chunks is listed, and those of a package are summed', async () => {
  const shared = {
    'webpack://shop/./src/price.tsx': 4,
    'webpack://shop/./node_modules/dash/a.js': 10,
    'webpack://shop/./node_modules/dash/b.js': 20,
  };
  const { repeated, duplicates } = await measured({
    ...chunk('dist/main.js', { ...shared, 'webpack://shop/./node_modules/dash/once.js': 99 }),
    ...chunk('dist/page.js', shared),
  });
  expect(outline(repeated)).toEqual([
    ['dash 60', 'main.js 30', 'page.js 30'],
    ['src/price.tsx 8', 'main.js 4', 'page.js 4'],
  ]);
  expect(duplicates).toEqual([]);
});

test('sources of one name with different texts, and the script and styles of a CSS module, are not repeats', async () => {
  const { repeated } = await measured({
    ...chunk('dist/main.js', { 'webpack:///./index.js': 4 }, ['one']),
    ...chunk('dist/admin.js', { 'webpack:///./index.js': 4 }, ['two']),
    ...chunk('dist/page.js', { '../a.module.css': 4 }),
    ...chunk('dist/page.css', { '../a.module.css': 4 }),
  });
  expect(repeated).toEqual([]);
});

test('another release is left out, and chunks that are not fully known are counted', async () => {
  const size = await measured(
    {
      ...chunk('dist/1.0/main.js', { 'a.ts': 4 }),
      ...chunk('dist/2.0/main.js', { 'a.ts': 4 }),
      'dist/1.0/plain.js': 'plain();',
      'dist/1.0/gone.js.map': chunk('gone.js', { 'b.ts': 2, 'c.ts': 1 })['gone.js.map'],
    },
    'dist/1.0/main.js',
  );
  expect(size.chunks.map(line)).toEqual(['1.0/plain.js 8', '1.0/main.js 4', '1.0/gone.js.map 2']);
  expect(size).toMatchObject({ repeated: [], withoutMap: 1, withNotice: 1 });
});
