import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/frameworks/*.suite.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 300_000,
    // The first run installs the tool chains, and each app's hook builds it.
    hookTimeout: 1_200_000,
  },
});
