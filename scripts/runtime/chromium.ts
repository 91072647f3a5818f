import { existsSync } from 'node:fs';
import { chromium } from 'playwright';
import { findOnPath } from './programs';

/** Keeps the browser off the network. */
export const CHROMIUM_ARGUMENTS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const DEFAULT_INSTALL_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findChromium(): string | null {
  const candidates = [
    process.env.MAPSCOPE_CHROMIUM,
    ...NAMES.map(findOnPath),
    chromium.executablePath(),
    ...DEFAULT_INSTALL_PATHS,
  ];
  return candidates.find((path) => path && existsSync(path)) ?? null;
}
