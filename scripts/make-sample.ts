import { readFileSync, writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';

// Bundles the sample program, runs it, and saves the trace that it throws.

const BUNDLE = 'assets/sample/dist/shop.min.js';
const URL_OF_BUNDLE = 'https://shop.example.com/assets/shop.min.js';

await build({
  entryPoints: ['assets/sample/src/main.ts'],
  outfile: BUNDLE,
  bundle: true,
  minify: true,
  sourcemap: true,
  target: 'es2022',
});

try {
  runInNewContext(
    readFileSync(BUNDLE, 'utf8'),
    { console },
    { filename: URL_OF_BUNDLE, displayErrors: false },
  );
} catch (error) {
  const lines = String((error as Error).stack).split('\n');
  // The frames below the bundle's last are this script's own.
  const last = lines.findLastIndex((line) => line.includes(URL_OF_BUNDLE));
  writeFileSync('assets/sample/crash.txt', `${lines.slice(0, last + 1).join('\n')}\n`);
}
