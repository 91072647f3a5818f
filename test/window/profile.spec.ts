import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { writeFiles } from '../support/folders';
import { buildProfiled, profiledProject, recordWithNode } from '../support/profiles';
import { test } from './app-window';

test('a profile is named by its own release, and its functions link to the editors', async ({
  launch,
}) => {
  const root = profiledProject();
  const bundle = buildProfiled(root, `${root}/releases/2.0/app.js`);
  buildProfiled(root, `${root}/releases/1.0/app.js`, { target: 'es2015' });
  const recorded = readFileSync(recordWithNode(bundle), 'utf8');
  const served = recorded.replaceAll(`file://${bundle}`, 'https://shop.example/app.js');
  writeFiles(root, { 'app.json.gz': gzipSync(served), 'cut.cpuprofile': served.slice(0, 30) });

  const app = await launch(`${root}/releases/1.0`, `${root}/app.json.gz`);
  const { page } = app;
  const grid = page.getByRole('grid', { name: 'Functions' });
  const rows = grid.locator('[aria-selected]');
  const scripts = page.getByRole('list', { name: 'Scripts' });
  await expect(scripts).toContainText('Does not match');
  await expect(rows.first()).toContainText('https://shop.example/app.js:1:');
  await expect(grid).toBeFocused();

  await app.drop(`${root}/releases/2.0`);
  await expect(scripts).toContainText('Confirmed');
  await expect(rows.first()).toContainText(/ms.*%spinsrc\/work\.js:2:21Found/);
  await page.getByRole('checkbox', { name: 'Hide libraries' }).check();
  await app.review('profile');

  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type('round');
  await expect(rows).toContainText(['Basket.#round']);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(app.status).toContainText('src/basket.js:20:9');
  await expect(app.pane('Original')).toContainText('#round()');
  await page.keyboard.press('Alt+R');
  await expect(grid).toBeFocused();
  await rows.first().click();
  await app.button('Back to the profile').click();

  await page.getByLabel('Filter the functions').fill('');
  await page.getByLabel('Build for app.js').selectOption({ index: 2 });
  await expect(scripts).toContainText('Does not match');

  if (app.electron) {
    await app.electron.evaluate(({ dialog }, path) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
    }, `${root}/cut.cpuprofile`);
  } else page.once('filechooser', (chooser) => chooser.setFiles(`${root}/cut.cpuprofile`));
  await page.keyboard.press('ControlOrMeta+Shift+P');
  await page.keyboard.type('Open a bundle');
  await page.keyboard.press('Enter');
  await expect(page.getByText('cut.cpuprofile cannot be read. Its JSON is cut off')).toBeVisible();
  await app.button('Close the profile').click();
  await expect(page.getByRole('tab', { name: 'Crash' })).toBeVisible();
});
