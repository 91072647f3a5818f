import { readFileSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type Configuration, Platform } from 'electron-builder';
import { readArguments, refuse } from './arguments';
import { OFFLINE_VERSION, offlineElectron } from './runtime/offline-electron';
import { IS_LINUX } from './runtime/programs';

// Packages dist/ for this platform, as set in electron-builder.yml. The arguments are target names.

const { values: options, positionals } = readArguments({
  'offline-runtime': { type: 'boolean' },
  output: { type: 'string', default: 'release' },
});

async function offlineConfiguration(): Promise<Configuration> {
  return {
    electronDist: dirname(await offlineElectron()),
    electronVersion: OFFLINE_VERSION,
    // The offline Electron's `resources/app` is a link to the checkout, which must not be packaged.
    afterExtract: ({ appOutDir }) => unlinkSync(join(appOutDir, 'resources', 'app')),
  };
}

const NO_DEB =
  'electron-builder builds a deb only with a "homepage" in package.json, and there is none.';

/** Returns null to use the targets in electron-builder.yml. */
function chooseTargets(): string[] | null {
  if (options['offline-runtime']) {
    if (positionals.every((target) => target === 'dir')) return ['dir'];
    refuse('The offline Electron cannot be put in an installer. Use the target dir.');
  }
  const { homepage } = JSON.parse(readFileSync('package.json', 'utf8'));
  if (!homepage && positionals.some((target) => /^deb(?::|$)/i.test(target)))
    refuse(`Nothing was built. ${NO_DEB}`);
  if (positionals.length > 0) return positionals;
  if (!IS_LINUX || homepage) return null;
  console.log(`The deb is left out. ${NO_DEB}`);
  return ['AppImage'];
}

const targets = chooseTargets();
try {
  await build({
    targets: Platform.current().createTarget(targets),
    publish: 'never',
    config: {
      directories: { output: options.output },
      ...(options['offline-runtime'] ? await offlineConfiguration() : {}),
    },
  });
} catch (error) {
  console.error(`Packaging failed. ${error instanceof Error ? error.message : error}`);
  if (!options['offline-runtime'])
    console.error('If GitHub is unreachable, --offline-runtime makes a test build for Linux x64.');
  process.exit(1);
}
