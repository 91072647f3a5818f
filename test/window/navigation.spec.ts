import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { mapOf } from '../support/maps';
import { crashedRelease } from '../support/releases';
import { SAMPLE_BUILD, SAMPLE_CRASH, SAMPLE_MAP } from '../support/sample';
import { splitBuild } from '../support/split-build';
import { type AppWindow, test } from './app-window';

const [, LINE, COLUMN] = /:(\d+):(\d+)\)?$/m.exec(SAMPLE_CRASH);
const ignoreList = SAMPLE_MAP.sources.flatMap((name, at) => (/receipt/.test(name) ? at : []));

async function typeInPalette(app: AppWindow, keys: string, text: string) {
  await app.page.keyboard.press(keys);
  await app.page.keyboard.type(text);
}

async function goTo(app: AppWindow, keys: string, text: string) {
  await typeInPalette(app, keys, text);
  await app.page.keyboard.press('Enter');
  await expect(app.page.getByRole('dialog')).toBeHidden();
}

async function clickSideButton(app: AppWindow, button: 'back' | 'forward') {
  const session = await app.page.context().newCDPSession(app.page);
  for (const type of ['mousePressed', 'mouseReleased'] as const) {
    await session.send('Input.dispatchMouseEvent', { type, button, x: 600, y: 200, clickCount: 1 });
  }
}

test('the palette opens sources, goes to places and runs commands, also from an editor', async ({
  launch,
}) => {
  const app = await launch(SAMPLE_BUILD);
  const { keyboard } = app.page;
  const palette = app.page.getByRole('dialog');
  const options = palette.getByRole('option');
  await app.click('Generated', 'function');

  await typeInPalette(app, 'ControlOrMeta+P', 'rct');
  await expect(options.first()).toContainText('receipt.ts');
  await app.review('palette-files');
  await keyboard.press('Enter');
  await expect(app.pane('Original')).toContainText('renderReceipt');
  await expect(app.pane('Generated').locator(':focus')).toHaveCount(1);

  await typeInPalette(app, 'ControlOrMeta+G', '900:1');
  await expect(options).toContainText([
    /shop.min.js has only \d+ lines/,
    /receipt.ts has only 12 lines/,
  ]);
  await keyboard.press('Enter');
  await app.review('palette-past-the-end');
  await keyboard.press('Escape');
  await expect(palette).toBeHidden();

  await goTo(app, 'ControlOrMeta+G', `${LINE}:${COLUMN}`);
  await app.expectMarked('Original', 'selected', /^cents/);
  await typeInPalette(app, 'ControlOrMeta+G', '1');
  await expect(options).toContainText([/generated/, /pricing.ts.*original/]);
  await keyboard.type('5');
  await expect(options.last()).toContainText('line 15');
  await keyboard.press('Enter');
  await expect(app.status).toContainText('pricing.ts:15:3');
  await goTo(app, 'ControlOrMeta+P', 'cart.ts:16:19');
  await expect(app.status).toContainText('src/cart/cart.ts:16:19');

  await app.button('Show all commands').click();
  await expect(options.filter({ hasText: 'Search all sources' })).toContainText(
    /Ctrl\+Shift\+F|⇧⌘F/,
  );
  await app.review('palette-commands');
  await keyboard.type('show the files');
  await keyboard.press('Enter');
  await expect(app.page.getByRole('tree', { name: 'Open files' })).toBeFocused();
  await keyboard.press('Alt+6');
  await expect(app.page.getByRole('tab', { name: /Problems/, selected: true })).toBeVisible();
});

test('a pasted frame keeps its doubt, through history and changing files', async ({ launch }) => {
  const app = await launch(SAMPLE_BUILD);
  const { keyboard } = app.page;
  await app.hover('Generated', 'function');
  await app.page.mouse.move(0, 0);

  await keyboard.press('ControlOrMeta+G');
  await app.paste(`N@https://shop.example.com/shop.min.js:${LINE}`);
  await expect(app.page.getByRole('listbox').getByRole('option')).toContainText('Only a guess');
  await app.review('palette-frame');
  await keyboard.press('Enter');
  await expect(app.status).toContainText('Only a guess');

  await goTo(app, 'ControlOrMeta+P', 'cart.ts:16:19');
  await expect(app.status).toContainText('cart.ts:16:19');
  await keyboard.press('Alt+ArrowLeft');
  await expect(app.status).toContainText('Only a guess');
  await clickSideButton(app, 'forward');
  await expect(app.status).toContainText('cart.ts:16:19');

  const other = folderWith(crashedRelease('.', { name: 'other.js' }));
  await app.drop(`${other}/other.js`, `${other}/other.js.map`);
  await expect(app.pane('Generated')).toContainText('other.js');
  await goTo(app, 'ControlOrMeta+P', 'shop.min');
  await expect(app.pane('Generated')).toContainText('shop.min.js');
  await clickSideButton(app, 'back');
  await expect(app.pane('Generated')).toContainText('other.js');
  await keyboard.press('Alt+ArrowLeft');
  await expect(app.status).toContainText('cart.ts:16:19');
  await keyboard.press('Alt+ArrowLeft');
  await expect(app.status).toContainText('Only a guess');

  await keyboard.press('ControlOrMeta+Shift+E');
  await app.page.getByRole('button', { name: /^Close other/ }).click();
  await expect(app.status).toContainText('1 build open');
  await app.review('history');
  await expect(app.status).toContainText('Only a guess');
});

