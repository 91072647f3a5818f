import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { join } from 'pathe';
import { withFileErrors } from './files/file-errors';

// Every built file lies directly in dist/main/.
export const MAIN_FOLDER = fileURLToPath(new URL('.', import.meta.url));
export const RENDERER_FOLDER = join(MAIN_FOLDER, '../renderer');

const ASSETS = join(MAIN_FOLDER, '../../assets');
export const ICON = join(ASSETS, 'window-icon.png');

/** In a packaged app the sample is stored outside `app.asar`, so that the engine can read it. */
const SAMPLE = join(ASSETS, 'sample').replace('/app.asar/', '/app.asar.unpacked/');
export const SAMPLE_BUILD = join(SAMPLE, 'dist');

export function readSampleCrash(): string {
  const path = join(SAMPLE, 'crash.txt');
  return withFileErrors(path, () => readFileSync(path, 'utf8'));
}
