import { officialCommand, offlineCommand } from './runtime/electron';
import { IS_LINUX, run } from './runtime/programs';
import { ensureSystemPackages } from './runtime/system-packages';

// Runs every test. `--window` runs the window tests alone, and passes what follows to Playwright.

const [mode, ...playwrightArguments] = process.argv.slice(2);

function runEngineTests(): number {
  return run([
    process.execPath,
    'node_modules/vitest/vitest.mjs',
    'run',
    '--config',
    'test/vitest.config.ts',
  ]);
}

async function runWindowTests(): Promise<number> {
  ensureSystemPackages();
  const electron = officialCommand() ?? (await offlineCommand());
  const env = { ...process.env, MAPSCOPE_ELECTRON_COMMAND: JSON.stringify(electron) };
  // A display of their own keeps the tests away from the person's mouse and clipboard.
  const display = IS_LINUX
    ? ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24']
    : [];
  const playwright = [
    process.execPath,
    'node_modules/playwright/cli.js',
    'test',
    '--config',
    'test/playwright.config.ts',
  ];
  return run([...display, ...playwright, ...playwrightArguments], { env });
}

try {
  const engineStatus = mode === '--window' ? 0 : runEngineTests();
  const windowStatus = await runWindowTests();
  process.exitCode = engineStatus || windowStatus;
} catch (error) {
  console.error(`The window tests did not run. ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
