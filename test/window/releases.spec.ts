import { expect } from '@playwright/test';
import { folderWith, writeFiles } from '../support/folders';
import { crashedRelease, laterRelease } from '../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_CRASH } from '../support/sample';
import { test } from './app-window';

test('a release is named wherever its code is, even with no map', async ({ launch }) => {
  const folder = folderWith({
    '2.4.0/dist/shop.min.js': SAMPLE_BUNDLE,
    '2.5.0/dist/shop.min.js': laterRelease('.')['./shop.min.js'],
  });
  const app = await launch(folder);
  const { page } = app;
  const names = page.getByRole('main').locator('.shown-release');
  await app.paste(SAMPLE_CRASH);
  await app.expectMarked('Generated', 'selected', 'cents');
  await expect(app.pane('Generated')).toContainText(/function\s\w+\(\w+\)\s\{/);
  await expect(app.pane('Original')).toContainText('This frame needs its source map');
  await expect(names).toHaveText(['2.4.0', '2.4.0', '2.4.0']);
  await expect(page).toHaveTitle('shop.min.js – 2.4.0 – Mapscope');
  await app.click('Generated', 'price');
  await app.expectMarked('Generated', 'selected', 'cents');
  await expect(page.locator('.notice')).toHaveCount(0);
  await app.review('bundle-only');

  writeFiles(folder, { ...crashedRelease('2.4.0/dist'), ...laterRelease('2.5.0/dist') });
  await app.expectMarked('Original', 'selected', /^cents/);
  await expect(page).toHaveTitle('pricing.ts – 2.4.0 – Mapscope');

  await page.getByRole('tab', { name: 'Files' }).click();
  const tree = page.getByRole('tree', { name: 'Open files' });
  await expect(tree).toContainText(/2 releases.*Release 2\.4\.0.*Release 2\.5\.0/);
  await tree.getByText('Release 2.4.0').click();
  await expect(tree.locator('.file-build')).toHaveText([/2\.5\.0.*bundle and map/]);
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect(names).toHaveText(['2.5.0', '2.5.0', '2.5.0']);
  await expect(app.status).toContainText("Release 2.5.0, but the crash's frames are from 2.4.0");
  await page.setViewportSize({ width: 1024, height: 640 });
  await app.review('other-release');
  if (app.electron) {
    const title = await app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getTitle(),
    );
    expect(title).toMatch(/ – 2\.5\.0 – Mapscope$/);
  }

  await page.keyboard.press('ControlOrMeta+Shift+F');
  await page.keyboard.type('cents');
  await expect(page.getByRole('complementary')).toContainText('Covers 1 chunk of release 2.5.0.');
});
