import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { runToCrash } from './run-to-crash';

// Bundles the sample program, runs it, and saves the trace that it throws.

const BUNDLE = 'assets/sample/dist/shop.min.js';
const BUNDLE_URL = 'https://shop.example.com/assets/shop.min.js';

await build({
  entryPoints: ['assets/sample/src/main.ts'],
  outfile: BUNDLE,
  bundle: true,
  minify: true,
  sourcemap: true,
  target: 'es2022',
});

writeFileSync('assets/sample/crash.txt', runToCrash(readFileSync(BUNDLE, 'utf8'), BUNDLE_URL));
