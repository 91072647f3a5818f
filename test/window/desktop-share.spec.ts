import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { folderWith, writeFiles } from '../support/folders';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../support/sample';
import { type AppWindow, test } from './app-window';

async function saveFile(app: AppWindow, path: string) {
  await app.electron?.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, path);
  const download = app.electron ? null : app.page.waitForEvent('download');
  await app.button('Save file…').click();
  await (await download)?.saveAs(path);
  await expect(app.page.getByRole('dialog')).toHaveCount(0);
}

async function typeSource(app: AppWindow, text: string) {
  await app.pane('Original').locator('.view-lines').click();
  await app.page.keyboard.press('ControlOrMeta+A');
  await app.page.keyboard.insertText(text);
}

test('a build is shared as a file and as a link, and opens at its mapping elsewhere', async ({
  launch,
}) => {
  const folder = folderWith();
  const author = await launch(SAMPLE_BUILD);
  await author.paste(SAMPLE_CRASH);
  await author.expectMarked('Original', 'selected', /cents/);
  await author.frames.nth(1).click();
  await author.expectMarked('Original', 'selected', /lineTotal/);
  await author.page.keyboard.press('ControlOrMeta+S');
  const dialog = author.page.getByRole('dialog', { name: 'Share this build' });
  await expect(dialog).toContainText('both hold the sources');
  await expect(dialog.getByText(/with the full text of \d sources/)).toHaveCount(2);
  await author.review('share');
  await author.button('Copy link').click();
  await expect(author.button('Copied')).toBeVisible();
  const link = await author.clipboard();
  await saveFile(author, `${folder}/shop.mapscope`);

  const app = await launch(link, `${folder}/shop.mapscope`);
  const { page } = app;
  await app.expectMarked('Original', 'selected', /lineTotal/);
  await expect(app.pane('Original')).toContainText('pricing.ts');

  // The shared build answers a crash. Opened again, it goes back to its own mapping.
  await app.paste(SAMPLE_CRASH);
  await app.expectMarked('Original', 'selected', /cents/);
  await app.drop(`${folder}/shop.mapscope`);
  await app.expectMarked('Original', 'selected', /lineTotal/);

  await app.paste(link.slice(0, 500));
  await expect(page.locator('.notice')).toContainText('The link is cut off');
  await app.button('Dismiss').click();
  await app.paste(link);
  await expect(app.pane('Generated')).toContainText('Link 2');

  const cut = readFileSync(`${folder}/shop.mapscope`, 'utf8').slice(0, 500);
  writeFiles(folder, { 'cut.mapscope': cut });
  await app.drop(`${folder}/cut.mapscope`);
  await expect(page.locator('.notice')).toContainText('cut.mapscope is cut off');
});

test("a shared playground opens at its mapping, and leaves the student's own as it was", async ({
  launchWith,
}) => {
  const path = `${folderWith()}/playground.mapscope`;
  const home = folderWith();
  const { app } = await launchWith({ MAPSCOPE_HOME: home });
  const { page } = app;
  const target = page.getByRole('combobox', { name: 'Target' });
  await page.getByRole('tab', { name: 'Learn' }).click();
  await page.getByRole('button', { name: 'Edit TypeScript' }).click();
  await expect(page.getByText('Compiled to')).toBeVisible({ timeout: 30_000 });
  await target.selectOption('ES5');
  await typeSource(app, 'export const área = (side: number) => side ** 2;');
  await expect(app.pane('Generated')).toContainText('Math.pow');
  await app.click('Original', '2;');
  await app.expectMarked('Generated', 'selected', /^2/);
  await app.button('Share…').click();
  await expect(page.getByRole('dialog', { name: 'Share the playground' })).toBeVisible();
  await saveFile(app, path);

  await target.selectOption('ESNext');
  await typeSource(app, 'export const homework = 1;');
  await expect(app.pane('Generated')).toContainText('homework');
  await page.getByRole('tab', { name: 'Crash' }).click();

  await app.drop(path);
  await expect(page.getByText('Your own playground is kept')).toBeVisible();
  await expect(page.getByText('Compiled to')).toBeVisible();
  await expect(target).toHaveValue('ES5');
  await app.expectMarked('Generated', 'selected', /^2/);
  await page.setViewportSize({ width: 1024, height: 640 });
  await app.review('shared-playground');
  await typeSource(app, 'export const changed = 3;');
  await expect(app.pane('Generated')).toContainText('changed');
  await app.button('Reset').click();
  await expect(app.pane('Generated')).toContainText('Math.pow');

  await app.button('Show mine').click();
  await expect(app.pane('Generated')).toContainText('homework');
  await expect(target).toHaveValue('ESNext');
  const stored = () => JSON.parse(readFileSync(`${home}/learn.json`, 'utf8')).data.source;
  await expect.poll(stored).toBe('export const homework = 1;');

  await app.drop(path);
  await expect(target).toHaveValue('ES5');
  await app.expectMarked('Generated', 'selected', /^2/);
});
