import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test.each([
  ['package.ts deb', /^Nothing was built\. .* "homepage" in package\.json/],
  ['package.ts AppImage --offline-runtime', /^The offline Electron cannot be put in an installer/],
  ['start.ts --broswer', /^Unknown option '--broswer'\. The options are --browser, /],
])('%s is refused in one line', (command, said) => {
  const script = ['--import', 'tsx', ...`scripts/${command}`.split(' ')];
  const { status, stderr } = spawnSync(process.execPath, script, { encoding: 'utf8' });
  expect([status, stderr.split('\n')]).toEqual([1, [expect.stringMatching(said), '']]);
});
