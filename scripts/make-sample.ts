import { readFileSync, writeFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { profileSample } from './profile-sample';
import { runToCrash } from './run-to-crash';

// Bundles the sample program, runs it, and saves the trace that it throws, alone and in two logs.
// Also records a profile of it, and bundles the release before it to compare with.

const BUNDLE = 'assets/sample/dist/shop.min.js';
const BUNDLE_URL = 'https://shop.example.com/assets/shop.min.js';

/** The previous release had no gift wrap to order, and no discount for large orders. */
const undoLastChanges: Plugin = {
  name: 'undo-last-changes',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8')
        .replace("  { sku: 'gift-wrap', quantity: 1 },\n", '')
        .replace(/\/\*\* Ten or more[^}]*}\n\n/, '')
        .replace('Math.round(cents * bulkRate(quantity))', 'cents'),
    }));
  },
};

const options = {
  entryPoints: ['assets/sample/src/main.ts'],
  bundle: true,
  minify: true,
  sourcemap: true,
  target: 'es2022',
};
await build({ ...options, outfile: BUNDLE });
await build({
  ...options,
  outfile: 'assets/sample/previous/shop.min.js',
  plugins: [undoLastChanges],
});

const crash = runToCrash(readFileSync(BUNDLE, 'utf8'), BUNDLE_URL);
writeFileSync('assets/sample/crash.txt', crash);

function logEntries(day: string, error: string, times: readonly string[]): string[] {
  return times.map((time) => `${day}T${time}:00Z ERROR ${error.trimEnd()}\n`);
}

const monday = logEntries('2026-05-04', 'Script error.', ['10:15', '16:40']);
const tuesday = [
  ...logEntries('2026-05-05', 'Script error.', ['08:05']),
  ...logEntries('2026-05-05', crash, ['12:10', '12:25', '12:40', '14:55']),
];
writeFileSync('assets/sample/monday.log', monday.join(''));
writeFileSync('assets/sample/tuesday.log', tuesday.join(''));

writeFileSync(
  'assets/sample/shop.cpuprofile',
  await profileSample(readFileSync(BUNDLE, 'utf8'), BUNDLE_URL),
);
