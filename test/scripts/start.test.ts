import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';

test('where there can be no window, the start script says why and serves the page', async () => {
  // Only Linux can be without a display.
  const flags = process.platform === 'linux' ? [] : ['--browser'];
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
  const start = spawn(process.execPath, ['--import', 'tsx', 'scripts/start.ts', ...flags], { env });
  try {
    const lines = createInterface(start.stdout)[Symbol.asyncIterator]();
    expect((await lines.next()).value).toMatch(
      /(no display|--browser), so Mapscope runs in a browser/,
    );
    const [url] = /http:\S+/.exec((await lines.next()).value);
    expect(await (await fetch(url)).text()).toContain('<title>Mapscope');
  } finally {
    start.kill();
  }
});
