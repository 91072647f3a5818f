import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { appCommand, appEnvironment } from './electron';
import { monacoInput } from './inputs';
import { median, roundsOr } from './measure';

const ROUNDS = roundsOr(5);
const BARE_APP = resolve('test/bench/bare-app');
/** Another built checkout, such as an earlier commit, to measure in turn with this one. */
const BASELINE = process.env.BENCH_BASELINE;

// These run in the page as text, since the loader adds helpers of its own to functions.
const FIRST_PAINT = `new Promise((resolve) => new PerformanceObserver((list) => {
  const [paint] = list.getEntriesByName('first-contentful-paint');
  if (paint) resolve(performance.timeOrigin + paint.startTime);
}).observe({ type: 'paint', buffered: true }))`;
const CODE_SHOWN = `new Promise((resolve) => {
  const hasCode = (side) => document.querySelector('[data-side=' + side + '] .mark-selected');
  const check = () => {
    if (!['original', 'generated'].every(hasCode)) return requestAnimationFrame(check);
    // A timer set in a frame's callback runs once that frame has been painted.
    setTimeout(() => resolve(Date.now()));
  };
  requestAnimationFrame(check);
})`;

/** The command that starts the app in another folder, in the same Electron. */
function commandFor(app: string, command: string[]): string[] {
  if (command.includes(process.cwd())) return command.with(-1, app);
  // The offline Electron runs only the app beside its executable, so each app gets a folder.
  const [executable, ...args] = command;
  const folder = resolve('.cache', app === BARE_APP ? 'electron-bare' : 'electron-baseline');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'resources'), { recursive: true });
  symlinkSync(app, join(folder, 'resources/app'));
  for (const name of readdirSync(dirname(executable))) {
    const link = name === basename(executable) ? linkSync : symlinkSync;
    if (name !== 'resources') link(join(dirname(executable), name), join(folder, name));
  }
  return [join(folder, basename(executable)), ...args];
}

async function debuggerUrl(stderr: NodeJS.ReadableStream) {
  for await (const line of createInterface(stderr)) {
    const [, url] = /^DevTools listening on (\S+)/.exec(line) ?? [];
    if (url) return url;
  }
  throw new Error('Electron ended before it opened a window.');
}

/**
 * The milliseconds from starting the process to each moment that the page reports, and then the CPU
 * time of all its processes so far. Playwright's own launcher is not used, since it holds the
 * app until its debugger has attached.
 */
async function launch([executable, ...args]: string[], profile: string, moments: string[]) {
  const startedAt = Date.now();
  const child = spawn(
    executable,
    [`--user-data-dir=${profile}`, '--remote-debugging-port=0', ...args],
    {
      env: appEnvironment(profile),
      stdio: ['ignore', 'ignore', 'pipe'],
    },
  );
  const ended = once(child, 'exit');
  try {
    const browser = await chromium.connectOverCDP(await debuggerUrl(child.stderr));
    child.stderr.resume();
    const [context] = browser.contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await page.waitForURL((url) => url.protocol !== 'about:', { waitUntil: 'commit' });
    const times = await page.evaluate<number[]>(`Promise.all([${moments}])`);
    const session = await browser.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const cpu = processInfo.reduce((sum, { cpuTime }) => sum + 1000 * cpuTime, 0);
    // Chromium stores compiled code a little after it has run.
    await page.waitForTimeout(1000);
    return [...times.map((time) => time - startedAt), cpu];
  } finally {
    child.kill();
    await ended;
  }
}

async function runRound(command: string[], bare: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'mapscope-bench-'));
  const both = async () => [
    ...(await launch(command, join(folder, 'app'), [
      'performance.timeOrigin',
      FIRST_PAINT,
      CODE_SHOWN,
    ])),
    ...(await launch(bare, join(folder, 'bare'), [FIRST_PAINT])),
  ];
  try {
    return [await both(), await both()];
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

export async function benchLaunch() {
  const command = await appCommand('launch');
  if (!command) return;
  const bare = commandFor(BARE_APP, command);
  const apps = [{ label: '', command, rounds: [] as number[][][] }];
  if (BASELINE)
    apps.push({
      label: ' (baseline)',
      command: commandFor(resolve(BASELINE), command),
      rounds: [],
    });
  const { bundle } = await monacoInput('Usual', 1);
  for (let round = 0; round < ROUNDS; round++) {
    for (const app of apps) app.rounds.push(await runRound([...app.command, bundle], bare));
  }

  console.log(
    '| Launch | Page requested | First paint | Code on screen | CPU | Bare window | Its CPU | Ratio |',
  );
  console.log('|---|---|---|---|---|---|---|---|');
  for (const [row, title] of ['The first', 'A later one'].entries()) {
    for (const { label, rounds } of apps) {
      const times = rounds[0][row].map((_, at) => median(rounds.map((round) => round[row][at])));
      const [, , code, , bareWindow] = times;
      const cells = times.map((time) => `${(time / 1000).toFixed(2)} s`);
      console.log(
        `| ${[title + label, ...cells, `${(code / bareWindow).toFixed(2)}×`].join(' | ')} |`,
      );
    }
  }
}
