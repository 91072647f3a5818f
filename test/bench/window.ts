import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, type Page } from '@playwright/test';
import { AppWindow } from '../window/app-window';
import { appCommand, appEnvironment } from './electron';
import { type Input, monacoInput } from './inputs';
import { measure, median, roundsOr } from './measure';

const ROUNDS = roundsOr(5);
const HOVERS = 120;
const SETTLE_MILLISECONDS = 2500;

// These run in the page as text, since the loader adds helpers of its own to functions.
const PROBE = `{
  const probe = (window.probe = { hovers: [], longestTask: 0 });
  // A message posted in a frame's callback arrives once that frame has been laid out and painted.
  const afterPaint = (note) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = note;
    port2.postMessage(null);
  });
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) probe.longestTask = Math.max(probe.longestTask, duration);
  }).observe({ type: 'longtask' });

  addEventListener('drop', () => (probe.droppedAt = performance.now()), true);
  const isLinked = (side) =>
    ['.mark-selected', '.segment-mapped'].every((mark) => document.querySelector('[data-side=' + side + '] ' + mark));
  const linking = new MutationObserver(() => {
    if (!['original', 'generated'].every(isLinked)) return;
    linking.disconnect();
    afterPaint(() => (probe.opening = performance.now() - probe.droppedAt));
  });
  linking.observe(document.body, { childList: true, subtree: true });

  const outlined = () => document.querySelector('.mark-hover')?.style.cssText;
  addEventListener('pointermove', () => {
    const [movedAt, before] = [performance.now(), outlined()];
    const watching = new MutationObserver(() => {
      if (outlined() === before || !outlined()) return;
      watching.disconnect();
      afterPaint(() => probe.hovers.push(performance.now() - movedAt));
    });
    probe.watching?.disconnect();
    probe.watching = watching;
    watching.observe(document.querySelector('.link-overlay') ?? document.body, { childList: true, subtree: true, attributes: true });
  }, true);
}`;

interface Round {
  opening: number;
  hovers: number[];
  longestTask: number;
}

async function hoverAbout(page: Page, count: number) {
  const box = await page.locator('[data-side=generated] .code-editor').boundingBox();
  for (let step = 0; step < count; step++) {
    // Irrational steps spread the points evenly, with no two alike.
    const [x, y] = [(step * 0.7549) % 1, (step * 0.5698) % 1];
    await page.mouse.move(
      box.x + box.width * (0.25 + 0.65 * x),
      box.y + box.height * (0.05 + 0.9 * y),
    );
    await page.waitForTimeout(40);
  }
}

/** What a person does with a large file: scroll far, pretty-print, find, and hover all the while. */
async function explore({ page }: AppWindow) {
  await hoverAbout(page, HOVERS / 2);
  for (let turn = 0; turn < 40; turn++) {
    await page.mouse.wheel(0, 2000);
    await page.waitForTimeout(30);
  }
  await page.getByRole('slider', { name: 'Place in the generated file' }).click();
  await page.waitForTimeout(500);
  await hoverAbout(page, HOVERS / 2);
  await page.getByRole('button', { name: 'Toggle pretty-print' }).click();
  await page.getByRole('button', { name: 'Toggle name hints' }).click();
  await page.getByRole('button', { name: 'Find in the generated code' }).click();
  await page.keyboard.type('getLineCount');
  await page.getByRole('search').getByText(/ of /).waitFor();
  await page.keyboard.press('Enter');
  await page.waitForTimeout(1000);
}

/** Opens each panel, then goes to other sources through the palette and the search. */
async function inspect({ page }: AppWindow) {
  const open = (name: string) => page.getByRole('tab', { name: new RegExp(`^${name}`) }).click();
  await open('Mapping');
  await page.getByRole('button', { name: 'Next segment' }).click();
  await open('Segments');
  await page.getByRole('grid', { name: 'Segments' }).press('End');
  await open('Size');
  await page.getByRole('button', { name: 'Files', exact: true }).click();
  await open('Problems');
  await page.getByText('Checking every mapping').waitFor({ state: 'hidden', timeout: 120_000 });
  await open('Files');

  await page.keyboard.press('ControlOrMeta+P');
  await page.keyboard.type('textmodel', { delay: 50 });
  await page
    .getByRole('option', { name: /textModel/ })
    .first()
    .click();
  await page.keyboard.press('ControlOrMeta+Shift+F');
  await page.keyboard.type('return', { delay: 50 });
  await page
    .getByRole('treeitem', { level: 2, name: /return/ })
    .first()
    .click();
  await page.waitForTimeout(1000);
}

async function runRound([executablePath, ...args]: string[], input: Input): Promise<Round> {
  const profile = mkdtempSync(join(tmpdir(), 'mapscope-bench-'));
  const electron = await _electron.launch({
    executablePath,
    args: [`--user-data-dir=${profile}`, ...args],
    env: appEnvironment(profile),
  });
  try {
    const app = new AppWindow(await electron.firstWindow(), electron);
    await app.button('Try the sample crash').waitFor();
    await app.page.waitForTimeout(SETTLE_MILLISECONDS);
    await app.page.evaluate(PROBE);
    await app.drop(input.bundle);
    await app.page.waitForFunction(() => window.probe.opening, null, { polling: 250 });
    await explore(app);
    await inspect(app);
    return await app.page.evaluate('({ ...probe, watching: null })');
  } finally {
    await electron.close();
    rmSync(profile, { recursive: true, force: true });
  }
}

async function compare(command: string[], input: Input) {
  const rounds: Round[] = [];
  const peers: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push(await runRound(command, input));
    peers.push(Number(measure([['test/bench/decode-peer.cjs', input.map]], 1)[0].output));
  }
  const hovers = rounds.flatMap(({ hovers }) => hovers).sort((a, b) => a - b);
  assert.ok(hovers.length > (ROUNDS * HOVERS) / 2, 'Most moves of the mouse lit a segment.');
  const [opening, peer] = [median(rounds.map(({ opening }) => opening)), median(peers)];
  const longest = Math.max(...rounds.map(({ longestTask }) => longestTask));
  const cells = [
    input.title,
    `${(opening / 1000).toFixed(2)} s`,
    `${(peer / 1000).toFixed(2)} s`,
    `${(opening / peer).toFixed(2)}×`,
    `${hovers[Math.floor(hovers.length * 0.95)].toFixed(1)} ms`,
    longest === 0 ? 'under 50 ms' : `${longest.toFixed(0)} ms`,
  ];
  console.log(`| ${cells.join(' | ')} |`);
}

export async function benchWindow() {
  const command = await appCommand('window');
  if (!command) return;
  console.log(
    '| Input | Both editors linked | trace-mapping | Ratio | Hover, 95th percentile | Longest task |\n|---|---|---|---|---|---|',
  );
  await compare(command, await monacoInput('Usual, one line', 1));
  await compare(command, await monacoInput('Tenfold, one line', 10));
  await compare(command, await monacoInput('Tenfold, many lines', 10, 500));
}
