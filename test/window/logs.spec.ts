import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { buildFourBugRelease, LATER_CODE, withAtSigns } from '../support/four-bug-program';
import { test } from './app-window';

const [first, second] = [buildFourBugRelease('1.0'), buildFourBugRelease('2.0', LATER_CODE)];
const RELEASES = { ...first.files, ...second.files };

test('a pasted log is grouped, and a group is read and handed over', async ({ launch }) => {
  const app = await launch(folderWith(RELEASES));
  const { page } = app;
  const crashes = [
    first.crash('badRefund'),
    first.crash('noPrice'),
    second.crash('noPrice'),
    withAtSigns(second.crash('noPrice')),
    second.crash('noTax'),
  ];
  await app.paste(crashes.join('\n\n'));
  const groups = page.getByRole('listbox', { name: 'Groups of crashes' }).getByRole('option');
  await expect(groups).toContainText([/^3price.*cents.*2 builds/, /^1positive/, /^1price.*rate/]);
  await app.expectMarked('Original', 'selected', /^cents/);
  await app.button('History 1').click();
  await expect(page.getByRole('list', { name: 'Reports' })).toContainText('5 crashes · Pasted');
  await app.review('groups');
  await page.getByRole('listbox', { name: 'Groups of crashes' }).focus();

  await page.keyboard.press('ArrowDown');
  await app.expectMarked('Original', 'selected', /^new/);
  await page.keyboard.press('Enter');
  await expect(app.frames).toContainText(['positive', 'refund', 'badRefund']);
  await page.keyboard.press('Escape');
  await groups.first().click();
  await expect(page.getByRole('list', { name: 'Seen in' })).toHaveText('2.0/till.js21.0/till.js1');
  await app.review('group');

  await app.button('Copy group').click();
  await expect
    .poll(() => app.clipboard())
    .toMatch(/^Group \w+: 3 crashes in .*\nTypeError.*\n {4}at price \(src\/till\.js/);
  await app.button('Export…').click();
  await page.getByRole('checkbox', { name: 'With lines of source' }).click();
  await expect(page.getByRole('textbox', { name: 'Preview' })).toHaveValue(
    /^### 3 crashes in `price`[\s\S]*item\.price\.cents/,
  );
  await app.review('export');

  await page.getByRole('radio', { name: 'CSV' }).click();
  await expect(page.getByRole('textbox', { name: 'Preview' })).toHaveValue(/^group,count/);
  const path = `${folderWith()}/saved.csv`;
  await app.electron?.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, path);
  const download = app.electron ? null : page.waitForEvent('download');
  await app.button('Save…').click();
  await (await download)?.saveAs(path);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(readFileSync(path, 'utf8')).toMatch(/^\uFEFFgroup,count.*\n\w+,3,TypeError/);
});

test('a log of 100,000 traces shows its progress, and is grouped again when its builds arrive', async ({
  launch,
}) => {
  const four = [
    first.crash('noPrice'),
    second.crash('noPrice'),
    first.crash('noTax'),
    second.crash('badCount'),
  ];
  const folder = folderWith({
    'day.log': `${four.join('\n12:00:01 INFO served\n')}\n`.repeat(25_000),
  });
  const app = await launch();
  const chooser = app.page.waitForEvent('filechooser');
  await app.button('Open log…').click();
  await (await chooser).setFiles(`${folder}/day.log`);
  const sidebar = app.page.getByRole('complementary');
  await expect(sidebar.getByRole('progressbar', { name: 'Reading the log' })).toBeVisible();
  await expect(sidebar.getByRole('option').first()).toContainText('Not found');
  await app.button('Stop').click();
  await expect(sidebar.getByRole('status')).toContainText(/in 4 groups\. Stopped at \d+%/);

  await app.drop(folderWith(RELEASES));
  await expect(sidebar.getByRole('status')).toHaveText('100,000 crashes in 3 groups.', {
    timeout: 70_000,
  });
  await expect(sidebar.getByRole('option').first()).toContainText(/^50,000price/);
  await app.expectMarked('Original', 'selected', /^cents/);
  await app.button('Close log').click();
  await expect(app.page.getByRole('textbox', { name: 'Stack trace' })).toHaveValue('');
});
