import { expect } from '@playwright/test';
import { crashedRelease } from '../support/releases';
import { site, stopSites } from '../support/web';
import { test } from './app-window';

test.afterEach(stopSites);

test('a pasted crash resolves once its prefix is allowed, and not before', async ({ launch }) => {
  const shop = await site(crashedRelease('assets'));
  const app = await launch();
  const { page } = app;
  await app.paste(shop.crash);
  await expect(app.frames.first()).toContainText('shop.min.js');

  await page.keyboard.press('ControlOrMeta+,');
  await app.button('Add prefix').click();
  await page.keyboard.type(`${shop.url}/assets/?token=1`);
  await page.keyboard.press('Enter');
  await expect(page.getByText('For a token, use a header.')).toBeVisible();
  await app.button('Add a header').click();
  await app.button('Add rewrite').click();
  await app.button('Save').click();
  await expect(page.getByText('For a token, use a header.')).toHaveCount(2);
  await app.review('network-settings');
  await app.button('Remove header').click();
  await page.getByLabel('URL of the prefix').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type(`${shop.url}/assets/`);
  expect(shop.requests).toEqual([]);
  await app.button('Save').click();

  await expect(app.frames.first()).toContainText('lineTotal');
  await app.expectMarked('Original', 'selected', /cents/);
  await page.getByRole('tab', { name: 'Files' }).click();
  await expect(page.getByText(`Fetched from ${shop.host}`)).toBeVisible();
  await expect(page.getByRole('treeitem', { name: 'assets/shop.min.js' })).toBeVisible();
  await app.review('network-files');
  expect(shop.paths()).toEqual(['/assets/shop.min.js', '/assets/shop.min.js.map']);
});

test('a crash that is pasted into an empty window opens its fetched build', async ({ launch }) => {
  const shop = await site(crashedRelease('assets'));
  const app = await launch();
  await app.page.keyboard.press('ControlOrMeta+,');
  await app.button('Add prefix').click();
  await app.page.keyboard.type(shop.url);
  await app.button('Save').click();
  await expect(app.page.getByRole('dialog')).toHaveCount(0);
  await app.paste(shop.crash);
  await expect(app.selectedFrame).toContainText('lineTotal');
  await app.expectMarked('Original', 'selected', /cents/);
});
