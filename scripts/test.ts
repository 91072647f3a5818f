import { officialCommand, offlineCommand } from './runtime/electron';
import { IS_LINUX, run } from './runtime/programs';
import { ensureGit, ensureSystemPackages } from './runtime/system-packages';
import { x11Command, x11Environment } from './runtime/x11';

// Runs every test. `--window` runs the window tests alone, and passes what follows to Playwright.

/** The tests of the limits have their own config, which caps memory and time. */
const VITEST_CONFIGS = ['test/vitest.config.ts', 'test/main/limits/vitest.config.ts'];

/** A virtual display keeps the tests away from the user's mouse and clipboard. */
const XVFB = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24'];

const [mode, ...playwrightArguments] = process.argv.slice(2);

function runVitest(config: string): number {
  return run([process.execPath, 'node_modules/vitest/vitest.mjs', 'run', '--config', config]);
}

async function runWindowTests(): Promise<number> {
  ensureSystemPackages();
  const electron = officialCommand() ?? (await offlineCommand());
  const env = {
    ...x11Environment(),
    MAPSCOPE_ELECTRON_COMMAND: JSON.stringify(x11Command(electron)),
  };
  const playwright = [
    process.execPath,
    'node_modules/playwright/cli.js',
    'test',
    '--config',
    'test/playwright.config.ts',
  ];
  return run([...(IS_LINUX ? XVFB : []), ...playwright, ...playwrightArguments], { env });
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
