import { defineConfig } from 'vitest/config';

// The tests of the limits. Each file has a process of its own, with a small heap.
export default defineConfig({
  test: {
    include: ['test/main/limits/*.limits.ts'],
    setupFiles: ['test/support/setup.ts'],
    pool: 'forks',
    execArgv: ['--max-old-space-size=384', '--expose-gc'],
    testTimeout: 60_000,
  },
});
