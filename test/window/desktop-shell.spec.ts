import { rmSync, truncateSync } from 'node:fs';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { mapOf } from '../support/maps';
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

test('a kill in mid-load, a cut-off map and a deleted one are each explained, and the text stays', async ({
  launch,
}) => {
  test.skip(process.platform === 'win32', 'Windows cannot pause a process with a signal.');
  const map = mapOf([[[0, 0, 0, 0]]], { sourcesContent: ['run();'] });
  const folder = folderWith({ 'app.js': 'run();', 'app.js.map': map });
  const crash = 'Error: typed by hand\n    at app.js:1:1';
  const app = await launch(folder);
  const { page, electron } = app;
  const body = page.locator('body');
  const typed = page.getByRole('textbox', { name: 'Stack trace' });
  await expect(app.pane('Generated')).toContainText('run');
  await typed.fill(crash);

  // A stopped engine holds the request to open, so the kill is sure to find it unanswered.
  const picked = await electron.evaluateHandle(({ app, dialog }, path) => {
    process.kill(app.getAppMetrics().find(({ name }) => name === 'Mapscope engine').pid, 'SIGSTOP');
    const { promise, resolve } = Promise.withResolvers();
    dialog.showOpenDialog = async () => {
      setImmediate(resolve);
      return { canceled: false, filePaths: [path] };
    };
    return { promise };
  }, SAMPLE_BUILD);
  await page.evaluate(() => void window.mapscope.choose('folder'));
  await picked.evaluate(({ promise }) => promise);
  await app.killEngine();
  await expect(page.locator('.notice')).toContainText('The engine stopped unexpectedly');
  await expect(typed).toHaveValue(crash);
  await typed.press('ControlOrMeta+Enter');
  await expect(app.selectedFrame).toContainText('a.js');

  truncateSync(`${folder}/app.js.map`, 30);
  await expect(body).toContainText('cut off');
  rmSync(`${folder}/app.js.map`);
  await expect(body).toContainText('no app.js.map is beside it');
  await expect(page.getByRole('complementary')).toContainText('typed by hand');
});
