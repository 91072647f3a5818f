import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { SAMPLE_BUILD } from '../support/sample';
import { test } from './app-window';

test('a pasted message is explained, with a stack or without one', async ({ launch }) => {
  const releases = folderWith({ '2.3.0/cart-4be1c07a.js': 'a()', '2.4.0/cart-9f21d3b0.js': 'b()' });
  const app = await launch(SAMPLE_BUILD, releases);
  const shown = (text: string | RegExp) => expect(app.page.getByText(text).first()).toBeVisible();

  await app.paste(
    'Checkout hangs. The console says:\nUncaught (in promise) TypeError: Failed to fetch dynamically imported module: https://shop.test/assets/cart-4be1c07a.js',
  );
  await shown('A part of the app failed to load');
  await shown(/Release 2\.3\.0 has a file of that name/);
  await expect(app.frames).toHaveCount(0);
  await app.review('explain-chunk');

  await app.paste('Error: Minified React error #310; visit https://react.dev/errors/310');
  await shown(/Rendered more hooks/);
  await app.review('explain-react');

  await app.paste(
    "TypeError: Cannot read properties of null (reading 'form')\n    at fill (chrome-extension://abcdefghijklmnopabcdefghijklmnop/content.js:2:5120)",
  );
  await shown('A browser extension crashed');
  await app.frames.first().click();
  await expect(app.selectedFrame).toContainText('Extension');
  await app.page.setViewportSize({ width: 1024, height: 640 });
  await app.review('explain-extension');

  await app.paste('Script error.');
  await shown(/crossorigin="anonymous"/);
});
