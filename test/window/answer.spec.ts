import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { crashedRelease, laterRelease } from '../support/releases';
import { SAMPLE_CRASH, SAMPLE_MAP } from '../support/sample';
import { test } from './app-window';

const TICKET = `Hi, checkout breaks when I add gift wrap. The console says:\n\n${SAMPLE_CRASH}\nThanks!`;
const REACT_ERROR =
  'Error: Minified React error #310; visit https://react.dev/errors/310 for the full message.';

test('from a ticket and the wrong release to a reply for engineering', async ({ launch }) => {
  const app = await launch(folderWith(laterRelease('2.5.0')));
  const answer = app.page.getByRole('region', { name: 'Answer' });
  const copied = async () => {
    await app.button('Copy for ticket').press('Enter');
    await expect(app.button('Copied')).toBeVisible();
    return app.clipboard();
  };

  await app.paste(TICKET);
  await expect(answer).toContainText(
    /Where it crashed is not known.*Release 2\.5\.0 does not match/,
  );
  await expect(answer).not.toContainText('lineTotal');
  await expect(app.selectedFrame).toContainText('Wrong release?');
  await expect(app.frames.filter({ hasText: 'Array.map' })).toContainText('Built in');
  expect(await copied()).toMatch(/^Where it crashed is not known.*\n\nWarning: /);

  const size = await app.page.evaluate(() => ({ width: innerWidth, height: innerHeight }));
  await app.page.setViewportSize({ width: 1024, height: 640 });
  await app.page.getByRole('button', { name: /^History/ }).click();
  await expect(app.selectedFrame).toBeInViewport({ ratio: 0.9 });
  await expect(app.button('Open another release…')).toBeInViewport();
  await app.review('answer-small');
  await app.page.getByRole('button', { name: /^History/ }).click();
  await app.page.setViewportSize(size);

  // Two releases have the same bundle, and disagree on where its sources are.
  const sources = SAMPLE_MAP.sources.map((source) => source.replace('cart/', 'basket/'));
  await app.drop(
    folderWith({ ...crashedRelease('2.4.0'), ...crashedRelease('2.4.1', { map: { sources } }) }),
  );
  await expect(answer).toContainText(/Possibly crashed in lineTotal.*More than one release/);
  await app.button('Use 2.4.0').click();
  await expect(answer).toContainText(
    /Crashed in lineTotal.*src\/cart\/pricing\.ts, line 20.*Release 2\.4\.0 Confirmed.*All 8 frames match.*chosen by hand/,
  );
  await app.frames.filter({ hasText: 'renderReceipt' }).click();
  await app.button('src/cart/pricing.ts, line 20').click();
  await app.expectMarked('Original', 'selected', /^cents/);
  await app.button('Add a note, ticket or state').click();
  await app.page.getByRole('textbox', { name: 'Ticket' }).fill('SHOP-412');
  await app.page.keyboard.press('Enter');
  await expect(answer).toContainText('SHOP-412');
  await app.review('answer');
  expect(await copied()).toMatch(
    /^Crashed in lineTotal, at src\/cart\/pricing\.ts, line 20\. The crash is from release 2\.4\.0\.[\s\S]*Ticket: SHOP-412[\s\S]*\n1\. lineTotal at/,
  );

  await app.paste(SAMPLE_CRASH.replace(/.*/, REACT_ERROR));
  await expect(app.page.locator('.explanation')).toContainText('more hooks');
  await app.paste('TypeError: x\n    at f (chrome-extension://abcdefghijklmnop/content.js:1:50)');
  await expect(answer).toContainText(/browser extension/i);
  await expect(app.button('Add the file…')).toHaveCount(0);
});
