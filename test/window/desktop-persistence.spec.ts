import { appendFileSync, chmodSync, cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { crashedRelease } from '../support/releases';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../support/sample';
import { type AppWindow, test } from './app-window';

/** The labels in File ▸ Open Recent. It clicks the one with that index, if any. */
function openRecent({ electron }: AppWindow, index = -1) {
  return electron?.evaluate(({ Menu }, index) => {
    const file = Menu.getApplicationMenu().items.find(({ label }) => label === '&File');
    const { items } = file.submenu.items.find(({ label }) => label === 'Open Recent').submenu;
    items[index]?.click();
    return items.map(({ label }) => label);
  }, index);
}

test('workspaces are reopened from the menu and the first screen, and a missing path is named', async ({
  launchWith,
}) => {
  test.slow();
  const root = folderWith({
    ...crashedRelease('one'),
    ...crashedRelease('two', { name: 'two.js' }),
    ...crashedRelease('gone', { name: 'gone.js' }),
  });
  const env = { MAPSCOPE_HOME: folderWith() };
  const first = await launchWith(env, `${root}/one`, `${root}/gone`);
  await expect.poll(() => openRecent(first.app)).toEqual([`${root}/one and 1 more`]);
  await first.kill();
  rmSync(`${root}/gone`, { recursive: true });

  const { app } = await launchWith(env, `${root}/two`);
  await expect.poll(() => openRecent(app)).toEqual([`${root}/two`, `${root}/one and 1 more`]);
  await expect(app.pane('Generated')).toContainText('two.js');
  await openRecent(app, 1);
  await expect(app.page.locator('.notice')).toContainText(`no file or folder at ${root}/gone`);
  await app.button('Dismiss').click();
  await expect(app.pane('Generated')).toContainText('shop.min.js');
  await expect(app.status).toContainText('1 build open');

  await app.page.evaluate((path) => window.mapscope.callForJson('close', { path }), `${root}/one`);
  const recent = app.page.getByRole('list', { name: 'Recent workspaces' }).getByRole('listitem');
  await expect(recent).toHaveText([/^one, gone/, /^two/]);
  await app.review('recent');
  await recent.last().click();
  await expect(app.pane('Generated')).toContainText('two.js');
});

test('a frame opens in the editor, and a command needs the person’s own word', async ({
  launchWith,
}) => {
  test.skip(process.platform === 'win32', 'The editor here is a shell script.');
  test.slow();
  const recorder = `#!/bin/sh\nprintf '%s\\n' "$@" > "$0.part" && mv "$0.part" "$0.arguments"\n`;
  const bin = folderWith({ code: recorder, 'my editor': recorder });
  for (const name of ['code', 'my editor']) chmodSync(`${bin}/${name}`, 0o755);
  const recorded = (name: string) =>
    existsSync(`${bin}/${name}.arguments`) && readFileSync(`${bin}/${name}.arguments`, 'utf8');
  const project = `${folderWith()}/a shop; $(true)`;
  cpSync('assets/sample', project, { recursive: true });
  const file = `${project}/src/cart/pricing.ts`;
  const env = { MAPSCOPE_HOME: folderWith(), PATH: bin + delimiter + process.env.PATH };

  const { app } = await launchWith(env, project);
  await app.paste(SAMPLE_CRASH);
  await expect(app.selectedFrame).toContainText('lineTotal');
  await app.button('Open in your editor').click();
  await expect.poll(() => recorded('code')).toBe(`--goto\n${file}:20:31\n`);

  const answerDialog = (response: number) =>
    app.electron?.evaluate(({ dialog }, response) => {
      dialog.showMessageBox = async () => ({ response });
    }, response);
  await app.page.keyboard.press('ControlOrMeta+,');
  const editor = app.page.getByLabel('Editor', { exact: true });
  await expect(editor).toContainText('Automatic (VS Code)');
  await editor.selectOption('custom');
  await app.page.getByLabel('Command', { exact: true }).fill('"my editor" +{line}:{column} {file}');
  await answerDialog(0);
  await app.button('Save').click();
  await expect(app.page.getByRole('dialog')).toContainText('The command was not changed');
  expect(existsSync(`${env.MAPSCOPE_HOME}/settings/editor.json`)).toBe(false);
  await app.review('settings-editor');
  await answerDialog(1);
  await app.button('Save').click();
  await expect(app.page.getByRole('dialog')).toHaveCount(0);
  await expect(app.page.locator('.notice')).toHaveCount(0);

  appendFileSync(file, '\nexport const later = 1;\n');
  await app.page.keyboard.press('Alt+Shift+E');
  await expect.poll(() => recorded('my editor')).toBe(`+20:31\n${file}\n`);
  await expect(app.page.locator('.notice')).toContainText('is not the version that was built');
});

test('the network settings outlast a kill of the app, and of its engine', async ({
  launchWith,
}) => {
  const env = { MAPSCOPE_HOME: folderWith() };
  const first = await launchWith(env);
  const rewrites = [{ from: 'https://shop.example.com/assets/', to: SAMPLE_BUILD }];
  await first.app.page.evaluate((settings) => window.mapscope.memory('setNetwork', settings), {
    rewrites,
  });
  await first.kill();

  const { app } = await launchWith(env);
  await app.killEngine();
  await app.paste(SAMPLE_CRASH);
  await expect(app.selectedFrame).toContainText('lineTotal');
});

test('a text is saved where the person says, or not at all', async ({ launch }) => {
  const { page, electron } = await launch();
  const path = `${folderWith()}/trace.md`;
  const save = async (canceled: boolean) => {
    await electron?.evaluate(
      ({ dialog }, answer) => {
        dialog.showSaveDialog = async () => answer;
      },
      { canceled, filePath: path },
    );
    return page.evaluate(() => window.mapscope.saveText('trace.md', 'é\n'));
  };
  expect([(await save(true)).error.code, existsSync(path)]).toEqual(['cancelled', false]);
  expect([(await save(false)).ok, readFileSync(path, 'utf8')]).toEqual([true, 'é\n']);

  await electron?.evaluate(({ dialog }) => {
    dialog.showSaveDialog = async (_, { defaultPath }) => ({ filePath: defaultPath });
  });
  await page.evaluate(() => window.mapscope.saveText('next.md', 'beside the last'));
  expect(readFileSync(path.replace('trace.md', 'next.md'), 'utf8')).toBe('beside the last');
});
