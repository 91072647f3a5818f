import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { RUSSIAN_CRASH, RUSSIAN_MESSAGE, UNSURE_CRASH } from '../support/legacy-reports';
import {
  SAMPLE_BUILD,
  SAMPLE_BUNDLE,
  SAMPLE_CRASH,
  SAMPLE_MAP,
  SAMPLE_READABLE,
} from '../support/sample';
import { test } from './app-window';

test('from launch, through paste and hover, to copy', async ({ launch }) => {
  const app = await launch(SAMPLE_BUILD);
  await app.paste(SAMPLE_CRASH);

  await expect(app.frames).toHaveCount(9);
  await expect(app.selectedFrame).toContainText(
    /lineTotal.*Found.*src\/cart\/pricing\.ts:20:31.*was \w+ at shop\.min\.js:1:\d+/,
  );
  await app.expectMarked('Original', 'selected', /^cents/);
  await app.expectMarked('Generated', 'selected', /^cents/);

  await app.hover('Generated', 'reduce');
  await app.expectMarked('Original', 'hover', 'reduce(');
  await expect(app.status).toContainText('src/cart/pricing.ts:26:17');
  await app.hover('Original', 'map((line)');
  await app.expectMarked('Generated', 'hover', 'map(');
  await app.review('crash');

  await app.button('Export…').click();
  await app.page.getByRole('radio', { name: 'Stack trace' }).check();
  await expect(app.page.getByRole('textbox', { name: 'Preview' })).toHaveValue(SAMPLE_READABLE);
  await app.button('Copy').click();
  await expect(app.button('Copied')).toBeVisible();
  expect(await app.clipboard()).toBe(SAMPLE_READABLE);
});

test('the first screen opens the sample crash', async ({ launch }) => {
  const app = await launch();
  await app.review('welcome');
  await app.button('Try the sample crash').click();
  await expect(app.selectedFrame).toContainText('lineTotal');
  await app.expectMarked('Original', 'selected', /^cents/);
});

test('choosing a frame by key or mouse moves both editors', async ({ launch }) => {
  const app = await launch(SAMPLE_BUILD);
  await app.paste(SAMPLE_CRASH);
  await expect(app.selectedFrame).toContainText('lineTotal');

  await app.page.keyboard.press('ArrowDown');
  await expect(app.selectedFrame).toContainText('subtotal › map callback');
  await app.expectMarked('Original', 'selected', /^lineTotal/);
  await app.page.keyboard.press('ArrowDown');
  await expect(app.page.getByRole('main')).toContainText('Array.map has no source');

  await app.frames.filter({ hasText: 'renderReceipt' }).click();
  await expect(app.pane('Original')).toContainText('src/receipt.ts');
  await app.expectMarked('Original', 'selected', 'total');
  await app.expectMarked('Generated', 'selected', 'total');
  await app.page.keyboard.press('ArrowUp');
  await expect(app.pane('Original')).toContainText('src/cart/cart.ts');
});

test('a counterpart in another file is named on hover, and opened by a click', async ({
  launch,
}) => {
  const app = await launch(SAMPLE_BUILD);
  await app.paste(SAMPLE_CRASH);
  await app.expectMarked('Original', 'selected', /^cents/);
  await app.hover('Generated', 'toFixed');
  await expect(app.page.locator('.offscreen-label')).toContainText('receipt.ts:4:28');
  await app.click('Generated', 'toFixed');
  await app.expectMarked('Original', 'selected', 'toFixed(');

  // The editor now has the focus, and a paste there still counts.
  await app.paste(SAMPLE_CRASH.replace('TypeError', 'SecondError'));
  await expect(app.page.getByRole('heading', { name: /SecondError/ })).toBeVisible();
});

test('doubtful frames say why, and the others are still answered', async ({ launch }) => {
  const app = await launch(
    SAMPLE_BUILD,
    folderWith({ 'broken.js.map': '<!doctype html><h1>Not found</h1>' }),
  );
  const [message, first] = SAMPLE_CRASH.split('\n');
  const others = ['shop.min.js:1', 'shop.min.js:40:2', 'vendor.js:1:50', 'broken.js:1:9'];
  await app.paste(
    [message, first, ...others.map((place) => `    at f (https://shop.example.com/${place})`)].join(
      '\n',
    ),
  );

  await expect(app.frames).toContainText([
    /lineTotal/,
    /Wrong release\?.*has no column/,
    /Wrong release\?.*40:2 is past the end of shop\.min\.js/,
    /Not found.*vendor\.js/,
    /Not found.*It is an HTML page/,
  ]);
  await app.frames.nth(1).click();
  await expect(app.pane('Original')).toContainText('Wrong release?');
  await app.expectMarked('Original', 'selected', 'const');
  await app.review('doubts');
});

test('text with no trace is kept, with a sentence', async ({ launch }) => {
  const app = await launch();
  const text = 'It broke at 12:30:45 <img src=x onerror=alert(1)>';
  await app.paste(text);
  await expect(app.page.getByRole('complementary').getByRole('alert')).toContainText(
    'No stack trace was found',
  );
  await expect(app.page.getByRole('textbox', { name: 'Stack trace' })).toHaveValue(text);
});

test('a file in a legacy code page is read, or its encoding is called a guess', async ({
  launch,
}) => {
  const app = await launch(SAMPLE_BUILD);
  const folder = folderWith({ 'sure.txt': RUSSIAN_CRASH, 'unsure.txt': UNSURE_CRASH });
  await app.drop(`${folder}/sure.txt`);
  await expect(app.page.locator('.trace-message')).toHaveText(RUSSIAN_MESSAGE);
  await app.drop(`${folder}/unsure.txt`);
  await expect(app.page.locator('.notices')).toContainText('its encoding is a guess');
});

test('a trace pasted first is answered when its folder is dropped', async ({ launch }) => {
  const app = await launch();
  await app.page.getByRole('textbox', { name: 'Stack trace' }).click();
  await app.paste(SAMPLE_CRASH);
  await expect(app.selectedFrame).toContainText('Not found');
  await app.review('unresolved');

  await app.drop(folderWith({ 'js/shop.min.js': SAMPLE_BUNDLE, 'js/shop.min.js.map': SAMPLE_MAP }));
  await expect(app.selectedFrame).toContainText('lineTotal');
  await app.button('Edit text').click();
  await expect(app.page.getByRole('textbox', { name: 'Stack trace' })).toHaveValue(SAMPLE_CRASH);
});