test('search finds code in every source, and back returns to the crash frame', async ({
  launch,
}) => {
  const sourcesContent = SAMPLE_MAP.sourcesContent.map((text, at) =>
    /catalogue/.test(SAMPLE_MAP.sources[at]) ? null : text,
  );
  const app = await launch(
    folderWith(crashedRelease('.', { map: { ignoreList, sourcesContent } })),
  );
  const { keyboard } = app.page;
  await app.paste(SAMPLE_CRASH);
  await app.expectMarked('Original', 'selected', /^cents/);
  await keyboard.press('ArrowDown');
  await expect(app.status).toContainText('pricing.ts:25:38');

  await typeInPalette(app, 'ControlOrMeta+Shift+F', 'total');
  const outcome = app.page.getByRole('tabpanel', { name: 'Search' }).getByRole('status');
  const sources = app.page.getByRole('treeitem', { level: 1 });
  await expect(outcome).toContainText('1 library source left out');
  await expect(outcome).toContainText('1 source has no text');
  await expect(sources).toContainText([/pricing.ts/, /cart.ts/]);
  await app.review('search');

  await app.page.getByRole('checkbox', { name: 'Include libraries' }).check();
  await app.button('Match whole word').click();
  await app.button('Match case').click();
  await expect(sources).toHaveText([/cart.ts/, /receipt.ts/]);
  await keyboard.press('ControlOrMeta+Shift+F');
  await keyboard.press('Enter');
  await keyboard.press('End');
  await expect(app.status).toContainText('receipt.ts:10:30');

  // The previous search's count must not be mistaken for this one's.
  await outcome.evaluate((status) => {
    const said = new MutationObserver(() => {
      status.dataset.said += ` ${status.firstChild?.textContent}`;
    });
    said.observe(status, { characterData: true, childList: true, subtree: true });
  });
  await app.button('Use a regular expression').click();
  await expect(outcome).toHaveAttribute('data-said', /Searching… \d+ matches/);
  await typeInPalette(app, 'ControlOrMeta+Shift+F', 'format(');
  await expect(outcome).toContainText('That is not a regular expression: missing closing )');
  await keyboard.type('M\\w+)');
  await expect(app.page.getByRole('treeitem', { level: 2 }).first()).toContainText('formatMoney');

  await keyboard.press('Alt+ArrowLeft');
  await expect(app.status).toContainText('pricing.ts:25:38');
  await keyboard.press('Alt+ArrowLeft');
  await keyboard.press('ControlOrMeta+Shift+D');
  await expect(app.selectedFrame).toContainText('lineTotal');
  await expect(app.selectedFrame).toBeFocused();
});

test('search and the palette cover every chunk of the release on screen, and no other', async ({
  launch,
}) => {
  const release = (folder: string, word: string) =>
    splitBuild(folder, {
      'main.js': `import { price } from './price.js';\nprice('${word} main');\nimport('./admin.js');`,
      'admin.js': `import { price } from './price.js';\n\nexport const refund = price('${word} admin');`,
      'price.js': `export const price = (label) => console.log(label, '${word} price');`,
    });
  const folder = folderWith({
    ...release('web/live', 'wanted'),
    ...release('web/trial', 'wanted, not yet,'),
  });
  // The palette matches the opened folder's name too, so that must not be a random one.
  const app = await launch(`${folder}/web`);
  const { keyboard } = app.page;
  const sources = app.page.getByRole('treeitem', { level: 1 });
  const inOrder = [/^main.js.*1$/, /^admin.js.*admin-\w+.js1$/, /^price.js.*chunk-\w+.js1$/];
  await expect(app.pane('Generated')).toContainText('wanted main');

  await typeInPalette(app, 'ControlOrMeta+Shift+F', 'wanted');
  await expect(sources).toHaveText(inOrder);
  await expect(
    app.page.getByRole('tabpanel', { name: 'Search' }).getByRole('status'),
  ).toContainText(/Covers 3 chunks of release \S+\.3 builds of other releases/);
  for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown']) await keyboard.press(key);
  await expect(app.status).toContainText('admin.js:3:29');
  await expect(app.pane('Generated')).toContainText('wanted admin');
  await app.review('search-chunks');
  await expect(sources).toHaveText(inOrder);
  await keyboard.press('End');
  await expect(app.pane('Generated')).toContainText('wanted price');

  await typeInPalette(app, 'ControlOrMeta+P', 'src/main');
  await expect(app.page.getByRole('listbox').getByRole('option')).toHaveText([
    /^main.js.*main-\w+.js$/,
    /^Search the sources/,
  ]);
  await app.review('palette-chunks');
  await keyboard.press('Enter');
  await expect(app.pane('Generated')).toContainText('wanted main');
  await goTo(app, 'ControlOrMeta+P', 'admin.js:3');
  await expect(app.pane('Generated')).toContainText('wanted admin');

  await goTo(app, 'ControlOrMeta+P', 'trial/main');
  await expect(app.page.getByRole('treeitem', { level: 2 })).toContainText([
    /not yet, main/,
    /not yet, admin/,
    /not yet, price/,
  ]);

  await goTo(app, 'ControlOrMeta+P', 'refund');
  await expect(app.page.getByRole('textbox', { name: 'Search all sources' })).toBeFocused();
  await expect(app.page.getByRole('treeitem', { level: 2 })).toHaveText([/const refund/]);
});

