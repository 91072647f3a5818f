import { readFileSync } from 'node:fs';
import { chromium } from 'playwright';
import { CHROMIUM_ARGUMENTS, findChromium } from './runtime/chromium';

// Draws assets/icon.svg as the PNG from which electron-builder makes each platform's icon.

const SIZE = 1024;
const browser = await chromium.launch({
  executablePath: findChromium() ?? undefined,
  args: CHROMIUM_ARGUMENTS,
});
const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } });
await page.setContent(`<body style="margin: 0">${readFileSync('assets/icon.svg', 'utf8')}</body>`);
await page.screenshot({ path: 'assets/icon.png', omitBackground: true });
await browser.close();
