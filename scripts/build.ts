import { rmSync } from 'node:fs';
import { type BuildOptions, build as bundle } from 'esbuild';
import { build as buildPage } from 'vite';

// The parser is a native module, so it stays a real dependency. All else is bundled.
const NODE: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['electron', 'oxc-parser'],
  logLevel: 'warning',
};

// Libraries written as CommonJS need `require` for Node's own modules.
const REQUIRE =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";

rmSync('dist/main', { recursive: true, force: true });
await Promise.all([
  bundle({
    ...NODE,
    entryPoints: { cli: 'main/cli/index.ts' },
    outdir: 'dist/main',
    format: 'esm',
    banner: { js: `#!/usr/bin/env node\n${REQUIRE}` },
  }),
  bundle({
    ...NODE,
    entryPoints: {
      desktop: 'main/desktop/index.ts',
      'engine-process': 'main/desktop/engine-process.ts',
    },
    outdir: 'dist/main',
    format: 'esm',
  }),
  // A sandboxed preload script cannot be an ES module.
  bundle({
    ...NODE,
    entryPoints: ['main/desktop/preload.ts'],
    outfile: 'dist/main/preload.cjs',
    format: 'cjs',
  }),
  process.argv.includes('--no-renderer')
    ? null
    : buildPage({ configFile: 'renderer/vite.config.ts' }),
]);
