import { appendFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../support/sample';
import { type AppWindow, test } from './app-window';

/** The Learn tab of a window. */
function learnIn(app: AppWindow) {
  const { page } = app;
  const panel = page.getByRole('region', { name: 'Learn', exact: true });
  const said = panel.getByRole('status');
  const replace = async (field: string, text: string) => {
    await panel.getByRole('textbox', { name: field }).click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type(text);
  };
  return {
    panel,
    said,
    replace,
    tab: (name: string) => page.getByRole('tab', { name, exact: true }).click(),
    open: (name: string) => panel.getByRole('button', { name }).click(),
    async answer(text: string) {
      await replace('Your answer', text);
      await page.keyboard.press('Enter');
    },
    async choose(list: string, key: 'Home' | 'End' | 'ArrowDown') {
      await panel.getByRole('combobox', { name: list }).focus();
      await page.keyboard.press(key);
    },
    async refuses(hint: string) {
      await expect(said).toContainText(hint);
      await expect(said).toContainText('Not yet.');
      await expect(panel.locator('[aria-current="step"]')).not.toHaveAccessibleName(/done$/);
    },
    /** Goes on from a step that was passed, and waits for the next one's selection. */
    async passes(selected?: string | RegExp) {
      await expect(said).toContainText('Right.');
      await panel.getByRole('button', { name: /^(Next|Finish)/ }).click();
      if (selected) await app.expectMarked('Generated', 'selected', selected);
    },
  };
}

test('every lesson refuses a wrong try and takes a right one', async ({ launch }) => {
  test.slow();
  const app = await launch();
  const learn = learnIn(app);
  const { keyboard } = app.page;
  await app.button('Learn how source maps work').click();

  await app.expectMarked('Generated', 'selected', /^totalPrice/);
  await app.click('Generated', 'n of');
  await learn.refuses('That is item');
  await app.review('learn-hint');
  await app.click('Generated', 'n))');
  await learn.passes(/^totalPrice/);
  await learn.answer('1');
  await learn.refuses('status bar');
  await learn.answer('9');
  await learn.passes(/function/);

  await expect(app.page.getByRole('tab', { name: 'Mapping', selected: true })).toBeVisible();
  await learn.answer('26');
  await learn.refuses('last bit is the sign');
  await learn.answer('13');
  await learn.passes(/^const/);
  await learn.answer('0 0 1 16');
  await learn.refuses('wrong sign');
  await learn.answer('0 0 1 -16');
  await expect(learn.said).toContainText('Right.');
  await app.review('learn-vlq');
  await learn.passes();
  await learn.answer('pB');
  await learn.refuses('pB is −20');
  await learn.answer('oB');
  await learn.passes();

  await expect(app.page.getByRole('tab', { name: 'Segments', selected: true })).toBeVisible();
  await app.click('Generated', ' = width');
  await learn.refuses('further right');
  for (let column = 0; column < 3; column++) await keyboard.press('ArrowRight');
  await learn.passes();
  await expect(app.status).toContainText('area.ts:2:33');
  await learn.answer('2:2');
  await learn.refuses('Add 1 to each');
  await learn.answer('3:3');
  await learn.passes(/^withTax/);

  await app.click('Generated', 't+t');
  await learn.refuses('That is price');
  await app.click('Generated', 't.name');
  await learn.passes(/^name/);
  await learn.answer('price');
  await learn.refuses('entry 1');
  await learn.answer('visits');
  await learn.passes(/^fetch/);

  await learn.answer('0');
  await learn.refuses('nearest case');
  await app.click('Original', 'json');
  await app.expectMarked('Generated', 'selected', /^json/);
  await learn.answer('1');
  await learn.passes(/^loadUser/);
  await app.click('Generated', 'etch(');
  await learn.refuses('That is fetch');
  await app.click('Generated', 'done:!0');
  await learn.passes(/^fetch/);
  await app.click('Generated', 'oncat');
  await learn.refuses('did not write');
  await app.click('Generated', 't.label){');
  await expect(learn.said).toContainText('Right.');
  await app.review('learn-null-mapping');
  await learn.passes(/^new/);

  const frames = learn.panel.getByRole('list', { name: 'Frames' });
  const endFrameWith = async (removed: number, text: string) => {
    await learn.panel.getByRole('textbox').click();
    await keyboard.press('End');
    for (let count = 0; count < removed; count++) await keyboard.press('Backspace');
    await keyboard.type(`${text}\n`);
  };
  await expect(frames).toHaveText(/checkSeats.*seats.ts:3:11.*Found.*exact/);
  await endFrameWith(3, '34)');
  await learn.refuses('lies later');
  await endFrameWith(3, '44)');
  await expect(frames).toContainText('within');
  await learn.passes(/^new/);
  await learn.replace('The frame', 'no frame\n');
  await learn.refuses('no frame');
  await app.button('Restart step').click();
  await endFrameWith(4, ')');
  await expect(frames).toHaveText(/seats.ts:1:1.*Only a guess.*approximate/);
  await app.review('learn-approximate');
  await learn.passes(/^totalPrice/);

  await app.click('Generated', 'ound(');
  await learn.answer('11');
  await learn.refuses('one stage earlier');
  await app.review('learn-chain');
  await learn.answer('6');
  await learn.passes(/^greeting/);
  await learn.answer('2:59');
  await learn.refuses('second section');
  await learn.answer('1:59');
  await learn.passes();

  await expect(learn.panel).toContainText('probably not the build that crashed');
  await app.review('learn-wrong-build');
  await learn.choose('Build', 'Home');
  await learn.passes();
  await expect(frames).toContainText('seats.ts:3:11');
  await learn.answer('3');
  await learn.refuses('1.0/seats.js says so');
  await learn.choose('Build', 'ArrowDown');
  await expect(frames).toContainText('seats.ts:6:11');
  await app.review('learn-debug-id');
  await learn.answer('6');
  await learn.passes();

  await expect(learn.panel).toContainText('8 of 8 done');
  await expect(app.button('Try the sample crash')).toBeVisible();
  await expect(app.status).toContainText('No build open');
  await app.review('learn-contents');
  expect(app.page.workers().filter((worker) => worker.url().includes('compiler'))).toEqual([]);
  await app.page.reload();
  await learn.tab('Learn');
  await expect(learn.panel).toContainText('8 of 8 done');
  await app.button('Reset progress').click();
  await expect(learn.panel).toContainText('0 of 8 done');
});

test('the playground builds what is typed, and follows an edited map', async ({ launch }) => {
  test.slow();
  const app = await launch();
  const learn = learnIn(app);
  const { keyboard } = app.page;
  const [original, generated] = [app.pane('Original'), app.pane('Generated')];
  const compilers = () => app.page.workers().filter((worker) => worker.url().includes('compiler'));
  const loaded: string[] = [];
  app.page.context().on('request', (request) => loaded.push(request.url()));
  await app.page.reload();

  await learn.tab('Learn');
  await learn.open('Edit the mappings');
  await expect(learn.said).toContainText('no problems');
  await learn.panel.getByRole('textbox').click();
  await keyboard.press('ControlOrMeta+Home');
  for (let count = 0; count < 6; count++) await keyboard.press('ArrowRight');
  await expect(app.status).toContainText(/1:7.*area.ts:1:7/);
  await keyboard.press('ControlOrMeta+Home');
  await keyboard.press('Delete');
  await keyboard.type('!');
  await expect(learn.said).toContainText(/Error\..*not a base64 digit/);
  await app.review('playground-broken');
  await app.button('Reset').click();
  await expect(learn.said).toContainText('no problems');
  await app.button('Undo reset').click();
  await expect(learn.said).toContainText('Error.');
  await learn.replace('mappings', 'AAAC,MAAM');
  await expect(app.status).toContainText(/1:7.*area.ts:1:8/);
  expect(compilers()).toEqual([]);
  expect(loaded.join()).toContain('/assets/index-');
  expect(loaded.join()).not.toMatch(/compiler|typescriptServices/);

  await learn.tab('TypeScript');
  await expect(learn.said).toContainText('Compiled to', { timeout: 60_000 });
  expect(compilers()).toHaveLength(1);
  await expect(generated).toContainText(/async\sfunction/);
  await app.click('Original', 'Type here');
  await keyboard.press('ControlOrMeta+End');
  await keyboard.type('export let doubled = 21 * 2;');
  await expect(generated).toContainText(/doubled=42/);
  await app.click('Generated', 'oubled=');
  await app.expectMarked('Original', 'selected', /^doubled/);
  await app.review('playground');

  await app.click('Original', '21 *');
  await keyboard.type('* ');
  await expect(learn.said).toContainText('17:22 Expression expected');
  await expect(generated).toContainText(/doubled=42/);
  await app.review('playground-error');

  await learn.tab('Crash');
  await expect(app.button('Try the sample crash')).toBeVisible();
  await learn.tab('Learn');
  await app.button('All lessons').click();
  await learn.open('VLQ');
  await expect(original).toContainText('area.ts');
  await app.page.reload();
  await learn.tab('Learn');
  // A browser's address names the lesson.
  if (!app.electron) await app.button('All lessons').click();
  await learn.open('Edit the mappings');
  await expect(learn.panel.getByRole('textbox')).toHaveValue('AAAC,MAAM');
  await learn.tab('TypeScript');
  await expect(original).toContainText(/doubled\s=\s\*\s21/, { timeout: 60_000 });
  await app.click('Original', '* 21');
  await keyboard.type('3 ');
  await expect(generated).toContainText(/doubled=126/);

  await learn.panel.getByRole('checkbox', { name: 'Minify' }).click();
  await expect(generated).toContainText(/doubled\s=\s3\s\*\s21/);
  await learn.choose('Target', 'Home');
  await expect(generated).toContainText('__awaiter');

  await learn.panel.getByRole('checkbox', { name: 'Minify' }).click();
  await app.click('Original', 'oubled');
  await keyboard.press('ControlOrMeta+A');
  await keyboard.press('Delete');
  await expect(generated).not.toContainText('doubled');
  await keyboard.type('export let again = [1 + 1];');
  await expect(generated).toContainText('again=[2]');
});

test('a paste into the playground is code, and not a crash', async ({ launch }) => {
  const app = await launch();
  const learn = learnIn(app);
  await learn.tab('Learn');
  await learn.open('Edit TypeScript');
  await expect(learn.said).toContainText('Compiled to', { timeout: 60_000 });
  await app.click('Original', 'Type here');
  await app.page.keyboard.press('ControlOrMeta+A');
  await app.paste('export let pasted = 2 + 3;');
  await expect(app.pane('Generated')).toContainText('pasted=5');
});

test('Learn restores the editors, and scales for a projector', async ({ launch }) => {
  const folder = folderWith({ 'shop.min.js': SAMPLE_BUNDLE, 'shop.min.js.map': SAMPLE_MAP });
  const app = await launch(folder);
  const learn = learnIn(app);
  await expect(app.status).toContainText('1 build open');
  await app.paste(SAMPLE_CRASH);
  await expect(app.selectedFrame).toBeFocused();
  await app.page.keyboard.press('ArrowDown');
  await expect(app.frames.nth(1)).toHaveAttribute('aria-current', 'true');
  const place = /\S+\.ts:\d+:\d+/.exec(await app.selectedFrame.innerText())[0];
  await expect(app.status).toContainText(place);

  await learn.tab('Learn');
  await learn.open('VLQ');
  await expect(app.status).toContainText('area.ts');
  await learn.tab('Crash');
  await expect(app.status).toContainText(place);
  await expect(app.page.getByRole('tab', { name: 'Mapping', selected: true })).toHaveCount(0);

  await learn.tab('Learn');
  await expect(app.status).toContainText('area.ts');
  appendFileSync(`${folder}/other.js`, 'other()\n//# sourceMappingURL=shop.min.js.map');
  await expect(app.status).toContainText('2 builds open');
  for (let step = 0; step < 5; step++) await app.button('Larger text').click();
  await learn.answer('13');
  await expect(learn.said).toContainText('Right.');
  await expect(learn.said).toBeInViewport();
  await expect(app.status).toContainText('area.ts');
  const { height } = await learn.panel.getByRole('button', { name: 'Check' }).boundingBox();
  expect(height).toBe(2 * (await app.button('All lessons').boundingBox()).height);
  expect(await learn.panel.evaluate((page) => page.scrollWidth - page.clientWidth)).toBe(0);
  await app.review('learn-projector');
  await app.page.setViewportSize({ width: 1920, height: 1080 });
  const codeStart = async () => Math.round((await app.page.getByRole('main').boundingBox()).x);
  await app.button('Smaller text').click();
  await expect.poll(codeStart).toBeGreaterThan(550);
  await app.review('learn-projector-large');

  await learn.tab('Crash');
  await expect.poll(codeStart).toBeLessThan(400);
  await expect(app.status).toContainText(place);
  await expect(app.frames.nth(1)).toHaveAttribute('aria-current', 'true');
});

test('at 200% on a small screen, every step shows its task and seven rows of code', async ({
  launch,
}) => {
  const app = await launch();
  const learn = learnIn(app);
  await app.page.setViewportSize({ width: 1280, height: 720 });
  await app.button('Learn how source maps work').click();
  await app.expectMarked('Generated', 'selected', /^totalPrice/);
  for (let step = 0; step < 5; step++) await app.button('Larger text').click();
  const rowsOfCode = () =>
    app.pane('Generated').evaluate((pane) => {
      const [editor, row] = ['.code-editor', '.view-line'].map((part) => pane.querySelector(part));
      return editor?.clientHeight / row?.clientHeight;
    });
  for (let step = 0; step < 18; step++) {
    await expect(learn.panel.locator('.learn-task')).toBeInViewport({ ratio: 1 });
    await expect(learn.panel.getByRole('heading', { level: 2 })).toBeInViewport({ ratio: 1 });
    await expect.poll(rowsOfCode).toBeGreaterThan(7);
    await learn.panel.getByRole('button', { name: /^(Next|Finish)/ }).click();
  }
  await expect(learn.panel).toContainText('0 of 8 done');
});

test('a rebuild waits for the lesson to be left, and a newly opened build ends it', async ({
  launch,
}) => {
  const files = { 'shop.min.js': SAMPLE_BUNDLE, 'shop.min.js.map': SAMPLE_MAP };
  const folder = folderWith(files);
  const app = await launch(folder);
  const learn = learnIn(app);
  await app.click('Generated', 'cents');
  await app.expectMarked('Original', 'selected', /^cents/);
  const place = /\S+\.ts:\d+:\d+/.exec(await app.status.innerText())[0];

  await learn.tab('Learn');
  await learn.open('Names');
  await expect(app.status).toContainText('basket.ts');
  appendFileSync(`${folder}/shop.min.js`, '// built again');
  appendFileSync(`${folder}/other.js`, 'other()\n//# sourceMappingURL=shop.min.js.map');
  await expect(app.status).toContainText('2 builds open');
  await expect(app.status).toContainText('basket.ts');
  await expect(learn.said).toBeEmpty();
  await learn.tab('Files');
  await expect(app.pane('Generated')).toContainText(/built\sagain/);
  await expect(app.status).toContainText(place);

  await learn.tab('Learn');
  await expect(app.status).toContainText('basket.ts');
  const dropped = folderWith(files);
  await app.drop(`${dropped}/shop.min.js`, `${dropped}/shop.min.js.map`);
  await expect(app.page.getByRole('tab', { name: 'Files', selected: true })).toBeVisible();
  await expect(app.pane('Generated')).toContainText('shop.min.js');
});

test('a lesson is taken by keys alone, and Tab can leave the playground’s editor', async ({
  launch,
}) => {
  const app = await launch();
  const learn = learnIn(app);
  const { keyboard } = app.page;
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
  };
  await press('ControlOrMeta+Shift+L');
  await expect(learn.panel).toBeFocused();
  await learn.panel.getByRole('button', { name: 'What a map is' }).press('Enter');
  await app.expectMarked('Generated', 'selected', /^totalPrice/);
  await press('ControlOrMeta+G');
  await keyboard.type('1:30');
  await press('Enter');
  await expect(learn.said).toContainText('Right.');

  await press('Alt+PageDown', 'Alt+PageDown');
  await expect(learn.panel).toContainText('One digit');
  await press('Alt+PageUp');
  await expect(learn.panel).toContainText('A look-up');
  await press('Alt+PageUp', 'Alt+PageUp');
  await learn.panel.getByRole('button', { name: 'Edit TypeScript' }).press('Enter');
  await expect(learn.said).toContainText('Compiled to', { timeout: 30_000 });
  await app.pane('Original').getByRole('textbox').focus();
  await press(process.platform === 'darwin' ? 'Control+Shift+M' : 'Control+M', 'Tab');
  await expect(app.pane('Original').locator(':focus')).toHaveCount(0);
});
