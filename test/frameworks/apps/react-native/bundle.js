const { mkdirSync } = require('node:fs');
const { loadConfig, runBuild } = require('metro');

async function bundle() {
  for (const folder of ['steps', 'dist']) mkdirSync(folder);
  await runBuild(await loadConfig(), {
    entry: 'index.js',
    platform: 'android',
    dev: false,
    // Release builds leave this to the Hermes compiler.
    minify: false,
    sourceMap: true,
    sourceMapUrl: 'index.android.bundle.map',
    bundleOut: 'steps/index.android.bundle',
    sourceMapOut: 'steps/index.android.bundle.map',
  });
}

bundle();
