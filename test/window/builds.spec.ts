import { expect } from '@playwright/test';
import { folderWith, writeFiles } from '../support/folders';
import { crashedRelease, laterRelease } from '../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../support/sample';
import { zipOf } from '../support/zip';
import { test } from './app-window';

const ID = '85314830-023f-4cf1-a267-535f4e37bb17';

test('the wrong build raises one banner, which the right one takes away', async ({ launch }) => {
  const app = await launch(folderWith(laterRelease('2.5.0')));
  await app.paste(SAMPLE_CRASH);
  const banner = app.page.getByRole('alert').filter({ hasText: /\w/ });
  await expect(banner).toHaveCount(1);
  await expect(banner).toContainText('This looks like the wrong release');
  await expect(app.frames.filter({ hasText: /Found/ })).toHaveCount(0);
  await app.review('wrong-build');

  await app.button('Apply correction').click();
  await expect(banner).toContainText('A correction is applied');
  await expect(app.selectedFrame).toContainText(/lineTotal.*Release unsure/);
  await app.button('Undo correction').click();

  await app.drop(`${folderWith({ '2.4.0.zip': zipOf(crashedRelease('js')) })}/2.4.0.zip`);
  await expect(app.selectedFrame).toContainText(/lineTotal.*Found/);
  await expect(banner).toHaveCount(0);
});

test('frames in a page, in an installed package and in a source open their code', async ({
  launch,
}) => {
  const app = await launch(
    folderWith({
      'package.json': {},
      'index.html': `<script>\n${SAMPLE_BUNDLE}</script>`,
      'shop.min.js.map': SAMPLE_MAP,
      ...crashedRelease('node_modules/shop'),
    }),
  );
  const at = (place: string) => SAMPLE_CRASH.replace(/https:\S+?\.js:1:/g, place);
  for (const [trace, was] of [
    [at('https://shop.example.com/index.html:2:'), /Found.*index\.html:2:/],
    [SAMPLE_CRASH.replace(/https:\S+?\.js/g, '/srv/node_modules/shop/shop.min.js'), /lineTotal/],
  ] as const) {
    await app.paste(trace);
    await expect(app.selectedFrame).toContainText(was);
    await app.expectMarked('Original', 'selected', /^cents/);
    await app.expectMarked('Generated', 'selected', /^cents/);
  }

  await app.paste('Error\n    at t (src/cart/pricing.ts:20:31)');
  await expect(app.selectedFrame).toContainText(/lineTotal.*Found.*was t at/);
  await app.expectMarked('Original', 'selected', /^cents/);
});

test('the winning build says why, and can be overridden', async ({ launch }) => {
  const app = await launch(folderWith({ ...crashedRelease('2.4.0'), ...laterRelease('2.5.0') }));
  await app.paste(SAMPLE_CRASH);
  const choice = app.page.locator('.build-choice');
  await choice.locator('summary').click();
  await expect(choice).toContainText(
    /2\.4\.0\/shop\.min\.js.*The frames match it best.*Next best: 2\.5\.0/,
  );
  await app.review('choice');

  await choice.getByRole('combobox').selectOption({ index: 2 });
  await expect(choice).toContainText(/2\.5\.0\/shop\.min\.js.*You chose it/);
  await expect(app.frames.first()).toContainText('Wrong release?');
  await choice.getByRole('combobox').selectOption({ index: 0 });
  await expect(app.selectedFrame).toContainText(/lineTotal.*Found/);
});

test('a build says how sure it is, and what would settle it', async ({ launch }) => {
  const folder = folderWith({ 'shop.min.js.map': { ...SAMPLE_MAP, sourcesContent: undefined } });
  const app = await launch(folder);
  await app.paste('TypeError: no price\n    at shop.min.js:1:169');
  const confidence = app.page.locator('.build-choice .confidence');
  await expect(confidence).toHaveText('Not confirmed');
  await expect(app.page.locator('.crash-answer')).toContainText(
    'To settle it, add the bundle shop.min.js',
  );
  await app.review('unconfirmed');

  writeFiles(folder, { 'shop.min.js': SAMPLE_BUNDLE, 'shop.min.js.map': SAMPLE_MAP });
  await app.paste(SAMPLE_CRASH);
  await expect(confidence).toHaveText('Confirmed');
  await expect(app.page.getByText('To settle it')).toHaveCount(0);
});

test('a map that arrives later repairs the trace on screen', async ({ launch }) => {
  const folder = folderWith({ 'shop.min.js': SAMPLE_BUNDLE });
  const app = await launch(folder);
  await app.paste(SAMPLE_CRASH);
  await expect(app.selectedFrame).toContainText(/Not found.*shop\.min\.js\.map/);
  await expect(app.button('Add the file…').first()).toBeVisible();

  writeFiles(folder, { 'shop.min.js.map': SAMPLE_MAP });
  await expect(app.selectedFrame).toContainText(/lineTotal.*Found/);
  await app.expectMarked('Original', 'selected', /^cents/);
});

test('the Files panel shows states and debug IDs, and finds a pasted one', async ({ launch }) => {
  const others = {
    ...laterRelease('2.5.0'),
    '2.3.0/shop.min.js': '',
    '2.2.0/shop.min.js.map': '<html>',
  };
  const app = await launch(
    folderWith({ ...crashedRelease('2.4.0', { map: { debugId: ID } }), ...others }),
  );
  await app.page.getByRole('tab', { name: 'Files' }).click();
  const builds = app.page.locator('.file-build');
  await expect(builds).toContainText([
    /broken map/,
    /no map/,
    new RegExp(`2.4.0.*bundle and map${ID}`),
    /2\.5\.0/,
  ]);
  await app.review('builds');

  await app.page.getByRole('searchbox').click();
  await app.paste(ID.replaceAll('-', '').toUpperCase());
  await expect(builds).toHaveText([/2\.4\.0/]);
});

test('a ticket is unwrapped: its prose is kept, its message translated, its library frames folded', async ({
  launch,
}) => {
  const ignoreList = SAMPLE_MAP.sources.flatMap((source, at) =>
    /cart\.ts|receipt\.ts/.test(source) ? at : [],
  );
  const app = await launch(folderWith(crashedRelease('.', { map: { ignoreList } })));
  const owner = /(\w+)\.price\.cents/.exec(SAMPLE_BUNDLE)[1];
  const stack = SAMPLE_CRASH.replace(/.*/, `TypeError: ${owner}.price is undefined`);
  await app.paste(`Checkout fails for gift wrap.\n\n${JSON.stringify({ level: 'error', stack })}`);

  await expect(
    app.page.getByRole('heading', { name: 'TypeError: product.price is undefined' }),
  ).toBeVisible();
  await expect(app.page.getByRole('complementary')).toContainText('Checkout fails for gift wrap.');
  await expect(app.frames).toHaveCount(7);
  await app.review('ticket');
  await app.button('2 library frames').click();
  await expect(app.frames).toHaveCount(9);
});
