import { rmSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { INLINED_CALL, mapOf, minify } from '../support/maps';
import { SAMPLE_BUILD } from '../support/sample';
import { type AppWindow, test } from './app-window';

/** The style of the first text element that contains some code. */
function styleOf(app: AppWindow, side: 'Original' | 'Generated', code: string, property: string) {
  return app
    .pane(side)
    .locator('.view-line span span', { hasText: code })
    .first()
    .evaluate((span, property) => getComputedStyle(span).getPropertyValue(property), property);
}

const CLEAR = 'rgba(0, 0, 0, 0)';

test('partners share a tint, and a hover connects them and says what they are', async ({
  launch,
}) => {
  const app = await launch(SAMPLE_BUILD);
  const tint = (side, code) => styleOf(app, side, code, 'background-color');
  await expect.poll(() => tint('Generated', 'reduce')).not.toBe(CLEAR);
  await expect.poll(() => tint('Original', 'reduce')).toBe(await tint('Generated', 'reduce'));
  expect(await tint('Original', 'price')).not.toBe(await tint('Original', 'reduce'));
  await expect(app.pane('Original').locator('.segment-dropped').first()).toHaveText('import');

  await app.hover('Generated', 'd(n))');
  await app.expectMarked('Original', 'hover', 'bulkRate(');
  await expect(app.page.locator('.connector-hover path')).toHaveAttribute('d', /^M[\d. ]+C/);
  await expect(app.page.getByRole('tooltip')).toContainText(
    /pricing\.ts:21:29.*bulkRate.*lineTotal/,
  );
  await app.review('hover');

  await app.hover('Generated', 'constructor');
  await expect(app.page.locator('.offscreen-label')).toHaveText('cart.ts:7:3 in another file');
  await app.click('Generated', 'constructor');
  await app.expectMarked('Original', 'selected', /^constructor/);
  await app.page.mouse.move(100, 400);
  await expect(app.page.locator('.connector-pinned')).toBeVisible();
  for (const _ of 'constructor(r') await app.page.keyboard.press('ArrowRight');
  await app.expectMarked('Original', 'selected', /^country/);

  await app.button('Toggle tint').click();
  await expect.poll(() => tint('Generated', 'reduce')).toBe(CLEAR);

  // The panel opens over where this is.
  await app.click('Generated', 'gift-wrap",q');
  await app.page.getByRole('tab', { name: 'Mapping' }).click();
  await expect(app.page.getByRole('tabpanel', { name: 'Mapping' })).toContainText('gift-wrap');
  await expect(app.pane('Generated').locator('.mark-selected').first()).toBeInViewport();
});

test('pretty-printing and hints keep every link and its true position', async ({ launch }) => {
  const app = await launch(SAMPLE_BUILD);
  await app.click('Generated', 'cents*');
  await app.button('Toggle pretty-print').click();
  await app.expectMarked('Generated', 'selected', 'cents *');
  await expect(app.pane('Generated').locator('.line-numbers', { hasText: '1:120' })).toBeVisible();

  await app.click('Generated', 'Math.round(e * d(n))');
  await expect(app.status).toContainText(/^1:127.*pricing\.ts:21:10/);
  await app.button('Toggle name hints').click();
  await expect(
    app.pane('Generated').locator('.name-hint', { hasText: 'bulkRate' }).first(),
  ).toBeVisible();
  await app.click('Generated', 'bulkRate');
  await app.expectMarked('Original', 'selected', 'bulkRate(');
  await app.review('pretty');

  await app.click('Original', 'interface');
  await expect(app.status).toContainText('The build dropped this code');
});

test('an original shows all of its places, beside null and range mappings', async ({ launch }) => {
  const code = `helper();first(7);\n${'\n'.repeat(200)}second(7);verbatim(1,2)`;
  const lines = [
    [[0], [9, 0, 1, 0], [15, 0, 0, 13], [16, 0, 1, 11]],
    ...Array(200).fill([]),
    [
      [0, 0, 2, 0],
      [7, 0, 0, 13],
      [8, 0, 2, 12],
      [10, 0, 3, 0],
    ],
  ];
  const map = mapOf(lines, {
    sourcesContent: ['const DAYS = 7;\nfirst(DAYS);\nsecond(DAYS);\nverbatim(1,2)'],
    rangeMappings: `${';'.repeat(201)}I`,
  });
  const app = await launch(folderWith({ 'app.js': code, 'app.js.map': map }));
  await expect
    .poll(() => styleOf(app, 'Generated', 'helper', 'background-image'))
    .toContain('repeating-linear-gradient');
  await expect
    .poll(() => styleOf(app, 'Original', 'verbatim', 'border-bottom-style'))
    .toBe('dotted');
  await app.hover('Original', 'second');
  await expect(app.page.locator('.offscreen-label')).toHaveText('202:1 below');
  await app.review('null-and-range');

  await app.click('Original', '7;');
  const places = app.page.getByRole('navigation', { name: 'Generated places' });
  await expect(places).toHaveText('1 of 2');
  await app.button('Go to the next generated place').click();
  await expect(places).toHaveText('2 of 2');
  await expect(app.pane('Generated')).toContainText('second(7)');
  await app.page.keyboard.press('Alt+[');
  await expect(app.status).toContainText(/^1:16/);

  await app.click('Original', '2)');
  await expect(app.status).toContainText(/^202:22/);
});

test('a hover gives the variables in scope', async ({ launch }) => {
  const app = await launch(folderWith(INLINED_CALL));
  // On a busy machine, a move straight after launch can be missed.
  await expect(async () => {
    await app.page.mouse.move(0, 0);
    await app.hover('Generated', 'throw');
    const tooltip = app.page.getByRole('tooltip');
    await expect(tooltip).toContainText(/Functionboom.*code → 1/, { timeout: 3000 });
  }).toPass();
});

test('CSS is linked like JavaScript, and WebAssembly by byte offset', async ({ launch }) => {
  const css = minify('.card {\n  color: #ff0000;\n  margin: 0px;\n}\n', 'card.css', {
    loader: 'css',
  });
  const app = await launch(folderWith({ 'app.css': css.code, 'app.css.map': css.map }));
  await app.button('Toggle pretty-print').click();
  await app.hover('Generated', 'color: red');
  await app.expectMarked('Original', 'hover', 'color:');

  const module = Buffer.from('0061736d010000000105016000017f030201000a06010400412a0b', 'hex');
  const map = mapOf(
    [
      [
        [24, 0, 1, 11],
        [26, 0, 2, 0],
      ],
    ],
    {
      sources: ['answer.c'],
      sourcesContent: ['int answer() {\n    return 42;\n}'],
    },
  );
  const folder = folderWith({ 'answer.wasm': module, 'answer.wasm.map': map });
  await app.drop(`${folder}/answer.wasm`, `${folder}/answer.wasm.map`);
  await app.click('Generated', '2a');
  await app.expectMarked('Generated', 'selected', '41 2a');
  await app.expectMarked('Original', 'selected', '42;');
  await expect(app.status).toContainText(/^0x18.*answer\.c:2:12/);
  await app.review('wasm');
});

test('a rebuilt file reloads in place, even under a new hash', async ({ launch }) => {
  const build = (head: string, name: string) => {
    const { code, map } = minify(
      `export const a = ${head};\nexport const area = (box) => box.height;`,
    );
    return { [name]: code, [`${name}.map`]: JSON.stringify(map) };
  };
  const folder = folderWith(build('1', 'main-Dq3x9Zk1.js'));
  const write = (files) => {
    for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
  };
  const app = await launch(folder);
  await app.click('Original', 'height');

  write(build('"rebuilt once"', 'main-Dq3x9Zk1.js'));
  await expect(app.pane('Generated')).toContainText('rebuilt once');
  await app.expectMarked('Generated', 'selected', /^height/);

  for (const name of Object.keys(build('1', 'main-Dq3x9Zk1.js'))) rmSync(`${folder}/${name}`);
  await expect(app.page.getByText('Nothing to show')).toBeVisible();
  write(build('"and again"', 'main-B7a_Qd2k.js'));
  await expect(app.pane('Generated')).toContainText('and again');
  await app.expectMarked('Original', 'selected', /^height/);
});
