import { once } from 'node:events';
import { AxeBuilder } from '@axe-core/playwright';
import {
  _electron,
  test as base,
  type ElectronApplication,
  expect,
  type Page,
} from '@playwright/test';
import { isolatedEnv, serve } from '../support/command';
import { folderWith, removeFolders } from '../support/folders';

type Side = 'Original' | 'Generated';
type Mark = 'selected' | 'hover' | 'place' | 'current';

/** Mapscope as a user sees it, in the desktop window or in a browser. */
export class AppWindow {
  constructor(
    readonly page: Page,
    readonly electron: ElectronApplication | null,
  ) {}

  get frames() {
    return this.page.locator('.frame');
  }

  get selectedFrame() {
    return this.page.locator('.frame[aria-current="true"]');
  }

  get status() {
    return this.page.getByRole('contentinfo');
  }

  pane(side: Side) {
    return this.page.getByRole('region', { name: side, exact: true });
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Through the real clipboard and the real keys. */
  async paste(text: string) {
    if (this.electron)
      await this.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
    else await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  clipboard() {
    if (this.electron) return this.electron.evaluate(({ clipboard }) => clipboard.readText());
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async killEngine() {
    const enginePid = () =>
      this.electron?.evaluate(
        ({ app }) => app.getAppMetrics().find(({ name }) => name === 'Mapscope engine')?.pid,
      );
    await expect.poll(enginePid).toBeTruthy();
    const pid = await enginePid();
    process.kill(Number(pid), 'SIGKILL');
    await expect.poll(enginePid).not.toBe(pid);
  }

  /** Drags real files from the system onto the window. */
  async drop(...files: string[]) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      // Onto the tabs: a drop is lost if its target, such as a line of code, is redrawn meanwhile.
      await session.send('Input.dispatchDragEvent', { type, x: 30, y: 20, data });
    }
  }

  /** Each character that an editor draws, with the middle of its box. */
  private characters(side: Side) {
    return this.pane(side)
      .locator('.view-lines')
      .evaluate((lines) => {
        const found = [];
        const walker = document.createTreeWalker(lines, NodeFilter.SHOW_TEXT);
        for (let node = walker.nextNode(); node; node = walker.nextNode()) {
          for (const [at, text] of (node.textContent ?? '').split('').entries()) {
            const range = new Range();
            range.setStart(node, at);
            range.setEnd(node, at + 1);
            const { x, y, width, height } = range.getBoundingClientRect();
            found.push({ text: text.replace('\u00a0', ' '), x: x + width / 2, y: y + height / 2 });
          }
        }
        return found.sort((a, b) => Math.round((a.y - b.y) / 8) || a.x - b.x);
      });
  }

  /** Moves the mouse onto the first character of some code. */
  async hover(side: Side, code: string) {
    await expect(async () => {
      const characters = await this.characters(side);
      const at = characters
        .map(({ text }) => text)
        .join('')
        .indexOf(code);
      expect(at, `${code} is on screen`).not.toBe(-1);
      await this.page.mouse.move(characters[at].x, characters[at].y, { steps: 2 });
    }).toPass();
  }

  async click(side: Side, code: string) {
    await this.hover(side, code);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  /** The code that lies under a highlight on screen. */
  async marked(side: Side, kind: Mark) {
    const marks =
      kind === 'hover'
        ? this.page.locator(`.mark-hover[data-side="${side.toLowerCase()}"]`)
        : this.pane(side).locator(`.mark-${kind}`);
    const boxes = await marks.evaluateAll((all) =>
      all.map((mark) => mark.getBoundingClientRect().toJSON()),
    );
    const isCovered = ({ x, y }) =>
      boxes.some((box) => x > box.left && x < box.right && y > box.top && y < box.bottom);
    return (await this.characters(side))
      .filter(isCovered)
      .map(({ text }) => text)
      .join('');
  }

  expectMarked(side: Side, kind: Mark, code: string | RegExp) {
    const marked = expect.poll(() => this.marked(side, kind));
    return typeof code === 'string' ? marked.toBe(code) : marked.toMatch(code);
  }

  /** Saves a screenshot in each theme, and checks both with axe. */
  async review(name: string) {
    await expect(this.page.getByText('Loading the editors')).toHaveCount(0);
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme });
      await this.page.evaluate(
        () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
      );
      const host = this.electron ? 'electron' : 'chromium';
      await this.page.screenshot({
        path: `test-results/screens/${host}-${name}-${colorScheme}.png`,
      });
      const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
      const serious = violations.filter(
        ({ impact }) => impact === 'serious' || impact === 'critical',
      );
      expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
        [],
      );
    }
  }
}

async function launchElectron(paths: string[], env: object) {
  const [executablePath, ...args] = JSON.parse(process.env.MAPSCOPE_ELECTRON_COMMAND ?? '[]');
  if (!executablePath) throw new Error('Run the window tests with: npm test -- --window');
  const electron = await _electron.launch({
    executablePath,
    args: [`--user-data-dir=${folderWith()}`, ...args, ...paths],
    env: isolatedEnv(env),
  });
  const child = electron.process();
  return {
    app: new AppWindow(await electron.firstWindow(), electron),
    stop: async () => (child.killed ? undefined : electron.close()),
    kill: async () => {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
}

async function launchBrowser(page: Page, paths: string[], env: object) {
  const { url, stop, kill } = await serve(paths, env);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(url.href);
  return { app: new AppWindow(page, null), stop, kill };
}

interface Fixtures {
  /** With variables for the host's environment, such as a `MAPSCOPE_HOME` to use again. */
  launchWith: (
    env: object,
    ...paths: string[]
  ) => Promise<{ app: AppWindow; kill(): Promise<void> }>;
  launch: (...paths: string[]) => Promise<AppWindow>;
}

/** Each test runs once in Electron, and once in Chromium through `mapscope serve`. */
export const test = base.extend<Fixtures>({
  launchWith: async ({ page }, use, { project }) => {
    const stops: Array<() => Promise<void>> = [];
    const errors: string[] = [];
    await use(async (env, ...paths) => {
      const { app, stop, kill } = await (project.name === 'electron'
        ? launchElectron(paths, env)
        : launchBrowser(page, paths, env));
      stops.push(stop);
      app.page.on('pageerror', (error) => errors.push(error.message));
      await app.page.getByRole('tab', { name: 'Crash' }).waitFor();
      return { app, kill };
    });
    // Stopping the server makes any grammar that the page is still loading fail.
    const errorsOfTest = [...errors];
    for (const stop of stops) await stop();
    removeFolders();
    expect(errorsOfTest).toEqual([]);
  },
  launch: ({ launchWith }, use) => use(async (...paths) => (await launchWith({}, ...paths)).app),
});
