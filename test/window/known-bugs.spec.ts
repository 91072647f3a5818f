import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { buildFourBugRelease, LATER_CODE, withAtSigns } from '../support/four-bug-program';
import { type AppWindow, test } from './app-window';

const older = buildFourBugRelease('2.4');
const newer = buildFourBugRelease('2.5', LATER_CODE);

const knownOf = ({ page }: AppWindow) => page.getByRole('region', { name: 'Known bug' });
const rowsOf = ({ page }: AppWindow) =>
  page.getByRole('list', { name: 'Reports' }).getByRole('listitem');

test("a bug is seen again, is marked fixed in the team's file, and comes back", async ({
  launchWith,
}, { project }) => {
  test.slow();
  const isDesktop = project.name === 'electron';
  const env = { MAPSCOPE_HOME: folderWith() };
  const file = `${folderWith(isDesktop ? {} : { 'known-bugs.txt': '' })}/known-bugs.txt`;
  const releases = folderWith({ ...older.files, ...newer.files });
  const args = isDesktop ? [releases] : [releases, '--known-bugs', file];
  const first = await launchWith(env, ...args);
  let { app } = first;

  await app.paste(older.crash('noPrice'));
  await expect(knownOf(app)).toContainText('Not seen before');
  await app.paste(older.crash('badRefund'));
  await expect(app.selectedFrame).toContainText('positive');
  await app.paste(withAtSigns(older.crash('noPrice')));
  await expect(knownOf(app)).toContainText(/Seen once before, on [\d-]{10}, in 2\.4\./);
  await app.page.keyboard.press('ControlOrMeta+Shift+H');
  await expect(rowsOf(app)).toHaveText([/price in till\.js.*2 times/, /refund in till\.js/]);

  // Neither reopening it nor submitting the same text again is a sighting.
  await rowsOf(app).last().click();
  await expect(knownOf(app)).toContainText('Not seen before');
  await rowsOf(app).first().click();
  await expect(knownOf(app)).toContainText('Seen once before');
  await app.button('Edit text').click();
  await app.page.getByLabel('Stack trace').press('ControlOrMeta+Enter');
  await expect(knownOf(app)).toContainText('Seen once before');

  await app.page.keyboard.press('ControlOrMeta+,');
  await app.electron?.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, file);
  if (isDesktop) await app.button('New file…').click();
  await expect(app.page.getByRole('dialog')).toContainText(file);
  await app.page.keyboard.press('Escape');

  await app.button('Add a note, ticket or state').press('Enter');
  await expect(app.page.getByLabel('Ticket', { exact: true })).toBeFocused();
  for (const text of ['SHOP-412', 'Items with no price. Ask them to empty the cart.']) {
    await app.page.keyboard.type(text);
    await app.page.keyboard.press('Tab');
  }
  await app.page.keyboard.press('ArrowRight');
  await app.review('known-bugs-dialog');
  await app.page.keyboard.press('Enter');
  await expect(knownOf(app)).toContainText(/Fixed.*SHOP-412.*2\.4, where it was already seen/);
  expect(readFileSync(file, 'utf8')).toMatch(/"title":"price in till.js".*"brokenIn":\["2.4"\]/);

  await app.paste(newer.crash('noPrice'));
  await expect(knownOf(app)).toContainText(/Back again.*back in 2\.5.*Seen 2 times before/);
  await expect(rowsOf(app).first()).toContainText('3 times · Back again · SHOP-412 · 2.4, 2.5');
  await app.review('known-bugs');
  await first.kill();

  app = (await launchWith(env, ...args)).app;
  await expect(knownOf(app)).toContainText(/Back again.*Seen 2 times before/);
  const saved = readFileSync(file, 'utf8');
  appendFileSync(file, '<<<<<<< HEAD\n');
  await expect(knownOf(app)).toContainText(/Line 260 of .* is a marker of a merge conflict/);
  writeFileSync(file, saved.replace('SHOP-412', 'SHOP-500'));
  await expect(knownOf(app)).toContainText('SHOP-500');

  await rowsOf(app).first().getByRole('button').first().press('Delete');
  await expect(rowsOf(app)).toHaveText([/refund/]);
  await expect(knownOf(app)).not.toContainText('Seen');

  // The crashes of a log count too. Its table takes the place of the sidebar.
  await app.paste(Array(4).fill(newer.crash('badRefund')).join('\n\n'));
  await expect(rowsOf(app)).toHaveCount(0);
  await app.page.keyboard.press('ControlOrMeta+Shift+H');
  await expect(rowsOf(app)).toHaveText([/4 crashes/, /refund in till\.js.*5 times/]);
});

test('a note written before the release is open stays with its bug', async ({ launchWith }) => {
  const home = folderWith();
  const { app } = await launchWith({ MAPSCOPE_HOME: home });
  await app.paste(older.crash('noPrice'));
  await expect(knownOf(app)).toContainText('Not seen in this formraw-');
  await app.button('Add a note, ticket or state').click();
  await app.page.keyboard.type('SHOP-7\n');
  await expect(knownOf(app)).toContainText('SHOP-7');

  await app.drop(folderWith({ ...older.files, ...newer.files }));
  await expect(knownOf(app)).toContainText(/SHOP-7bug-/);
  await app.paste(newer.crash('noPrice'));
  await expect(knownOf(app)).toContainText(/SHOP-7bug-.*Seen once before/);
  await app.button('Edit the note, ticket or state').click();
  await expect(app.page.getByLabel('Ticket', { exact: true })).toHaveValue('SHOP-7');
  await app.page.getByLabel('Ticket', { exact: true }).fill('SHOP-8');
  await app.button('Save').click();
  await expect(knownOf(app)).toContainText(/OpenSHOP-8bug-/);
  expect(readFileSync(`${home}/known-bugs.txt`, 'utf8')).toMatch(
    /"id":"bug-.*"ticket":"SHOP-8".*"mergedFrom":\["raw-/,
  );
});
