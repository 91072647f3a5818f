import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { INLINED_CALL, minify } from '../support/maps';
import { SAMPLE_BUNDLE, SAMPLE_MAP } from '../support/sample';
import { test } from './app-window';

test('a problem jumps to its spot, and unknown fields are shown', async ({ launch }) => {
  const sourcesContent = SAMPLE_MAP.sourcesContent.map((text, at) =>
    SAMPLE_MAP.sources[at].endsWith('receipt.ts') ? text.slice(0, 110) : text,
  );
  const map = {
    ...SAMPLE_MAP,
    sourcesContent,
    ignoreList: [9],
    x_team: { owner: '<b>checkout</b>' },
  };
  const app = await launch(folderWith({ 'shop.min.js': SAMPLE_BUNDLE, 'shop.min.js.map': map }));
  const tab = app.page.getByRole('tab', { name: /Problems/ });
  await expect(tab).toContainText('1 error, 1 warning');

  await tab.click();
  await app.page.getByRole('button', { name: /more like it/ }).click();
  await app.page.getByRole('button', { name: /points at src\/receipt\.ts:4:28/ }).click();
  await app.expectMarked('Generated', 'selected', 'toFixed(');
  await app.review('problems');

  await app.page.getByRole('button', { name: /"ignoreList\[0\]" is 9/ }).click();
  await expect(app.page.getByRole('row', { name: /x_team/ })).toContainText(
    '{"owner":"<b>checkout</b>"}',
  );
  await app.review('fields');
});

test('each stage of a chain can be opened', async ({ launch }) => {
  const compiled = minify(
    'export function area(box: Box) {\n  return box.width * box.height;\n}',
    'area.ts',
    { minify: false },
  );
  const minified = minify(compiled.code, 'area.js');
  const app = await launch(
    folderWith({
      'min.js': minified.code,
      'min.js.map': minified.map,
      'area.js.map': compiled.map,
    }),
  );
  await app.paste(`Error\n    at min.js:${minified.placeOf('height')}`);
  await expect(app.pane('Original')).toContainText('area.ts');

  await app.page.getByRole('button', { name: /^area\.js:2:/ }).click();
  await expect(app.pane('Generated')).toContainText('box.width * box.height');
  await app.expectMarked('Generated', 'selected', /^height/);
  await app.hover('Original', 'width');
  await app.expectMarked('Generated', 'hover', /^width/);
  await app.review('stage');

  await app.button('Back to the first stage').click();
  await expect(app.pane('Generated')).toContainText('min.js');
  await app.expectMarked('Generated', 'selected', /^height/);
});

test('an inlined call is two frames, with the variables of the inner one', async ({ launch }) => {
  const app = await launch(folderWith(INLINED_CALL));
  await app.paste('Error\n    at app.js:1:1');
  await expect(app.frames).toContainText([/boom.*inlined in/, /top level.*a\.js:2:1/]);
  await app.page.getByRole('tab', { name: 'Variables' }).click();
  await expect(app.page.getByRole('row', { name: 'code 1 boom' })).toBeVisible();
  await app.frames.nth(1).click();
  await expect(app.status).toContainText('a.js:2:1');
});
