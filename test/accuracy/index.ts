import { writeFileSync } from 'node:fs';
import { findChromium } from '../../scripts/runtime/chromium';
import { findOnPath, run, runOrFail } from '../../scripts/runtime/programs';
import { installPackages } from '../../scripts/runtime/system-packages';
import { deriveWeights } from './derive';
import { loadReleaseSeries } from './releases';

// Crashes real releases, derives the weights from the training part, and reports on the test part.

const WEIGHTS = 'app/symbolicate/fit/weights.json';
const ENGINE_PACKAGES = {
  chromium: findChromium(),
  'firefox-esr': findOnPath('firefox-esr'),
  'libjavascriptcoregtk-4.0-bin': findOnPath('jsc'),
  'libmozjs-78-dev': findOnPath('js78'),
  'libmozjs-102-dev': findOnPath('js102'),
};

// Leave the user's own cache alone.
process.env.MAPSCOPE_INDEX_CACHE = 'off';

// The crashed libraries leave rejected promises behind.
process.on('unhandledRejection', () => {});

try {
  const missing = Object.keys(ENGINE_PACKAGES).filter((name) => !ENGINE_PACKAGES[name]);
  installPackages(missing, 'The real engines');
  const training = (await loadReleaseSeries()).filter(({ part }) => part === 'training');
  console.error(`Deriving ${WEIGHTS}…`);
  writeFileSync(WEIGHTS, JSON.stringify(await deriveWeights(training), null, 2));
  runOrFail(['npx', 'biome', 'format', '--write', WEIGHTS], { stdio: 'ignore' });
  // A new process, so that the product loads the new weights.
  process.exitCode = run([process.execPath, ...process.execArgv, 'test/accuracy/report.ts']);
} catch (error) {
  console.error(error);
  process.exitCode = 1;
}
