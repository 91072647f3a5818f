import { expect } from '@playwright/test';
import { SAMPLE_BUILD } from '../support/sample';
import { test } from './app-window';

test('a folder picked in the browser is opened, and nothing leaves the machine', async ({
  launch,
  page,
}) => {
  const hosts = new Set<string>();
  page.on('request', (request) => hosts.add(new URL(request.url()).hostname));
  const app = await launch();
  const chooser = page.waitForEvent('filechooser');
  await app.button('Open folder…').click();
  await (await chooser).setFiles(SAMPLE_BUILD);

  await expect(app.pane('Original')).toContainText('import');
  expect([...hosts]).toEqual(['127.0.0.1']);
});
