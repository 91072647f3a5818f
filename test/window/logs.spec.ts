import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { buildFourBugRelease, LATER_CODE } from '../support/four-bug-program';
import { type AppWindow, test } from './app-window';

const [first, second] = [buildFourBugRelease('1.0'), buildFourBugRelease('2.0', LATER_CODE)];
const RELEASES = { ...first.files, ...second.files };

const groupsOf = ({ page }: AppWindow) =>
  page.getByRole('grid', { name: 'Groups of crashes' }).locator('[aria-selected]');

/** A day on which 2.0 was deployed at noon. */
function dayOfCrashes() {
  const entries: string[] = [];
  for (let minute = 0; minute < 24 * 60; minute += 5) {
    const time = new Date(Date.UTC(2026, 4, 4, 0, minute)).toISOString();
    const release = minute < 12 * 60 ? first : second;
    const crashes = [
      (minute < 600 || minute % 35 > 10) && release.crash('noPrice'),
      release === second && minute % 15 === 0 && release.crash('badRefund'),
      minute % 120 === 0 && release.crash('badCount'),
      minute % 400 === 0 && 'Script error.',
    ];
    entries.push(...crashes.filter(Boolean).map((crash) => `${time} ERROR ${crash}`));
  }
  return entries.join('\n');
}

test('a pasted log is filtered, sorted, stepped through, compared and handed over', async ({
  launch,
}) => {
  const app = await launch(folderWith(RELEASES));
  const { page } = app;
  const groups = groupsOf(app);
  await app.paste(dayOfCrashes());
  await expect(groups).toContainText([
    /^216price.*cents.*4 May 202600:00:004 May 202623:50:00$/,
    /^48positive.*New in 2\.02\.0.*12:00:00.*23:45:00$/,
    /^12positive/,
  ]);
  await expect(page.getByRole('tab', { name: 'Crash' })).toBeHidden();
  await app.review('groups');
  await page.getByRole('button', { name: "Not the app's code 1" }).click();
  await expect(groups).toContainText([/Script error/]);
  await groups.first().click();
  await expect(page.getByRole('region', { name: 'Group' })).toContainText('1 of 4');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: "App's code 3", exact: true }).click();

  await app.button('Crashes').click();
  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type('positive');
  await expect(groups).toContainText([/^12/, /^48/]);
  await app.button('Copy for ticket').click();
  await expect
    .poll(() => app.clipboard())
    .toMatch(/^280 crashes in 4 groups\. 2 groups are listed, by this filter: “positive”\./);
  expect((await app.clipboard()).match(/^\d\. .*/gm)).toEqual([
    '1. 48 crashes: Crashed in positive, at src/till.js, line 7, from refund in till.js.',
    '2. 12 crashes: Crashed in positive, at src/till.js, line 3, from sell in till.js.',
  ]);
  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(app.frames).toContainText(['positive', 'refund', 'badRefund']);
  await app.expectMarked('Original', 'selected', /^new/);
  await page.keyboard.press('F8');
  await expect(page.getByRole('region', { name: 'Group' })).toContainText(
    /2 of 48.*4 May 2026 12:15:00 UTC/,
  );

  await page.getByRole('button', { name: 'Add a note, ticket or state' }).click();
  await page.getByRole('textbox', { name: 'Ticket' }).fill('SHOP-412');
  await page.getByRole('radio', { name: 'Fixed' }).click();
  await page.getByRole('textbox', { name: 'First release with the fix' }).fill('2.0');
  await app.button('Save').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(groups).toContainText([/^12/, /^48.*Back againSHOP-412/]);
  await expect(groups.last()).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('grid')).toBeFocused();
  await page.getByRole('textbox', { name: 'Filter the groups' }).fill('nothing like this');
  await app.button('Clear the filters').click();

  const earlier = folderWith({ 'sunday.log': first.crash('noPrice') });
  const chooser = page.waitForEvent('filechooser');
  await app.button('Compare with an earlier log…').click();
  await (await chooser).setFiles(`${earlier}/sunday.log`);
  await expect(groups).toContainText([
    /^120positive.*Not in the earlier log/,
    /^480/,
    /^2161price/,
  ]);
  await app.button('Copy for ticket').click();
  await expect
    .poll(() => app.clipboard())
    .toMatch(
      /^280 crashes in 4 groups.*2 groups are not in it.*\n1\. 216 crashes: Crashed in price.*it is back.*SHOP-412.*Not the app's code/s,
    );
  await page.setViewportSize({ width: 1024, height: 640 });
  await app.review('groups-small');

  await groups.last().click();
  await page.getByText("Only 183 of the group's 216 can be opened").click();
  await app.review('group');
  await app.button('Copy for ticket').click();
  await expect
    .poll(() => app.clipboard())
    .toMatch(/^Crashed in price.*The log has 216 crashes like this/s);
  await app.button('Export…').click();
  await page.getByRole('checkbox', { name: 'With lines of source' }).click();
  await expect(page.getByRole('textbox', { name: 'Preview' })).toHaveValue(
    /^### 216 crashes in `price`[\s\S]*item\.price\.cents/,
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
  expect(readFileSync(path, 'utf8')).toMatch(/^\uFEFFgroup,count.*\n\w+,216,TypeError/);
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
  if (app.electron) {
    // Playwright's scripts count as gestures, which would let the page show a dialog by itself.
    const hasGesture = () =>
      app.electron.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(
          'navigator.userActivation.isActive',
        ),
      );
    await expect.poll(hasGesture).toBe(false);
    await app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu().getMenuItemById('openLog').click(),
    );
  } else {
    await app.page.keyboard.press('ControlOrMeta+Shift+P');
    await app.page.keyboard.type('Open a log');
    await app.page.keyboard.press('Enter');
  }
  await (await chooser).setFiles(`${folder}/day.log`);
  const view = app.page.getByRole('main');
  await expect(view.getByRole('progressbar', { name: 'Reading the log' })).toBeVisible();
  await expect(groupsOf(app).first()).toContainText('Not found');
  await app.button('Stop').click();
  await expect(view.getByRole('status')).toContainText(/in 4 groups\. Stopped at \d+%/);
  await expect(view).toContainText('No usable source map was found for all');

  await app.drop(folderWith(first.files));
  await expect(view.getByRole('alert')).toContainText('This affects');
  await expect(groupsOf(app).filter({ hasText: 'Wrong release?' }).first()).toContainText(
    'Unknown function',
  );
  await app.button('Stop').click();
  await app.review('groups-wrong-release');

  await app.drop(folderWith(second.files));
  await expect(view.getByRole('status')).toHaveText('100,000 crashes in 3 groups.', {
    timeout: 70_000,
  });
  await expect(view.getByRole('alert')).toHaveCount(0);
  await expect(groupsOf(app).first()).toContainText(/^50,000price/);
  await app.button('Close log').click();
  await expect(app.page.getByRole('textbox', { name: 'Stack trace' })).toHaveValue('');
});
