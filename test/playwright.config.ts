import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from '../scripts/runtime/chromium';

export default defineConfig({
  testDir: 'window',
  testMatch: '*.spec.ts',
  outputDir: '../test-results',
  // Electron's windows share the display's focus and clipboard, so they run one at a time.
  // Headless Chromium has its own, and runs beside them.
  workers: 2,
  // A busy machine can upset a test's timing. One that passes only on its retry is listed as flaky.
  retries: 1,
  timeout: 90_000,
  expect: { timeout: 12_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    launchOptions: { executablePath: findChromium() ?? undefined, args: CHROMIUM_ARGUMENTS },
  },
  projects: [
    { name: 'electron', testIgnore: 'browser-*', workers: 1 },
    { name: 'chromium', testIgnore: 'desktop-*' },
  ],
});
