import { expect } from '@playwright/test';
import { sampleRepository } from '../support/git';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../support/sample';
import { type AppWindow, test } from './app-window';

/** Returns a function that lists the links that were followed. None is really opened. */
async function recordLinks({ page, electron }: AppWindow) {
  const links = electron
    ? await electron.evaluateHandle(({ shell }) => {
        const opened: string[] = [];
        shell.openExternal = async (url) => void opened.push(url);
        return opened;
      })
    : await page.evaluateHandle(() => {
        const opened: string[] = [];
        window.addEventListener('click', (event) => {
          const link = event.target.closest('a[target="_blank"]');
          if (!link || event.defaultPrevented) return;
          event.preventDefault();
          opened.push(link.href);
        });
        return opened;
      });
  return () => links.evaluate((opened) => opened);
}

test('with a checkout, the selected frame says whose line it is', async ({ launch }, {
  project,
}) => {
  const { folder, culprit, url } = sampleRepository();
  const flags = project.name === 'electron' ? [] : ['--sources', folder];
  const app = await launch(SAMPLE_BUILD, ...flags);
  const { page, electron } = app;
  const openedLinks = await recordLinks(app);
  const row = page.getByRole('list', { name: 'Whose line it is' });
  await app.paste(SAMPLE_CRASH);
  await expect(app.selectedFrame).toContainText('lineTotal');

  if (electron) {
    await expect(row).toHaveCount(0);
    await electron.evaluate(({ dialog }, path) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
    }, folder);
    await page.keyboard.press('ControlOrMeta+Shift+P');
    await page.keyboard.type('Add a source folder');
    await expect(page.getByRole('option').first()).toContainText('Add a source folder');
    await page.keyboard.press('Enter');
  }
  await expect(row).toContainText('Last changed by Pricing Team on 2024-03-02');
  await expect(row).toContainText('Read prices from the price list');
  await expect(row).toContainText('Owned by @shop/checkout');
  await app.review('ownership');
  expect(await openedLinks()).toEqual([]);

  await row.getByRole('link', { name: culprit.slice(0, 8) }).click();
  await expect.poll(openedLinks).toEqual([url]);
  await app.selectedFrame.click();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect.poll(openedLinks).toEqual([url, url]);

  await page.keyboard.press('ArrowDown');
  await expect(row).toContainText('Last changed by Shop Team on 2024-03-01');
  await app.button('Copy for ticket').click();
  await expect.poll(() => app.clipboard()).toContain(`Owned by @shop/checkout. ${url}`);

  await page.setViewportSize({ width: 1024, height: 640 });
  await app.frames.first().click();
  await expect(row).toContainText('Pricing Team');
  await app.review('ownership-small');
});