test('the palette and search still cover a release from a chunk of it that has no map', async ({
  launch,
}) => {
  const chunks = splitBuild('dist', { 'main.js': `console.log('wanted');` });
  const app = await launch(folderWith({ ...chunks, 'dist/plain.css': 'a{color:red}' }));
  await expect(app.pane('Generated')).toContainText('wanted');
  for (const typed of ['src/main', 'main.js:1']) {
    await goTo(app, 'ControlOrMeta+P', 'plain.css');
    await expect(app.page.getByRole('main')).toContainText('has no usable map');
    await typeInPalette(app, 'ControlOrMeta+Shift+F', 'wanted');
    await expect(app.page.getByRole('treeitem', { level: 2 })).toHaveText([/console.log/]);
    await goTo(app, 'ControlOrMeta+P', typed);
    await expect(app.status).toContainText('main.js:1:1');
  }
});

test('the tree reveals the source of a crash frame, and works by keys', async ({ launch }) => {
  const app = await launch(folderWith(crashedRelease('.', { map: { ignoreList } })));
  const { keyboard } = app.page;
  const rows = app.page.getByRole('treeitem');
  await app.paste(SAMPLE_CRASH);
  await app.expectMarked('Original', 'selected', /^cents/);

  await keyboard.press('ControlOrMeta+Shift+E');
  await expect(app.page.getByRole('treeitem', { selected: true })).toHaveText('pricing.ts');
  await expect(rows.last()).toHaveText('Libraries1');
  await app.review('tree');
  await keyboard.press('ArrowLeft');
  await keyboard.press('ArrowLeft');
  await expect(rows.filter({ hasText: 'pricing.ts' })).toHaveCount(0);
  await keyboard.type('ma');
  await keyboard.press('Enter');
  await expect(app.pane('Original')).toContainText('checkOut');

  await goTo(app, 'ControlOrMeta+P', 'receipt');
  await expect(app.page.getByRole('treeitem', { selected: true })).toHaveText('receipt.ts');

  await app.page.getByRole('separator', { name: 'Width of the sidebar' }).press('Home');
  const bar = app.page.locator('.sidebar-bar');
  await expect
    .poll(() => bar.evaluate((bar) => [bar.clientWidth, bar.scrollWidth]))
    .toEqual([280, 280]);
  await app.review('narrow-sidebar');
});

test('the keys step through places, switch the view and open find, from inside an editor', async ({
  launch,
}) => {
  const map = mapOf(
    [
      [
        [0, 0, 0, 0],
        [8, 0, 0, 0],
      ],
    ],
    { sourcesContent: ['twice()'] },
  );
  const app = await launch(folderWith({ 'app.js': 'first();again();', 'app.js.map': map }));
  const { keyboard } = app.page;
  const places = app.page.getByRole('navigation', { name: 'Generated places' });
  await app.click('Original', 'twice');
  await keyboard.press('Alt+]');
  await expect(places).toContainText('2 of 2');
  await expect(app.button('Go back')).toBeDisabled();
  await keyboard.press('Alt+[');
  await expect(places).toContainText('1 of 2');

  for (const key of ['t', 'p', 'n']) await keyboard.press(`Alt+${key}`);
  await expect(app.button('Toggle tint')).toHaveAttribute('aria-pressed', 'false');
  await expect(app.button('Toggle pretty-print')).toHaveAttribute('aria-pressed', 'true');
  await expect(app.button('Toggle name hints')).toHaveAttribute('aria-pressed', 'true');

  const code = app.pane('Original').locator('.view-lines');
  const size = () => code.evaluate((lines) => Number.parseFloat(getComputedStyle(lines).fontSize));
  const usual = await size();
  await keyboard.press('Alt+=');
  await expect.poll(size).toBeGreaterThan(usual);
  await keyboard.press('Alt+0');
  await expect.poll(size).toBe(usual);

  await keyboard.press('Alt+g');
  await expect(app.pane('Generated').getByRole('textbox', { name: 'Find' })).toBeFocused();
});
