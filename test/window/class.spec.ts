import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { type AppWindow, test } from './app-window';

const LESSON = resolve('assets/lessons/lost-names.yaml');
const COMPILING = { timeout: 60_000 };

async function chooseInOpenDialog(app: AppWindow, path: string) {
  await app.electron?.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
  }, path);
  const chooser = app.electron ? null : app.page.waitForEvent('filechooser');
  await app.page.getByRole('button', { name: 'Open a lesson file…' }).click();
  await (await chooser)?.setFiles(path);
}

test('a teacher presents a lesson from a file, in a theme that is remembered', async ({
  launchWith,
}) => {
  test.slow();
  const env = { MAPSCOPE_HOME: folderWith() };
  const { app, kill } = await launchWith(env, LESSON);
  const { page } = app;
  const learn = page.getByRole('region', { name: 'Learn', exact: true });
  const heading = page.getByRole('region', { name: 'Explanation' }).getByRole('heading');
  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(heading).toHaveText('What the minifier did', COMPILING);
  await page.keyboard.press('PageUp');
  await page.keyboard.press('PageDown');
  await expect(heading).toHaveText('Find a parameter');
  await expect(page.getByRole('tab', { name: 'Mapping', selected: true })).toBeVisible();
  await app.expectMarked('Generated', 'selected', /^ticketPrice/);
  await app.click('Generated', 'e.age');
  await expect(learn.getByRole('status')).toContainText('It was the second parameter.');
  await app.click('Generated', 'r/2');
  await expect(learn.getByRole('status')).toContainText('Right.');
  await app.review('lesson-file');

  // The keys work from an editor and from the answer's field, and stop at the last step.
  await page.keyboard.press('PageDown');
  await learn.getByRole('textbox', { name: 'Your answer' }).fill('7');
  await page.keyboard.press('Enter');
  await expect(learn.getByRole('status')).toContainText('Right.');
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageUp');
  await expect(heading).toHaveText('Find a parameter');

  // The bottom panel is open here and closed in the playground, which must get its room.
  await expect(page.getByRole('tab', { name: 'Mapping', selected: true })).toBeVisible();
  for (let size = 0; size < 3; size++) await app.button('Larger text').click();
  await app.button('All lessons').click();
  await expect(learn.getByRole('button', { name: /^Done: Where did my names go/ })).toBeVisible();
  await learn.getByRole('button', { name: 'Edit TypeScript' }).click();
  await expect(app.pane('Generated')).toContainText('playground.js', COMPILING);
  const editorHeight = async () => (await app.pane('Generated').boundingBox()).height;
  await expect.poll(editorHeight).toBeGreaterThan(600);
  await page.keyboard.press('Alt+0');

  await page.keyboard.press('ControlOrMeta+Shift+P');
  await page.keyboard.type('dark theme');
  await page.getByRole('option', { name: 'Use the dark theme' }).click();
  await expect(page.locator('.monaco-editor.vs-dark').first()).toBeVisible();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(23, 25, 30)');

  const text = readFileSync(LESSON, 'utf8');
  const folder = folderWith({
    'wrong.yaml': text.replace('find: fullPrice', 'find: halfPrice'),
    'alike.yaml': text.replace('Where did my names go?', 'Markup!'),
    'markup.yaml': text
      .replace('Where did my names go?', 'Markup')
      .replace('What the minifier did', '<img src=x onerror=alert(1)>'),
  });
  await app.drop(`${folder}/wrong.yaml`);
  await expect(page.getByRole('alert').filter({ hasText: 'wrong.yaml' })).toContainText(
    'wrong.yaml, line 33: "find" of step 2 is "halfPrice", which is not in the example’s source.',
  );
  await app.drop(`${folder}/alike.yaml`);
  await expect(learn).toContainText('Markup!');
  await app.button('All lessons').click();
  await chooseInOpenDialog(app, `${folder}/markup.yaml`);
  await expect(page.locator('.notice').last()).toContainText('"Markup" replaced "Markup!"');
  await expect(heading).toHaveText('<img src=x onerror=alert(1)>');
  await kill();

  const { app: again } = await launchWith(env);
  const background = (colour: string) =>
    expect(again.page.locator('body')).toHaveCSS('background-color', colour);
  await background('rgb(23, 25, 30)');
  if (again.electron)
    expect(await again.electron.evaluate(({ nativeTheme }) => nativeTheme.themeSource)).toBe(
      'dark',
    );
  await again.page.setViewportSize({ width: 1024, height: 640 });
  await again.page.getByRole('tab', { name: 'Learn' }).click();
  await again.button('Remove markup.yaml').click();
  await expect(again.button('Remove markup.yaml')).toHaveCount(0);
  await expect(again.button('Remove lost-names.yaml')).toBeVisible();
  await again.page.keyboard.press('ControlOrMeta+,');
  await expect(again.page.getByRole('radio', { name: 'Dark' })).toBeChecked();
  await again.page.getByRole('radio', { name: 'System' }).check();
  await again.page.screenshot({ path: 'test-results/screens/theme-settings.png' });
  await again.button('Save').click();
  await background('rgb(255, 255, 255)');
  await again.review('lesson-files');
});
