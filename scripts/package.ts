import { readFileSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { build, type Configuration, Platform } from 'electron-builder';
import { OFFLINE_VERSION, offlineElectron } from './runtime/offline-electron';
import { IS_LINUX } from './runtime/programs';

// Packages what is in dist/ for this platform, by electron-builder.yml. Arguments name targets.

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'offline-runtime': { type: 'boolean' },
    output: { type: 'string', default: 'release' },
  },
});

async function standIn(): Promise<Configuration> {
  return {
    electronDist: dirname(await offlineElectron()),
    electronVersion: OFFLINE_VERSION,
    // The stand-in links to the checkout, in place of a default app.
    afterExtract: ({ appOutDir }) => unlinkSync(join(appOutDir, 'resources', 'app')),
  };
}

/** Null stands for those of the configuration. */
function chooseTargets(): string[] | null {
  if (options['offline-runtime']) {
    if (positionals.every((target) => target === 'dir')) return ['dir'];
    throw new Error('The stand-in Electron is never put in an installer. Its only target is dir.');
  }
  if (positionals.length > 0) return positionals;
  const { homepage } = JSON.parse(readFileSync('package.json', 'utf8'));
  if (!IS_LINUX || homepage) return null;
  console.log('The deb is left out: electron-builder needs a "homepage" in package.json for it.');
  return ['AppImage'];
}

try {
  await build({
    targets: Platform.current().createTarget(chooseTargets()),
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
