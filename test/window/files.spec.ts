import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { mapOf } from '../support/maps';
import { SAMPLE_BUILD, SAMPLE_CRASH, SAMPLE_MAP } from '../support/sample';
import { test } from './app-window';

test('a dropped bundle opens with its sources listed, and closes again', async ({ launch }) => {
  const app = await launch();
  await app.drop(`${SAMPLE_BUILD}/shop.min.js.map`, `${SAMPLE_BUILD}/shop.min.js`);
  await expect(app.pane('Generated')).toContainText('shop.min.js');
  await expect(app.status).toContainText('1 build open');

  await app.page.getByRole('tab', { name: 'Files' }).click();
  await app.page.getByRole('treeitem', { name: /receipt\.ts/ }).click();
  await expect(app.pane('Original')).toContainText('formatMoney');
  await app.review('files');

  await app.page.getByRole('button', { name: /^Close/ }).click();
  await expect(app.button('Try the sample crash')).toBeVisible();
});

test('a map alone answers a dropped crash log', async ({ launch }) => {
  const folder = folderWith({ 'shop.min.js.map': SAMPLE_MAP, 'crash.log': SAMPLE_CRASH });
  const app = await launch();
  await app.drop(`${folder}/shop.min.js.map`, `${folder}/crash.log`);
  await app.expectMarked('Original', 'selected', /^cents/);
  await expect(app.pane('Generated')).toContainText('Only the map of shop.min.js is open');
});

test('what is bundled twice in different chunks is listed, and follows a rebuild', async ({
  launch,
}) => {
  const code = 'first();again();';
  const mapWith = (...sources: string[]) =>
    JSON.stringify(
      mapOf([sources.map((_, at) => [at * 8, at, 0, 0])], {
        sources,
        sourcesContent: ['first();', 'again();'],
      }),
    );
  const folder = folderWith({
    'main.js': code,
    'main.js.map': mapWith('price.js', 'node_modules/is/index.js'),
    'page.js': code,
    'page.js.map': mapWith('price.js', 'node_modules/old/node_modules/is/index.js'),
  });
  const app = await launch(folder);
  const { keyboard } = app.page;
  const tree = app.page.getByRole('tree', { name: 'Sizes in all chunks' });
  const entries = tree.getByRole('treeitem', { level: 2 });
  await expect(app.pane('Generated')).toContainText('main.js');

  await keyboard.press('F1');
  await keyboard.type('duplicates');
  await keyboard.press('Enter');
  await expect(entries).toHaveText([
    'is16 B',
    'price.js16 B',
    'main.js16 B',
    'page.js16 B',
    'is16 B',
  ]);
  for (const key of ['Tab', 'Tab', 'Tab']) {
    if (!(await tree.evaluate((element) => element.matches(':focus')))) await keyboard.press(key);
  }
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter'])
    await keyboard.press(key);
  await expect(app.status).toContainText('old/node_modules/is/index.js:1:1');
  await expect(app.pane('Generated')).toContainText('page.js');
  await expect(app.page.getByRole('tab', { name: 'Size', selected: true })).toBeVisible();
  await expect(tree).toBeFocused();
  await app.review('all-chunks');

  for (const way of ['Show the size and duplicates of all chunks', '2 builds open']) {
    await app.page.getByRole('tab', { name: 'Crash' }).click();
    await expect(tree).toBeHidden();
    await app.button(way).click();
    await expect(tree).toBeVisible();
  }

  writeFileSync(`${folder}/page.js.map`, mapWith('page.ts', 'other.ts'));
  await expect(tree.getByRole('treeitem').first()).toContainText('none found');
});
