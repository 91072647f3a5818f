import { defineConfig } from 'vitest/config';
import all from './vitest.config';

// The tests that run from source and need no build, less the long property test of damaged maps.
export default defineConfig({
  test: {
    ...all.test,
    include: ['test/{app,renderer,main/storage}/**/*.test.ts'],
    // Loading the engine anew for each file would take as long as the tests.
    isolate: false,
    // Vitest would leave one core free, which is half of a small machine.
    maxWorkers: '100%',
    exclude: ['test/app/maps/mutations.test.ts'],
  },
});
