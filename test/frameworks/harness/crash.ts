import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { type Browser, chromium } from 'playwright';
import { CHROMIUM_ARGUMENTS, findChromium } from '../../../scripts/runtime/chromium';
import type { App } from './app';
import { type Command, ENV, run } from './run';

const HOST = '127.0.0.1';
const WAIT_MILLISECONDS = 45_000;
/** The apps print each report on one line, as a JSON string after this. */
const PREFIX = 'crash: ';

function reportIn(line: string): string | null {
  return line.startsWith(PREFIX) ? JSON.parse(line.slice(PREFIX.length)) : null;
}

/** Runs in the page. Frameworks catch most errors and log them. */
function printErrors(prefix: string): void {
  const print = (error: unknown) => {
    if (error instanceof Error) console.log(prefix + JSON.stringify(error.stack));
  };
  addEventListener('error', ({ error }) => print(error));
  addEventListener('unhandledrejection', ({ reason }) => print(reason));
  console.error = (...values) => values.forEach(print);
}

async function press(browser: Browser, origin: string, button: string, printsItself: boolean) {
  const page = await browser.newPage();
  page.setDefaultTimeout(WAIT_MILLISECONDS);
  if (!printsItself) await page.addInitScript(printErrors, PREFIX);
  await page.goto(origin);
  const [message] = await Promise.all([
    page.waitForEvent('console', (message) => message.text().startsWith(PREFIX)),
    page.click(`#${button}`),
  ]);
  await page.close();
  return reportIn(message.text()) ?? '';
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function startServer(command: (host: string, port: string) => Command, cwd: string) {
  const port = String(await freePort());
  const [program, ...args] = command(HOST, port);
  const server = spawn(program, args, { cwd, env: { ...ENV, HOST, PORT: port } });
  let errors = '';
  server.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  const lines = on(createInterface(server.stdout), 'line', { close: ['close'] });
  const nextLine = async (isWanted: (line: string) => boolean): Promise<string> => {
    const { done, value } = await lines.next();
    if (done) throw new Error(`The server in ${cwd} stopped.\n${errors}`);
    return isWanted(value[0]) ? value[0] : nextLine(isWanted);
  };
  const origin = `http://${HOST}:${port}`;
  const deadline = setTimeout(() => server.kill(), WAIT_MILLISECONDS * 5).unref();
  await nextLine((line) => line.includes(origin));
  return {
    origin,
    async request(path: string): Promise<string> {
      await (await fetch(origin + path)).text();
      return reportIn(await nextLine((line) => line.startsWith(PREFIX))) ?? '';
    },
    stop() {
      clearTimeout(deadline);
      server.kill();
    },
  };
}

/** Serves an app on loopback, and crashes it by requests and in Chromium. */
export function onServer(
  command: (host: string, port: string) => Command,
  { printsItself = false } = {},
): App['crash'] {
  return async (folder, crashes) => {
    const server = await startServer(command, folder);
    let browser: Browser | undefined;
    try {
      const executablePath = findChromium() ?? undefined;
      browser = await chromium.launch({ executablePath, args: CHROMIUM_ARGUMENTS });
      const reports: string[] = [];
      for (const { name, path } of crashes) {
        reports.push(
          await (path ? server.request(path) : press(browser, server.origin, name, printsItself)),
        );
      }
      return reports;
    } finally {
      server.stop();
      await browser?.close();
    }
  };
}

/** Runs a program that goes through all of its crashes by itself. */
export function inProgram(command: Command): App['crash'] {
  return async (folder) =>
    (await run(command, folder)).split(/\r?\n/).flatMap((line) => reportIn(line) ?? []);
}
