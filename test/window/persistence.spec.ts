import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { serve } from '../support/command';
import { folderWith } from '../support/folders';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../support/sample';
import { type AppWindow, test } from './app-window';

const OTHER_CRASH = 'RangeError: too many\n    at f (https://example.com/other.js:1:2)';

function stored(home: string, name: string) {
  return existsSync(`${home}/${name}`)
    ? JSON.parse(readFileSync(`${home}/${name}`, 'utf8')).data
    : {};
}

function historyFiles(home: string) {
  const entries = readdirSync(`${home}/history`, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile());
}

function reportsOf({ page }: AppWindow) {
  return page.getByRole('list', { name: 'Reports' }).getByRole('listitem');
}

/** A log's table takes the place of the sidebar. */
async function showHistoryOverLog(app: AppWindow) {
  await expect(reportsOf(app)).toHaveCount(0);
  await app.page.keyboard.press('ControlOrMeta+Shift+H');
}

function sizesOf({ page }: AppWindow) {
  return page.evaluate(() =>
    [
      ['.sidebar', 'width'],
      ['#original-editor', 'width'],
      ['#inspector', 'height'],
    ].map(([selector, side]) =>
      Math.round(document.querySelector(selector)?.getBoundingClientRect()[side] ?? 0),
    ),
  );
}

test('the crash, the layout and what was being typed survive a kill', async ({ launchWith }) => {
  test.slow();
  const home = folderWith();
  const env = { MAPSCOPE_HOME: home };
  const first = await launchWith(env, SAMPLE_BUILD);
  const draftFile = `history/draft-${first.app.electron ? 'desktop' : 'serve'}.json`;
  // The desktop app remembers its paths. A server is always told them.
  const paths = first.app.electron ? [] : [SAMPLE_BUILD];
  let { app } = first;
  await app.paste(OTHER_CRASH);
  await expect(app.frames).toHaveCount(1);
  await app.paste(SAMPLE_CRASH);
  await expect(app.selectedFrame).toContainText('lineTotal');
  await expect(app.pane('Original')).toContainText('lineTotal');
  for (const keys of ['Alt+P', 'Alt+=', 'Alt+2']) await app.page.keyboard.press(keys);
  const usual = await sizesOf(app);
  await app.page.getByRole('separator', { name: 'Width of the sidebar' }).press('ArrowRight');
  await app.page.getByRole('separator', { name: 'Width of the editors' }).press('ArrowLeft');
  await app.page.getByRole('separator', { name: 'Height of the panel' }).press('ArrowUp');
  await app.page.keyboard.press('ControlOrMeta+Shift+H');
  await expect(reportsOf(app)).toHaveCount(2);
  await expect.poll(() => stored(home, 'layout.json').isHistoryOpen).toBe(true);
  const sizes = await sizesOf(app);
  for (const [index, size] of sizes.entries()) expect(size).not.toBe(usual[index]);
  // A size is saved only once it has been drawn, which may be after the last key.
  await expect.poll(() => stored(home, 'layout.json').panelHeight).toBe(sizes[2]);
  await first.kill();

  const second = await launchWith(env, ...paths);
  app = second.app;
  await expect(app.selectedFrame).toContainText('lineTotal');
  await expect.poll(() => sizesOf(app)).toEqual(sizes);
  await expect(app.button('Toggle pretty-print')).toHaveAttribute('aria-pressed', 'true');
  await expect(app.page.getByRole('tab', { name: 'Segments' })).toHaveAttribute(
    'aria-selected',
    'true',
  );
  await expect(reportsOf(app)).toHaveText([
    /TypeError: Cannot read.*Pasted/,
    /RangeError: too many/,
  ]);
  await app.page.keyboard.press('Alt+0');
  await app.review('history');

  await app.page.keyboard.press('ControlOrMeta+Shift+H');
  await expect(reportsOf(app).first().getByRole('button').first()).toBeFocused();
  await app.page.keyboard.press('ArrowDown');
  await app.page.keyboard.press('Enter');
  await expect(app.frames).toHaveText([/other\.js/]);
  await reportsOf(app).last().getByRole('button').first().press('Delete');
  await expect(reportsOf(app)).toHaveText([/TypeError/]);

  await app.button('Edit text').click();
  await app.page.getByLabel('Stack trace').fill('');
  await app.page.keyboard.type('Error: half typed');
  await expect.poll(() => stored(home, draftFile).text).toBe('Error: half typed');
  await second.kill();
  app = (await launchWith(env, ...paths)).app;
  await expect(app.page.getByLabel('Stack trace')).toHaveValue('Error: half typed');
});

