import { readFileSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type Configuration, Platform } from 'electron-builder';
import { readArguments, refuse } from './arguments';
import { OFFLINE_VERSION, offlineElectron } from './runtime/offline-electron';
import { IS_LINUX } from './runtime/programs';

// Packages what is in dist/ for this platform, by electron-builder.yml. Arguments name targets.

const { values: options, positionals } = readArguments({
  'offline-runtime': { type: 'boolean' },
  output: { type: 'string', default: 'release' },
});

async function standIn(): Promise<Configuration> {
  return {
    electronDist: dirname(await offlineElectron()),
    electronVersion: OFFLINE_VERSION,
    // The stand-in links to the checkout, in place of a default app.
    afterExtract: ({ appOutDir }) => unlinkSync(join(appOutDir, 'resources', 'app')),
  };
}

const NO_DEB =
  'electron-builder builds a deb only with a "homepage" in package.json, and there is none.';

/** Null stands for those of the configuration. */
function chooseTargets(): string[] | null {
  if (options['offline-runtime']) {
    if (positionals.every((target) => target === 'dir')) return ['dir'];
    refuse('The stand-in Electron is never put in an installer. Its only target is dir.');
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
      ...(options['offline-runtime'] ? await standIn() : {}),
    },
  });
} catch (error) {
  console.error(`Packaging failed. ${error instanceof Error ? error.message : error}`);
  if (!options['offline-runtime'])
    console.error('Where GitHub is out of reach, --offline-runtime builds a trial for Linux x64.');
  process.exit(1);
}
