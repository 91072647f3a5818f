import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from '../scripts/runtime/chromium';

export default defineConfig({
  testDir: 'window',
  testMatch: '*.spec.ts',
  outputDir: '../test-results',
  // Windows on one display share its focus and clipboard.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 12_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    launchOptions: { executablePath: findChromium() ?? undefined, args: CHROMIUM_ARGUMENTS },
  },
  projects: [
    { name: 'electron', testIgnore: 'browser-*' },
    { name: 'chromium', testIgnore: 'desktop-*' },
  ],
});
