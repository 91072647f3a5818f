import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { crashedRelease } from '../support/releases';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../support/sample';
import { test } from './app-window';

test('sources that a map lacks come from a picked folder', async ({ launch, page }) => {
  const app = await launch(folderWith(crashedRelease('.', { map: { sourcesContent: undefined } })));
  await app.paste(SAMPLE_CRASH);
  await expect(app.selectedFrame).toContainText('name guessed from the bundle');
  await app.review('no-sources');

  const chooser = page.waitForEvent('filechooser');
  await app.button('Add source folder…').click();
  await (await chooser).setFiles(`${SAMPLE_BUILD}/../src`);
  await app.expectMarked('Original', 'selected', /^cents/);
  await expect(app.selectedFrame).not.toContainText('guessed');
});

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
