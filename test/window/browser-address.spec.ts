import { resolve } from 'node:path';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../support/sample';
import { test } from './app-window';

test('the address names the position, lesson and step, and holds no secret', async ({
  launch,
  page,
  browser,
}) => {
  test.slow();
  const sources = SAMPLE_MAP.sources.map((source) => `/home/teacher/shop/${source.slice(3)}`);
  const map = { ...SAMPLE_MAP, sources };
  const files = { 'shop.min.js': SAMPLE_BUNDLE, 'shop.min.js.map': JSON.stringify(map) };
  const app = await launch(`${folderWith(files)}/shop.min.js`);
  const { origin } = new URL(page.url());
  const heading = page.getByRole('region', { name: 'Explanation' }).getByRole('heading');

  await app.paste(SAMPLE_CRASH);
  await expect(page).toHaveURL(
    /\d\/#build=shop.min.js&release=[^/&]+&source=pricing.ts&line=20&column=31&generated=1:112$/,
  );
  const crashSite = page.url();
  await app.frames.nth(1).click();
  await expect(page).not.toHaveURL(crashSite);
  await page.reload();
  await expect(app.frames.nth(1)).toHaveAttribute('aria-current', 'true');
  await page.goBack();
  await expect(app.frames.first()).toHaveAttribute('aria-current', 'true');

  const sizeView = page.getByRole('heading', { name: 'Size of the release' });
  const uncovered = page.locator('.layer:not([inert]) .frame[aria-current="true"]');
  await expect(app.status).toContainText('pricing.ts:20:31');
  await page.keyboard.press('Alt+S');
  await expect(page).toHaveURL(crashSite.replace('#', '#view=size&'));
  await page.reload();
  await expect(sizeView).toBeVisible();
  await page.goBack();
  await expect(uncovered).toHaveCount(1);
  await page.goForward();
  await expect(uncovered).toHaveCount(0);
  await page.keyboard.press('Alt+ArrowLeft');
  await expect(uncovered).toHaveCount(1);
  await expect(page).toHaveURL(crashSite);

  await page.getByRole('tab', { name: 'Learn' }).click();
  await expect(page).toHaveURL(`${origin}/#lessons`);
  await page.getByRole('button', { name: 'VLQ' }).click();
  await page.keyboard.press('PageDown');
  await expect(page).toHaveURL(`${origin}/#lesson=vlq&step=2`);
  await page.reload();
  await expect(heading).toHaveText('More follows');
  await expect(app.status).toContainText('area.ts');
  await page.goBack();
  await expect(heading).toHaveText('One digit');
  await page.goBack();
  await page.goBack();
  await expect(app.status).toContainText('pricing.ts:20:31');
  await expect(page.getByRole('tab', { name: 'Crash', selected: true })).toBeVisible();
  await page.goForward();
  await expect(page.getByRole('heading', { name: 'Lessons' })).toBeVisible();

  await app.drop(resolve('assets/lessons/lost-names.yaml'));
  const inFile = `${origin}/#lesson=file-where-did-my-names-go&step=`;
  await expect(page).toHaveURL(`${inFile}1`, { timeout: 60_000 });
  await page.goto(`${inFile}3`);
  await page.reload();
  await expect(heading).toHaveText('Read a position', { timeout: 60_000 });

  await page.goto(`${origin}/#build=shop.min.js&source=cart/pricing.ts&line=21&column=10`);
  await app.expectMarked('Original', 'selected', /^Math/);
  for (const [hash, sentence] of [
    ['lesson=rust', 'names the lesson "rust", which is not here'],
    ['lesson=vlq&step=9', 'names step 9, but "VLQ" has 3 steps'],
    ['view=profile', 'names a profile, and none is open'],
    ['build=admin.js', 'names the build admin.js, which is not open'],
    ['build=shop.min.js&release=0.1', 'is for the release 0.1, which is not open'],
    ['build=shop.min.js&source=tax.ts', 'names the source tax.ts, which shop.min.js does not have'],
    ['build=shop.min.js&source=pricing.ts&line=99', 'pricing.ts has only 33 lines'],
  ]) {
    await page.goto(`${origin}/#${hash}`);
    await expect(page.locator('.notice').last()).toContainText(sentence);
  }

  // Back leads from each of a log's crashes to its table.
  await app.paste(Array(4).fill(SAMPLE_CRASH).join('\n'));
  for (let visit = 0; visit < 2; visit++) {
    await expect(page).toHaveURL(`${origin}/#view=log`);
    await page.getByRole('grid').getByRole('row').nth(1).click();
    await expect(page).toHaveURL(crashSite);
    await page.goBack();
    await expect(page.locator('.layer:not([inert]) .log-groups')).toBeVisible();
  }

  const withoutToken = await browser.newPage();
  expect((await withoutToken.goto(crashSite)).status()).toBe(401);
  await expect(withoutToken.locator('.notice')).toHaveText(/lacks the server’s token/);
  await expect(withoutToken.getByRole('contentinfo')).toContainText('No build open');
  await withoutToken.close();
});
