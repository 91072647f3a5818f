import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readArguments } from './arguments';
import { officialCommand, offlineCommand } from './runtime/electron';
import { hasDisplay, run } from './runtime/programs';

// Opens the desktop window where it can, and otherwise serves the browser interface.

/** A window that fails this soon never opened: a library or the sandbox is missing. */
const LAUNCH_MILLISECONDS = 10_000;

const { values: options, positionals } = readArguments({
  browser: { type: 'boolean' },
  'offline-runtime': { type: 'boolean' },
  port: { type: 'string', default: '0' },
});
// npm runs scripts in the project, wherever the person typed the command.
const paths = positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path));

/** Runs the window until it closes. Gives the reason where there can be none. */
async function runWindow(): Promise<string | null> {
  if (options.browser) return 'You asked for --browser';
  if (!hasDisplay()) return 'This machine has no display';
  const command = options['offline-runtime'] ? await offlineCommand() : officialCommand();
  if (!command)
    return 'Electron could not be downloaded (`npm start -- --offline-runtime` tries an older one)';
  const started = Date.now();
  const status = run([...command, ...paths]);
  if (status !== 0 && Date.now() - started < LAUNCH_MILLISECONDS) return 'Electron could not start';
  process.exitCode = status;
  return null;
}

const obstacle = await runWindow();
if (obstacle) {
  console.log(`${obstacle}, so Mapscope runs in a browser.`);
  // In this process, so that a signal that stops it stops the server too.
  const cli = resolve('dist/main/cli.cjs');
  process.argv = [process.execPath, cli, 'serve', '--port', options.port, ...paths];
  await import(pathToFileURL(cli).href);
}
