import { findChromium } from './chromium';
import { findOnPath, IS_LINUX, IS_ROOT, runOrFail } from './programs';

/** Debian's `chromium` also brings the libraries that Electron needs. */
function missingPackages(): string[] {
  const needed: Record<string, string | null> = {
    chromium: findChromium(),
    xvfb: findOnPath('xvfb-run'),
    xauth: findOnPath('xauth'),
    xdotool: findOnPath('xdotool'),
    unzip: findOnPath('unzip'),
  };
  return Object.keys(needed).filter((name) => needed[name] === null);
}

/** Installs Debian packages when root, and otherwise says how to. */
export function installPackages(missing: readonly string[], neededBy: string): void {
  if (missing.length === 0) return;
  if (!IS_ROOT || !findOnPath('apt-get')) {
    throw new Error(
      `${neededBy} need more packages. Run: sudo apt-get install ${missing.join(' ')}`,
    );
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  runOrFail(['apt-get', 'update', '-qq'], { env });
  runOrFail(['apt-get', 'install', '-y', '-qq', ...missing], { env });
}

/** The tests of ownership make repositories, both in Vitest and in the window. */
export function ensureGit(): void {
  if (IS_LINUX && !findOnPath('git')) installPackages(['git'], 'The tests');
}

/** Installs the programs that the window tests need, or throws with the command that does. */
export function ensureSystemPackages(): void {
  if (IS_LINUX) installPackages(missingPackages(), 'The window tests');
  else if (!findChromium())
    throw new Error('The tests need Chromium. Run: npx playwright install chromium');
}
