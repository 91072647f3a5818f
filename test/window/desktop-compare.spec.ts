import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { chunkOf } from '../support/compared-builds';
import { folderWith } from '../support/folders';
import { test } from './app-window';

/** A release of the sample that also bundles these packages. */
function release(name: string, from: string, packages: Record<string, string>) {
  const vendor = Object.entries(packages).map(([folder, text]) => [
    `../node_modules/.pnpm/${folder}/node_modules/${folder.split('@')[0]}/index.js`,
    text,
  ]);
  return {
    [`${name}/dist/shop.min.js`]: readFileSync(`assets/sample/${from}/shop.min.js`),
    [`${name}/dist/shop.min.js.map`]: readFileSync(`assets/sample/${from}/shop.min.js.map`),
    ...chunkOf(`${name}/dist/vendor.js`, Object.fromEntries(vendor)),
  };
}

test('two releases are compared by size and by source', async ({ launch }) => {
  const money = 'export const format = (cents) => (cents / 100).toFixed(2);\n';
  const app = await launch(
    folderWith({
      ...release('2.4.0', 'previous', { 'money@1.2.0': money, 'slug@2.0.0': 'slug();' }),
      ...release('2.5.0', 'dist', {
        'money@1.3.0': `${money}export const round = Math.round;\n`,
        'slug@2.0.0': 'slug();',
        'slug@1.0.0': 'old();',
      }),
      ...chunkOf('1.0.0/dist/blog.js', { '../lib/blog.ts': 'blog();' }, { sourcesContent: [] }),
    }),
  );
  const { page } = app;
  const errors: string[] = [];
  page.on('console', (message) => {
    if (/worker|Content Security/i.test(message.text())) errors.push(message.text());
  });
  const summary = page.getByRole('region', { name: 'Summary' });
  const tree = page.getByRole('tree', { name: /^Sizes before and after/ });
  const source = page.getByRole('region', { name: 'Source in both releases' });
  const after = source.locator('.editor.modified');

  await app.status.getByRole('button', { name: 'Compare releases' }).click();
  await expect(summary).toContainText('Of 5 source files: 2 changed. Of 2 packages: 1 upgraded');
  await expect(tree.getByRole('treeitem', { name: /^money/ })).toContainText(
    'upgraded, 1.2.0 → 1.3.0',
  );
  await expect(tree.getByRole('treeitem', { name: /^slug/ })).toContainText('now bundled twice');
  await expect(source).toContainText('src/cart/pricing.ts');
  await expect(after).toContainText(/function\sbulkRate/);
  await expect(source.locator('.editor.original')).toContainText(/return\scents;/);
  await expect(after.locator('.line-insert').first()).toBeVisible();
  await expect(app.status).not.toContainText('Release 1.0.0');
  await app.review('compare');
  await page.keyboard.press('Alt+F5');
  await expect(after.locator('.active-line-number')).toHaveText('21');
  await after.getByText('Math').click();
  await page.keyboard.press('F7');
  await expect(source.locator('.diff-review-row').first()).toBeVisible();
  await page.keyboard.press('Escape');

  await page.getByLabel('Filter the files').fill('main');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('End');
  await expect(after).toContainText('gift-wrap');
  await expect(after.locator('.line-insert')).toHaveCount(1);
  await app.button('Swap the releases').click();
  await expect(source.locator('.editor.original')).toContainText('gift-wrap');
  await expect(summary).toContainText('1 downgraded');
  await app.button('Copy as Markdown').click();
  await expect
    .poll(() => app.clipboard())
    .toContain('| `src/main.ts` | 198 | 169 | -29 | changed |');

  await app.button('Show in the editors').click();
  await expect(page).toHaveTitle('main.ts – 2.4.0 – Mapscope');
  if (app.electron) {
    await app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()?.getMenuItemById('compare')?.click(),
    );
    await expect(summary).toBeVisible();
    await app.button('Show the sidebar and editors').click();
  }
  await page.keyboard.press('ControlOrMeta+Shift+P');
  await page.keyboard.type('Compare two releases');
  await page.keyboard.press('Enter');
  await page.setViewportSize({ width: 1024, height: 640 });
  await page.getByLabel('After', { exact: true }).selectOption('1.0.0');
  await expect(summary).toContainText('2.5.0 and 1.0.0 have no source file in common');
  await tree.getByText('blog.ts').click();
  await expect(source).toContainText("Release 1.0.0 does not hold this file's text.");
  await tree.getByText('cart.ts').click();
  await expect(source).toContainText('Not in 1.0.0');
  await expect(source.locator('.line-delete').first()).toBeVisible();
  await page.screenshot({ path: 'test-results/screens/compare-unrelated.png' });
  expect(errors).toEqual([]);
});
