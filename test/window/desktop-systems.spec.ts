import { existsSync } from 'node:fs';
import { normalize } from 'node:path';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { CRASHING_CODE, crashAround } from '../support/parser-crash';
import { type AppWindow, test } from './app-window';

/** Chooses a folder of builds, and returns where the dialog started. */
async function chooseFolder({ page, electron }: AppWindow, path: string) {
  const seen = await electron.evaluateHandle(({ dialog }, path) => {
    const seen = {};
    dialog.showOpenDialog = async (_, { defaultPath }) => {
      seen.defaultPath = defaultPath;
      return { canceled: false, filePaths: [path] };
    };
    return seen;
  }, path);
  await page.evaluate(() => window.mapscope.choose('folder'));
  return seen.evaluate(({ defaultPath }) => defaultPath);
}

test("a parser crash costs one source's names, and the next launch's dialog knows the folder", async ({
  launchWith,
}) => {
  const { files, trace } = crashAround(CRASHING_CODE.strings);
  const inDist = Object.entries(files).map(([name, map]) => [`dist/${name}`, map]);
  const project = folderWith(Object.fromEntries(inDist));
  const env = { MAPSCOPE_HOME: folderWith() };
  const { app, kill } = await launchWith(env);
  expect(await chooseFolder(app, `${project}/dist`)).toBeUndefined();

  await app.paste(trace);
  await expect(app.frames).toContainText([
    /^\W*a.*a\.js:1:14/s,
    /b\.js:1:14/,
    /^\W*c.*c\.js:1:14/s,
  ]);
  await expect(app.page.getByText('The engine stopped')).toHaveCount(0);

  await expect
    .poll(() => existsSync(`${env.MAPSCOPE_HOME}/history/dialog-folders.json`))
    .toBe(true);
  await kill();
  const next = await launchWith(env);
  expect(await chooseFolder(next.app, `${project}/dist`)).toBe(normalize(project));
});
