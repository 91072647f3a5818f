import { expect } from '@playwright/test';
import { folderWith, writeFiles } from '../support/folders';
import { mapOf } from '../support/maps';
import { type AppWindow, test } from './app-window';

const SOURCE = `function add(first, second) {${'\n'.repeat(16)} return first + second;\n}`;
const SMALL = {
  'app.js': 'function a(b,c){return b+c}run()',
  'app.js.map': mapOf(
    [[[0, 0, 0, 0], [9, 0, 0, 9, 0], [16, 0, 16, 1], [23, 0, 16, 8], [23, 0, 16, 14], [27]]],
    { names: ['add'], sourcesContent: [SOURCE] },
  ),
};

const tab = (app: AppWindow, name: string) => app.page.getByRole('tab', { name, exact: true });
const panel = (app: AppWindow, name: string) =>
  app.page.getByRole('tabpanel', { name, exact: true });
const currentRow = (app: AppWindow) =>
  app.page.getByRole('grid').getByRole('row', { selected: true });
const heightOf = async (app: AppWindow, name: string) =>
  (await panel(app, name).boundingBox()).height;

test('Mapping decodes the selection, steps by key, and follows a rebuild', async ({ launch }) => {
  const folder = folderWith(SMALL);
  const app = await launch(folder);
  const { keyboard, mouse } = app.page;
  const mapping = panel(app, 'Mapping');
  await tab(app, 'Mapping').click();
  await expect(mapping).toContainText('Segment 1 of 6');

  await app.click('Generated', 'turn');
  await expect(mapping.locator('mark')).toHaveText('OAgBR');
  await expect(mapping).toContainText('greatest lower bound');
  const cells = (name: RegExp) => mapping.getByRole('row', { name }).getByRole('cell');
  await expect(cells(/^Original line/)).toHaveText([
    'gB',
    '32 1',
    '100000000001',
    '00001 0000',
    '+16',
    '0',
    '16',
  ]);
  await expect(cells(/^Original column/)).toHaveText(['R', '17', '010001', '1000', '−8', '9', '1']);
  await expect(mapping).toContainText('a.js:17:2');
  await app.review('mapping');

  await keyboard.press(']');
  await expect(mapping).toContainText('Segment 4 of 6');
  await app.button('Next segment').click();
  await expect(mapping).toContainText('takes the first of them, not this one');
  await keyboard.press('ArrowRight');
  await expect(mapping).toContainText('This is a null mapping');
  await mapping.getByRole('button', { name: 'SAASA' }).click();
  await app.expectMarked('Original', 'selected', /^add/);

  const usual = await heightOf(app, 'Mapping');
  const divider = app.page.getByRole('separator', { name: 'Height of the panel' });
  const { x, y } = await divider.boundingBox();
  await mouse.move(x + 500, y);
  await mouse.down();
  await mouse.move(x + 500, y - 50, { steps: 3 });
  await mouse.up();
  await expect.poll(() => heightOf(app, 'Mapping')).toBeCloseTo(usual + 50, -1);
  await app.button('Hide the panel').click();
  await expect(mapping).toBeHidden();
  await app.button('Show the panel').click();
  await expect.poll(() => heightOf(app, 'Mapping')).toBeCloseTo(usual + 50, -1);
  await divider.press('ArrowDown');
  await expect.poll(() => heightOf(app, 'Mapping')).toBeLessThan(usual + 40);

  const table = await mapping.getByRole('table').elementHandle();
  const map = SMALL['app.js.map'];
  writeFiles(folder, { 'app.js.map': { ...map, mappings: `${map.mappings},G` } });
  await expect(mapping).toContainText('Segment 2 of 7');
  expect(await table.evaluate((element) => element.isConnected)).toBe(true);

  const small = (await mapping.locator('mark').boundingBox()).height;
  for (let step = 0; step < 3; step++) await keyboard.press('Alt+Equal');
  await expect
    .poll(async () => (await mapping.locator('mark').boundingBox()).height / small)
    .toBeCloseTo(1.5, 0.5);
  await app.review('mapping-projected');
});

test('Segments reaches every row of a table taller than a page can be', async ({ launch }) => {
  const line = `AACA${',CAAA'.repeat(99)}`;
  const app = await launch(
    folderWith({
      'app.js': `${'+'.repeat(100)}\n`.repeat(20_000),
      'app.js.map': {
        version: 3,
        sources: ['a.js'],
        sourcesContent: ['x\n'.repeat(20_001)],
        mappings: Array(20_000).fill(line).join(';'),
      },
    }),
  );
  const { keyboard, mouse } = app.page;
  await tab(app, 'Segments').click();
  const grid = app.page.getByRole('grid', { name: 'Segments' });
  await grid.getByRole('row', { name: /^3 CAAA 1:3/ }).click();
  await expect(app.status).toContainText('1:3');

  await keyboard.press('End');
  await keyboard.press('ArrowUp');
  await expect(currentRow(app)).toHaveText(/^1,999,999CAAA20000:99/);
  await expect(app.status).toContainText('20000:99');
  await app.review('segments');

  const topRow = async () =>
    Number(await grid.getByRole('row').nth(1).getAttribute('aria-rowindex'));
  const before = await topRow();
  await mouse.wheel(0, -110);
  await expect.poll(topRow).toBeLessThan(before);
  expect(before - (await topRow())).toBeLessThan(10);

  await app.paste('Error\n    at app.js:10001:8');
  await expect(currentRow(app)).toHaveText(/^1,000,008CAAA10001:8/);
});

