import { expect } from '@playwright/test';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../support/sample';
import { test } from './app-window';

test('the page is sandboxed, and sees only the typed API', async ({ launch }) => {
  const { page, electron } = await launch();
  const preferences = await electron?.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual([
    'undefined',
    'undefined',
  ]);

  const opened = await page.evaluate(
    (path) => window.mapscope.callForJson('open', { path }),
    SAMPLE_BUILD,
  );
  expect(opened).toMatchObject({ ok: false, error: { code: 'bad-request' } });
});

test('the engine starts again with the same files after it dies', async ({ launch }) => {
  const app = await launch(SAMPLE_BUILD);
  await expect(app.pane('Generated')).toContainText('shop.min.js');
  await app.killEngine();

  await app.paste(SAMPLE_CRASH);
  await expect(app.selectedFrame).toContainText('lineTotal');
});

test('the open dialog opens what was picked, and a missing path gets a notice', async ({
  launch,
}) => {
  const app = await launch(`${SAMPLE_BUILD}/absent.js`);
  await expect(app.page.locator('.notice')).toContainText('There is no file or folder at');

  await app.electron?.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
  }, SAMPLE_BUILD);
  await app.button('Open folder…').click();
  await expect(app.pane('Generated')).toContainText('shop.min.js');
});
