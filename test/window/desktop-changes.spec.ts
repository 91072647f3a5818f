import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import {
  built,
  LINE_TOTAL,
  releasesOf,
  SAFE_LINE_TOTAL,
  SUBTOTAL,
  shop,
} from '../support/shop-releases';
import { test } from './app-window';

test('a crash says what changed, and another release shows the same code', async ({ launch }) => {
  const { files, trace } = releasesOf(
    {
      '2.4.0': shop(SAFE_LINE_TOTAL + SUBTOTAL),
      '2.5.0': shop(),
      '2.2.0': { 'main.js': 'alert(1);' },
    },
    '2.5.0',
  );
  const moved = built('2.3.0', shop(`${SUBTOTAL}\n\n${LINE_TOTAL}`), { file: 'chunk-9f.js' });
  const app = await launch(folderWith({ ...files, ...moved }));
  const { page } = app;
  await app.paste(trace);
  const row = page.getByRole('region', { name: 'What changed' });
  await expect(row).toContainText('The function that crashed has changed since 2.4.0.');
  await expect(row).toContainText('The first open release with this code is 2.3.0.');

  await app.button('Side by side').click();
  const source = page.getByRole('region', { name: 'Source side by side' });
  await expect(source.locator('.editor.original')).toContainText('price?.cents');
  await expect(source.locator('.editor.modified .line-insert')).toHaveCount(1);
  await app.review('changes-side-by-side');
  for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowDown');
  await expect(source.locator('.editor.modified')).toContainText('checkout');
  await page.keyboard.press('Escape');
  await expect(source).toBeHidden();

  const menu = app.pane('Original').getByLabel('Release to show');
  const note = app.pane('Original').locator('.switch-note');
  await app.click('Original', 'quantity;');
  await app.expectMarked('Original', 'selected', /^quantity/);
  await menu.focus();
  await page.keyboard.press('ArrowDown');
  await expect(note).toHaveText('This line is different in 2.4.0.');
  await app.expectMarked('Original', 'selected', /^quantity/);
  await page.setViewportSize({ width: 1024, height: 640 });
  await app.review('changes-switched');
  await menu.selectOption('2.2.0');
  await expect(note).toHaveText('src/pricing.js is not in 2.2.0.');

  // The place outlasts a release that lacks it.
  await page.getByRole('tab', { name: 'Files' }).click();
  await page.getByRole('treeitem', { name: /chunk-9f/ }).click();
  await expect(app.pane('Generated')).toContainText('chunk-9f.js');
  await app.expectMarked('Original', 'selected', /^quantity/);
  await expect(note).toHaveCount(0);
  await app.button('Show the same code in 2.4.0').click();
  await expect(note).toHaveText('This line is different in 2.4.0.');

  await page.getByRole('tab', { name: 'Crash' }).click();
  await row.getByLabel('Compare with').selectOption('2.3.0');
  await expect(row).toContainText('has not changed since 2.3.0.');
  await app.button('Export…').click();
  await page.getByLabel('With what changed').check();
  await expect(page.getByLabel('Preview')).toHaveValue(/has not changed since 2\.3\.0/);
  await page.keyboard.press('Escape');

  await page.locator('.build-choice summary').click();
  const builds = page.getByLabel('Build to use').first();
  await builds.selectOption(await builds.getByText('2.4.0').getAttribute('value'));
  await expect(app.status).toContainText('Release 2.4.0');
  await expect(app.status).not.toContainText("but the crash's frames");
  await app.expectMarked('Original', 'selected', /^quantity/);
});
