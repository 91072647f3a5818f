import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { mapOf } from '../support/maps';
import { test } from './app-window';

/** Text from untrusted files. Each string creates an element if it is ever treated as HTML. */
const tag = (what: string) => `<x-markup>${what}`;
const MAP = mapOf(
  [
    [
      [0, 0, 0, 0],
      [9, 0, 0, 9, 0],
      [13, 0, 1, 0, 0],
      [19, 0, 1, 5],
    ],
  ],
  {
    file: tag('file'),
    sources: [`src/${tag('source')}.js`],
    sourcesContent: [`function f(){\nboom('${tag('text')}')}`],
    names: [tag('name')],
    [`x_${tag('field')}`]: tag('value'),
  },
);
const crash = (message: string) =>
  `Error: ${tag(message)}\n    at q (app.js:1:14)\n    at ${tag('caller')} (other.js:1:1)`;

test("a stranger's names, messages and sources are text everywhere", async ({ launch }) => {
  const app = await launch(folderWith({ 'app.js': 'function q(){zap(1,2)}', 'app.js.map': MAP }));
  const { page } = app;
  await page.evaluate(() => {
    new MutationObserver(() => {
      window.madeElement ||= document.querySelector('x-markup') !== null;
    }).observe(document.body, { childList: true, subtree: true });
  });

  await app.paste(crash('message'));
  await expect(app.frames).toContainText([tag('source'), tag('caller')]);
  await expect(page.getByRole('complementary')).toContainText(tag('message'));
  await expect(app.pane('Original')).toContainText(tag('text'));

  await app.hover('Generated', 'zap');
  await expect(page.locator('.hover-card')).toContainText(tag('name'));
  await app.button('Toggle name hints').click();
  await expect(page.locator('.name-hint').first()).toContainText(tag('name'));

  for (const panel of [1, 2, 3, 4, 5, 6]) await page.keyboard.press(`Alt+${panel}`);
  for (const [name, shown] of [
    ['Segments', 'name'],
    ['Map', 'field'],
    ['Size', 'source'],
  ]) {
    await page.getByRole('tab', { name, exact: true }).click();
    await expect(page.getByRole('tabpanel', { name })).toContainText(tag(shown));
  }

  await page.keyboard.press('ControlOrMeta+P');
  await page.keyboard.type('markup');
  await expect(page.getByRole('dialog').getByRole('option')).toContainText([tag('source')]);
  await page.keyboard.press('Escape');

  await page.getByRole('tab', { name: 'Files' }).click();
  await expect(page.getByRole('tree', { name: 'Open files' })).toContainText(tag('source'));

  await page.getByRole('tab', { name: 'Crash' }).click();
  await app.paste(['one', 'two', 'three', 'four', 'five'].map(crash).join('\n\n'));
  await expect(page.getByRole('grid', { name: 'Groups of crashes' })).toContainText(tag(''));
  await app.button('Show the sidebar and editors').click();
  await page.getByRole('button', { name: /^History/ }).click();
  await expect(page.getByRole('region', { name: 'History' })).toContainText(tag('one'));

  expect(await page.evaluate(() => window.madeElement)).toBe(false);
});
