import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { chunk } from '../support/chunks';
import { folderWith, writeFiles } from '../support/folders';
import { test } from './app-window';

const MAIN = chunk('main.js', { 'node_modules/is/index.js': 500, 'price.js': 300 }, [
  'is();',
  'price();',
]);
const PAGE = chunk(
  'page.js',
  { 'node_modules/old/node_modules/is/index.js': 200, 'price.js': 100 },
  ['older();', 'price();'],
);
const PLAIN = 'plain();'.repeat(10);
const total = (compress) =>
  [MAIN['main.js'], PAGE['page.js'], PLAIN].reduce((sum, code) => sum + compress(code).length, 0);

test('a whole release is one treemap that leads to the editors and follows a rebuild', async ({
  launch,
}) => {
  const folder = folderWith({ ...MAIN, ...PAGE, 'plain.js': PLAIN });
  const app = await launch();
  const { keyboard } = app.page;
  const view = app.page.locator('.layer:not([inert])', { hasText: 'Size of the release' });
  const grid = view.getByRole('grid', { name: 'Sizes' });
  const rows = grid.locator('[aria-selected]');
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
  };

  await app.button('See your bundle’s size').click();
  await expect(view).toContainText('Open or drop the folder that your build wrote');
  await app.drop(folder);
  await expect(rows).toHaveText(['main.js80067.8%', 'page.js30025.4%', 'plain.jsno map806.8%']);
  await expect(view.getByRole('status')).toHaveText(
    `1.2 KiB in 3 chunks, ${total(gzipSync)} B with gzip`,
  );

  await expect(grid).toBeFocused();
  await press('ArrowDown', 'ArrowDown', 'ArrowRight');
  await expect(rows).toHaveText([/^node_modules/, /^price\.js/]);
  await press('End');
  await expect(grid).toBeFocused();
  await press('Enter');
  await expect(view).toHaveCount(0);
  await expect(app.pane('Generated')).toContainText('page.js');
  await expect(app.pane('Original')).toContainText('price();');
  await press('Alt+S');
  await expect(grid).toBeFocused();
  await press('ArrowLeft');

  await app.button('Brotli').click();
  await expect(view.getByRole('status')).toContainText(
    `${total(brotliCompressSync)} B with brotli`,
  );
  await expect(rows.filter({ hasText: 'main.js' }).getByRole('gridcell').nth(1)).toHaveText(
    String(brotliCompressSync(MAIN['main.js']).length),
  );
  await app.button('By source').click();
  await expect(rows.filter({ hasText: 'price.js' })).toContainText('2 chunks≈');
  await app.review('release-size');

  await app.button('Raw').click();
  await app.button('Duplicates (1)').click();
  await expect(rows).toHaveText([/^is2 copies2 chunks700/]);
  await app.button('In several chunks (1)').click();
  await expect(rows).toHaveText([/^price\.js2 chunks400/]);

  // The rebuild also selects the crash's frame again, which must not close the view.
  await app.paste('Error: no page\n    at https://shop.example/page.js:1:1');
  await expect(app.pane('Original')).toContainText('older();');
  await press('Alt+S');
  writeFiles(folder, chunk('page.js', { 'page.ts': 40 }, ['page();']));
  await expect(app.page).toHaveTitle(/^page\.ts/);
  await expect(view.getByRole('status')).toContainText('920 B in 3 chunks');
  await expect(app.button('By source')).toHaveAttribute('aria-pressed', 'true');
  await view
    .getByRole('figure')
    .getByRole('button', { name: /^page\.ts/ })
    .click();
  await expect(view).toHaveCount(0);
  await expect(app.pane('Original')).toContainText('page();');
});
