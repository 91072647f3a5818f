import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { isolatedEnv } from '../support/command';
import { folderWith } from '../support/folders';
import { SAMPLE_BUILD, SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../support/sample';
import { type AppWindow, test } from './app-window';

function choose({ electron }: AppWindow, menu: string, item: string) {
  return electron.evaluate(
    ({ Menu }, [menu, item]) => {
      const { submenu } = Menu.getApplicationMenu().items.find(({ label }) => label === `&${menu}`);
      submenu.items.find(({ label }) => label === item).click();
    },
    [menu, item],
  );
}

function stateOf({ electron }: AppWindow) {
  return electron.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    return { bounds: window.getBounds(), zoom: window.webContents.getZoomFactor() };
  });
}

/** Starts the app again as the same user, and gives its exit status. */
async function launchAgain({ electron }: AppWindow, cwd: string, ...paths: string[]) {
  const profile = await electron.evaluate(({ app }) => app.getPath('userData'));
  const [program, ...args] = JSON.parse(process.env.MAPSCOPE_ELECTRON_COMMAND);
  const child = spawn(program, [`--user-data-dir=${profile}`, ...args, ...paths], {
    cwd,
    env: isolatedEnv(),
    stdio: 'ignore',
    timeout: 60_000,
  });
  return (await once(child, 'exit'))[0];
}

test("the menus run the page's commands, and the window follows the system's theme", async ({
  launch,
}) => {
  const app = await launch();
  const { page, electron } = app;
  await choose(app, 'Help', 'Open the Sample Crash');
  await expect(app.selectedFrame).toContainText('lineTotal');

  const tint = app.button('Toggle tint').first();
  await choose(app, 'View', 'Toggle Tint');
  await expect(tint).toHaveAttribute('aria-pressed', 'false');
  // Unlike Playwright's keys, these reach the menu if the page does not handle them.
  await electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    webContents.sendInputEvent({ type: 'keyDown', keyCode: 'T', modifiers: ['alt'] });
    webContents.sendInputEvent({ type: 'keyUp', keyCode: 'T', modifiers: ['alt'] });
  });
  await expect(tint).toHaveAttribute('aria-pressed', 'true');
  await choose(app, 'Go', 'Go to Source or Build…');
  await expect(page.getByRole('option', { name: /receipt/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(tint).toHaveAttribute('aria-pressed', 'true');

  await page.emulateMedia({ colorScheme: null });
  for (const [theme, colour] of [
    ['dark', '#17191E'],
    ['light', '#FFFFFF'],
  ] as const) {
    await electron.evaluate(({ nativeTheme }, theme) => {
      nativeTheme.themeSource = theme;
    }, theme);
    await expect(
      page.locator(`.monaco-editor.${theme === 'dark' ? 'vs-dark' : 'vs'}`).first(),
    ).toBeVisible();
    const background = () =>
      electron.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()[0].getBackgroundColor(),
      );
    await expect.poll(background).toBe(colour);
  }

  // macOS draws About itself.
  if (process.platform === 'darwin') return;
  await electron.evaluate(({ dialog }) => {
    dialog.showMessageBox = async (_, { message }) => Object.assign(globalThis, { message });
  });
  await choose(app, 'Help', 'About Mapscope');
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await electron.evaluate(() => globalThis.message)).toBe(`Mapscope ${version}`);
});

test('a second launch hands its builds and reports to the first, from its own folder', async ({
  launch,
}) => {
  const folder = folderWith({
    'out.log/shop.min.js': SAMPLE_BUNDLE,
    'out.log/shop.min.js.map': SAMPLE_MAP,
    'first.txt': SAMPLE_CRASH,
    'a ticket.log': SAMPLE_CRASH.split('\n').toSpliced(1, 4).join('\n'),
  });
  const app = await launch(`${folder}/first.txt`);
  await expect(app.frames.first()).toContainText('shop.min.js');
  await app.electron.evaluate(({ app }) => {
    globalThis.documents = [];
    app.addRecentDocument = (path) => globalThis.documents.push(path);
  });

  expect(await launchAgain(app, folder, 'out.log')).toBe(0);
  await expect(app.selectedFrame).toContainText('lineTotal');
  await expect
    .poll(() => app.electron.evaluate(() => globalThis.documents))
    .toEqual([`${folder}/out.log`]);

  const ticket = pathToFileURL(`${folder}/a ticket.log`).href;
  expect(await launchAgain(app, folder, ticket, 'absent.log')).toBe(0);
  await expect(app.selectedFrame).toContainText('Cart.total');
  await expect(app.page.locator('.notice')).toContainText(`${folder}/absent.log`);
  expect(app.electron.windows()).toHaveLength(1);
});

test('the window comes back as it was left, and never off the screen', async ({ launchWith }) => {
  const bounds = { x: 9000, y: -4000, width: 1000, height: 700 };
  const env = { MAPSCOPE_HOME: folderWith({ 'window.json': { version: 1, data: { bounds } } }) };
  const { app } = await launchWith(env, SAMPLE_BUILD);
  const screen = await app.electron.evaluate(({ screen }) => screen.getPrimaryDisplay().workArea);
  expect(await stateOf(app)).toEqual({
    bounds: { ...bounds, x: screen.x + screen.width - bounds.width, y: screen.y },
    zoom: 1,
  });

  const moved = { x: 60, y: 80, width: 1100, height: 640 };
  for (const item of ['Zoom In', 'Zoom In', 'Zoom In', 'Zoom Out']) await choose(app, 'View', item);
  await app.electron.evaluate(
    ({ BrowserWindow }, moved) => BrowserWindow.getAllWindows()[0].setBounds(moved),
    moved,
  );
  await app.electron.close();

  const { app: again } = await launchWith(env);
  await expect.poll(() => stateOf(again)).toEqual({ bounds: moved, zoom: 1.25 });
  await choose(again, 'View', 'Actual Size');
  expect((await stateOf(again)).zoom).toBe(1);
});
