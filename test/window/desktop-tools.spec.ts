import { existsSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { mapOf } from '../support/maps';
import { SAMPLE_BUNDLE, SAMPLE_MAP } from '../support/sample';
import { type AppWindow, test } from './app-window';

async function openTool({ electron, page }: AppWindow, tool: string) {
  await electron?.evaluate(
    ({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.click(),
    `tool-${tool}`,
  );
  return page.getByRole('dialog');
}

/** What the user will answer in the system's dialogs. */
function answer({ electron }: AppWindow, paths: string[], agrees = true) {
  return electron?.evaluate(
    ({ dialog }, { paths, agrees }) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: paths });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: paths[0] });
      dialog.showMessageBox = async () => ({ response: agrees ? 0 : 1, checkboxChecked: false });
    },
    { paths, agrees },
  );
}

test('the File menu runs the map tools on the shown build and on chosen files', async ({
  launch,
}) => {
  test.slow();
  const root = folderWith({
    'shop.min.js': SAMPLE_BUNDLE,
    'shop.min.js.map': SAMPLE_MAP,
    'more/extra.js.map': mapOf([[[0, 0, 0, 0]]], { x_google_linecount: 1 }),
  });
  const read = (name: string) => readFileSync(`${root}/${name}`, 'utf8');
  const app = await launch(`${root}/shop.min.js`);
  await expect(app.pane('Generated')).toContainText('shop.min.js');

  const dialog = await openTool(app, 'join');
  await expect(dialog).toContainText('shop.min.js');
  await expect(app.button('Save as…')).toBeDisabled();
  await answer(app, [`${root}/more/extra.js.map`]);
  await app.button('Add bundles or maps…').click();
  await dialog.getByLabel('At line').nth(1).click();
  await app.page.keyboard.type('20');
  await answer(app, [`${root}/shop.min.js.map`]);
  await app.button('Save as…').click();
  await expect(dialog.getByRole('alert')).toContainText('is an input');
  await app.review('tool-join');

  await answer(app, [`${root}/all.js.map`]);
  await app.button('Save as…').click();
  await expect(dialog.getByRole('list', { name: 'Written' })).toContainText('all.js.map');
  await expect(dialog.getByRole('list', { name: 'Not carried over' })).toContainText(
    'x_google_linecount',
  );
  expect(JSON.parse(read('all.js.map')).mappings.split(';')).toHaveLength(20);
  await app.review('tool-result');
  await app.page.keyboard.press('Enter');
  await expect(dialog).toHaveCount(0);

  await openTool(app, 'extract-sources');
  await answer(app, [`${root}/out`]);
  await app.button('Write to folder…').click();
  await expect(dialog).toContainText('Extracted 5 sources');
  expect(existsSync(`${root}/out/src/cart/pricing.ts`)).toBe(true);
  await app.page.keyboard.press('Escape');

  await app.page.keyboard.press('F1');
  await app.page.keyboard.type('tool shift');
  await app.page.getByRole('option', { name: 'Map tool: Shift…' }).click();
  await dialog.getByLabel('Lines in front').fill('2');
  await dialog.getByRole('checkbox').check();
  await app.review('tool-shift');
  await answer(app, [], false);
  await app.button('Replace…').click();
  await expect(dialog.getByRole('checkbox')).toBeEnabled();
  expect(JSON.parse(read('shop.min.js.map'))).toEqual(SAMPLE_MAP);
  await answer(app, []);
  await app.button('Replace…').click();
  await expect(dialog).toContainText('down by 2 lines');
  expect(JSON.parse(read('shop.min.js.map')).mappings).toMatch(/^;;[^;]/);

  // A path is neither a handle nor, unless it is open, a build.
  const replies = await app.page.evaluate((path) => {
    const inputs = [{ handle: path, offset: { line: 0, column: 0 } }];
    return Promise.all([
      window.mapscope.askTool({ type: 'run', tool: 'flatten', inputs, inPlace: true }),
      window.mapscope.askTool({ type: 'use-build', build: path }),
    ]);
  }, `${root}/more/extra.js.map`);
  expect(replies).toMatchObject([{ error: { code: 'bad-request' } }, { value: { files: [] } }]);
});
