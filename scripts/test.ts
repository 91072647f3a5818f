import { officialCommand, offlineCommand } from './runtime/electron';
import { IS_LINUX, run } from './runtime/programs';
import { ensureGit, ensureSystemPackages } from './runtime/system-packages';

// Runs every test. `--window` runs the window tests alone, and passes what follows to Playwright.

/** The tests of the limits have their own config, which caps memory and time. */
const VITEST_CONFIGS = ['test/vitest.config.ts', 'test/main/limits/vitest.config.ts'];

/** A virtual display keeps the tests away from the user's mouse and clipboard. */
const XVFB = {
  launcher: ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24'],
  // From version 38, Electron uses the desktop's Wayland display if there is one.
  electronFlags: ['--ozone-platform=x11'],
  env: {
    WAYLAND_DISPLAY: undefined,
    XDG_SESSION_TYPE: 'x11',
    GDK_BACKEND: 'x11',
    // Over the session bus, the desktop's portal would show file dialogs on the real screen.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  },
};
const OWN_DISPLAY = { launcher: [], electronFlags: [], env: {} };

const [mode, ...playwrightArguments] = process.argv.slice(2);

function runVitest(config: string): number {
  return run([process.execPath, 'node_modules/vitest/vitest.mjs', 'run', '--config', config]);
}

async function runWindowTests(): Promise<number> {
  ensureSystemPackages();
  const electron = officialCommand() ?? (await offlineCommand());
  const display = IS_LINUX ? XVFB : OWN_DISPLAY;
  const env = {
    ...process.env,
    ...display.env,
    MAPSCOPE_ELECTRON_COMMAND: JSON.stringify(electron.toSpliced(1, 0, ...display.electronFlags)),
  };
  const playwright = [
    process.execPath,
    'node_modules/playwright/cli.js',
    'test',
    '--config',
    'test/playwright.config.ts',
  ];
  return run([...display.launcher, ...playwright, ...playwrightArguments], { env });
}

try {
  ensureGit();
  const statuses = [
    ...(mode === '--window' ? [] : VITEST_CONFIGS.map(runVitest)),
    await runWindowTests(),
  ];
  process.exitCode = statuses.find((status) => status !== 0) ?? 0;
} catch (error) {
  console.error(`Some tests did not run. ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
