import { readFileSync } from 'node:fs';
import { chromium } from 'playwright';
import { CHROMIUM_ARGUMENTS, findChromium } from './runtime/chromium';

// Draws assets/icon.svg as two PNGs. electron-builder makes each platform's icon from the large one.
// The window has a small one, since it is decoded at every launch, before the page can load.

const SIZES = { 'assets/icon.png': 1024, 'assets/window-icon.png': 256 };
const browser = await chromium.launch({
  executablePath: findChromium() ?? undefined,
  args: CHROMIUM_ARGUMENTS,
});
const page = await browser.newPage();
await page.setContent(`<body style="margin: 0">${readFileSync('assets/icon.svg', 'utf8')}</body>`);
for (const [path, size] of Object.entries(SIZES)) {
  await page.setViewportSize({ width: size, height: size });
  await page.screenshot({ path, omitBackground: true });
}
await browser.close();