test('posted reports appear live, and history can be cleared and turned off', async ({
  launchWith,
}) => {
  const home = folderWith({ 'layout.json': '{"version": 1, "da' });
  const { app } = await launchWith({ MAPSCOPE_HOME: home }, SAMPLE_BUILD);
  const notices = app.page.locator('.notice');
  await expect(notices).toHaveText([/layout\.json is damaged/]);
  await app.button('Dismiss').click();
  await app.button('History').click();

  const service = await serve([SAMPLE_BUILD], { MAPSCOPE_HOME: home });
  try {
    const address = new URL(`/symbolicate${service.url.search}&name=checkout`, service.url);
    const post = async (body: string) =>
      expect((await fetch(address, { method: 'POST', body })).status).toBe(200);
    await post(SAMPLE_CRASH);
    await expect(reportsOf(app)).toHaveText([/TypeError.*Posted by checkout/]);
    await reportsOf(app).click();
    await expect(app.selectedFrame).toContainText('lineTotal');

    const log = `${SAMPLE_CRASH}\n${OTHER_CRASH}\n${'an ordinary line of a log\n'.repeat(60_000)}`;
    await app.drop(`${folderWith({ 'day.log': log })}/day.log`);
    await showHistoryOverLog(app);
    await expect(reportsOf(app)).toHaveText([
      /2\+ crashes · day\.log · Only the start of 1\.5 MiB/,
      /Posted/,
    ]);
    await reportsOf(app).first().click();
    await expect(notices).toHaveText([/only its start/]);
    await app.button('Dismiss').click();

    await app.page.keyboard.press('ControlOrMeta+,');
    await app.button('Clear history…').click();
    await app.review('settings');
    await app.button('Delete it all').click();
    await app.page.getByLabel('Keep reports and workspaces').uncheck();
    await app.button('Save').click();
    await expect(app.page.getByRole('region', { name: 'History' })).toContainText('History is off');
    await post(OTHER_CRASH);
    await app.paste(OTHER_CRASH);
    await expect(app.frames).toHaveText([/other\.js/]);
    // Changes are written in order, so once this one is saved, the earlier ones are too.
    await app.page.keyboard.press('Alt+T');
    await expect.poll(() => stored(home, 'layout.json').tint).toBe(false);
    expect(historyFiles(home)).toEqual([]);
  } finally {
    await service.stop();
  }
});

test('a history that could not be cleared is not said to be', async ({ launchWith }, {
  project,
}) => {
  test.skip(project.name === 'electron', 'Only a page can outlive its host.');
  const { app, kill } = await launchWith({});
  await app.button('Open the settings').click();
  await app.button('Clear history…').click();
  await kill();
  await app.button('Delete it all').click();
  await expect(app.page.getByRole('dialog')).toContainText(/not cleared.*does not answer/);
});

test('a home that cannot be written gives one notice, and costs nothing on screen', async ({
  launchWith,
}) => {
  const home = `${folderWith({ file: 'not a folder' })}/file/home`;
  const { app } = await launchWith({ MAPSCOPE_HOME: home }, SAMPLE_BUILD);
  await app.paste(SAMPLE_CRASH);
  await expect(app.page.locator('.notice')).toHaveText([/cannot keep your work/]);
  await app.button('Dismiss').click();
  await app.button('Open the settings').click();
  await app.page.getByLabel('Keep reports and workspaces').uncheck();
  await app.button('Save').click();
  await expect(app.page.getByRole('region', { name: 'History' })).toContainText('off');
  await expect(app.selectedFrame).toContainText('lineTotal');
  await expect(app.page.locator('.notice')).toHaveCount(0);
});
