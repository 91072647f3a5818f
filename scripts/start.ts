import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readArguments, refuse } from './arguments';
import { officialCommand, offlineCommand } from './runtime/electron';
import { HAS_OFFLINE_RUNTIME } from './runtime/offline-electron';
import { hasDisplay, run } from './runtime/programs';

// Opens the desktop window where it can, and otherwise serves the browser interface.

/**
 * If Electron fails within this time, assume that it never opened a window, as when a system
 * library or the sandbox is missing.
 */
const LAUNCH_MILLISECONDS = 10_000;

const { values: options, positionals } = readArguments({
  browser: { type: 'boolean' },
  'offline-runtime': { type: 'boolean' },
  port: { type: 'string', default: '0' },
});
// npm runs scripts in the project's root. INIT_CWD is the folder where the user typed the command.
const paths = positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path));

/** Runs the window until it closes, and returns null. If it cannot open, returns the reason. */
async function runWindow(): Promise<string | null> {
  if (options.browser) return 'You asked for --browser';
  if (!hasDisplay()) return 'This machine has no display';
  const command = options['offline-runtime']
    ? await offlineCommand().catch(({ message }: Error) => refuse(message))
    : officialCommand();
  const advice = HAS_OFFLINE_RUNTIME
    ? ' (`npm start -- --offline-runtime` tries an older one)'
    : '';
  if (!command) return `Electron could not be downloaded${advice}`;
  const started = Date.now();
  const status = run([...command, ...paths]);
  if (status !== 0 && Date.now() - started < LAUNCH_MILLISECONDS) return 'Electron could not start';
  process.exitCode = status;
  return null;
}

const noWindowReason = await runWindow();
if (noWindowReason) {
  console.log(`${noWindowReason}, so Mapscope runs in a browser.`);
  // Run the server in this process, so that a signal sent to this script stops it.
  const cli = resolve('dist/main/cli.cjs');
  process.argv = [process.execPath, cli, 'serve', '--port', options.port, ...paths];
  await import(pathToFileURL(cli).href);
}
