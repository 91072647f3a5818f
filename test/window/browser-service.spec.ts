import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect } from '@playwright/test';
import { SAMPLE_BUILD, SAMPLE_BUNDLE } from '../support/sample';
import { test } from './app-window';

const SHOP: Record<string, string> = {
  '/': `<!doctype html><script src="/stacktrace.js"></script>
    <script>addEventListener('error', ({ error }) => (window.crash = error))</script>
    <script src="/shop.min.js"></script>`,
  '/stacktrace.js': readFileSync('node_modules/stacktrace-js/dist/stacktrace.min.js', 'utf8'),
  '/shop.min.js': SAMPLE_BUNDLE,
};

test('stacktrace.js reports a real crash from another origin', async ({ launchWith, context }) => {
  const token = 'a-token-for-the-tests';
  const { app } = await launchWith({ MAPSCOPE_TOKEN: token }, SAMPLE_BUILD);
  const { origin } = new URL(app.page.url());
  const site = createServer(({ url }, response) => response.end(SHOP[url]));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const siteOrigin = `http://127.0.0.1:${site.address().port}`;
  try {
    const shop = await context.newPage();
    await shop.goto(siteOrigin);
    const report = (path: string, headers: object = {}) =>
      shop.evaluate(
        async ([url, headers]) => {
          const { StackTrace, crash } = window;
          const frames = await StackTrace.fromError(crash, { offline: true });
          return StackTrace.report(frames, url, crash.message, { headers }).catch(String);
        },
        [origin + path, headers],
      );

    const answer = await report('/symbolicate', { Authorization: `Bearer ${token}` });
    expect(JSON.parse(answer).traces[0].frames[0]).toMatchObject({
      match: 'exact',
      original: { function: 'lineTotal', line: 20, column: 31 },
    });
    expect(await report(`/symbolicate?token=${token}`)).toBe(answer);
    expect(await report('/symbolicate')).toContain('status: 401');
    expect(await report(`/api/memory?method=history&token=${token}`)).toContain('status: 0');
  } finally {
    site.close();
    site.closeAllConnections();
  }

  await app.page.bringToFront();
  await app.button('History 1').click();
  await app.page.getByText(`Posted by ${siteOrigin}`).click();
  await expect(app.selectedFrame).toContainText('lineTotal');
});