test('Size zooms, sorts, shows duplicates and selects files', async ({ launch }) => {
  const parts = {
    'src/main.js': 300,
    'src/ui/button.js': 100,
    'node_modules/ms/index.js': 350,
    'node_modules/debug/node_modules/ms/index.js': 200,
  };
  const sources = Object.keys(parts);
  const app = await launch(
    folderWith({
      'app.js':
        Object.values(parts)
          .map((bytes) => `${'x'.repeat(bytes)}\n`)
          .join('') + '/'.repeat(46),
      'app.js.map': mapOf(
        sources.map((_, source) => [[0, source, 0, 0]]),
        { sources, sourcesContent: sources.map(() => 'x') },
      ),
    }),
  );
  const { keyboard } = app.page;
  await tab(app, 'Size').click();
  const rows = app.page.getByRole('grid', { name: 'Sizes' }).locator('[aria-selected]');
  const treemap = app.page.getByRole('figure', { name: 'Treemap' });
  await expect(rows).toHaveText([
    'node_modules55055.0%',
    'src40040.0%',
    '(unmapped)464.6%',
    '(line ends)40.4%',
  ]);
  await expect(treemap.locator('[aria-current="true"]')).toHaveAccessibleName(/^src\/main\.js/);
  await app.review('size');

  await treemap.getByRole('button', { name: /^src,/ }).click({ position: { x: 8, y: 8 } });
  await expect(rows).toHaveText([/^main\.js/, /^ui/]);
  await treemap.getByRole('button', { name: /button\.js/ }).click();
  await expect(app.pane('Original')).toContainText('button.js');
  await expect(currentRow(app)).toHaveText(/^ui/);
  await app.button('Bytes').click();
  await expect(rows).toHaveText([/^ui/, /^main\.js/]);

  await app.button('Duplicates (1)').click();
  await expect(rows).toHaveText(['ms2 copies55055.0%']);
  for (const key of ['Tab', 'Tab']) await keyboard.press(key);
  for (const key of ['Home', 'Enter', 'Home', 'ArrowRight', 'Home']) await keyboard.press(key);
  await expect(app.status).toContainText('node_modules/debug/node_modules/ms/index.js');
  await keyboard.press('ArrowLeft');
  await expect(rows).toHaveText([/^node_modules\/debug.*200/, /^node_modules\/ms350/]);
  await app.review('size-duplicates');
  await app.page
    .getByRole('navigation', { name: 'Zoom' })
    .getByRole('button', { name: 'app.js' })
    .click();
  await expect(rows).toHaveCount(4);
});

test('sections and scopes select their places', async ({ launch }) => {
  const inlined = mapOf(
    [
      [
        [0, 0, 0, 20],
        [6, 0, 0, 26],
      ],
    ],
    {
      sources: ['boom.js'],
      names: ['boom', 'code', '1'],
      sourcesContent: ['function boom(code){throw code}\nboom(1)'],
      scopes: 'BAAA,BFAAA,DC,CAf,CBH,ECAA,ECAC,GD,IABA,FH,FA',
    },
  );
  const sections = [SMALL['app.js.map'], inlined].map((map, line) => ({
    offset: { line, column: 0 },
    map,
  }));
  const app = await launch(
    folderWith({ 'app.js': `${SMALL['app.js']}\nthrow 1`, 'app.js.map': { version: 3, sections } }),
  );
  const { keyboard } = app.page;
  await tab(app, 'Map').click();
  await app.button('Sections').click();
  await expect(currentRow(app)).toContainText('a.js');
  await app.page.getByRole('row', { name: /boom\.js/ }).click();
  await app.expectMarked('Generated', 'selected', /^throw/);
  await app.review('sections');

  await app.button('Generated ranges').click();
  await expect(currentRow(app)).toHaveText(/boom.*inlined at boom\.js:2:1.*2:1–2:8.*code → 1/);
  await app.review('scopes');

  await app.click('Generated', 'return');
  await app.button('Original scopes').click();
  await app.page.getByRole('row', { name: /^boom function/ }).click();
  await expect(app.pane('Original')).toContainText('boom.js');
  await keyboard.press('ArrowUp');
  await keyboard.press('ArrowLeft');
  await expect(app.page.getByRole('row', { name: /^boom function/ })).toBeHidden();
});
