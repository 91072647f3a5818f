import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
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
