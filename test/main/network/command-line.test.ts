import { execFile, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { afterEach, expect, test } from 'vitest';
import { isolatedEnv, mapscope } from '../../support/command';
import { codes } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { crashedRelease, sentryEvent } from '../../support/releases';
import { SAMPLE_BUILD, SAMPLE_CRASH, SAMPLE_MAP } from '../../support/sample';
import { site, stopSites } from '../../support/web';
import { DEBUG_ID, EXPECTED_FRAME, SYMBOL_SERVER_PATH } from './online-engine';

afterEach(stopSites);

/** It does not block, so that the servers in this process can answer. */
async function topFrame(report: string, flags: string[], env = {}) {
  const args = ['dist/main/cli.cjs', 'symbolicate', `${folderWith({ report })}/report`, '--json'];
  const run = promisify(execFile)(process.execPath, [...args, ...flags], { env: isolatedEnv(env) });
  return JSON.parse((await run).stdout).traces[0].frames[0];
}

test('no request is made until a prefix is allowed', async () => {
  const shop = await site(crashedRelease('assets'));
  const home = folderWith();
  const frame = await topFrame(shop.crash, ['--timeout', '5'], { MAPSCOPE_HOME: home });
  expect([codes(frame), shop.requests, existsSync(`${home}/cache`)]).toEqual([
    ['no-build'],
    [],
    false,
  ]);
  const allowed = await topFrame(shop.crash, ['--allow', shop.url], { MAPSCOPE_HOME: home });
  expect([allowed, existsSync(`${home}/cache`)]).toMatchObject([EXPECTED_FRAME, true]);
});

test('a header goes to the server before it, and into no output or cached file', async () => {
  const empty = await site();
  const store = await site({
    [`${SYMBOL_SERVER_PATH}/sourcemap.json`]: { ...SAMPLE_MAP, debugId: DEBUG_ID },
  });
  const cache = folderWith();
  const flags = [
    ...['--symbol-server', empty.url, '--symbol-server', store.url],
    ...['--header', 'Authorization=SYMBOLS_TOKEN', '--cache', cache],
  ];
  const frame = await topFrame(sentryEvent(DEBUG_ID), flags, { SYMBOLS_TOKEN: 'Bearer sesame' });
  expect(frame).toMatchObject(EXPECTED_FRAME);
  const sent = [empty, store].map(({ requests }) => requests[0].headers.authorization);
  expect(sent).toEqual([undefined, 'Bearer sesame']);
  const kept = readdirSync(`${cache}/fetched`).map((name) =>
    readFileSync(`${cache}/fetched/${name}`),
  );
  expect([kept.length, kept.join().includes('sesame')]).toEqual([2, false]);
});

test('several processes share one cache', async () => {
  const shop = await site(crashedRelease('assets'));
  const flags = ['--allow', shop.url, '--cache', folderWith()];
  const frames = await Promise.all([1, 2, 3].map(() => topFrame(shop.crash, flags)));
  expect(frames).toMatchObject([EXPECTED_FRAME, EXPECTED_FRAME, EXPECTED_FRAME]);
});

test('a rewrite takes a folder', async () => {
  const flags = ['--rewrite', `https://shop.example.com/assets=${SAMPLE_BUILD}`];
  expect(await topFrame(SAMPLE_CRASH, flags)).toMatchObject(EXPECTED_FRAME);
});

test.skipIf(spawnSync('openssl', ['version']).error)(
  'HTTPS needs a trusted certificate',
  async () => {
    const cwd = folderWith();
    const request =
      'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -days 1 -subj /CN=test';
    spawnSync('openssl', [...request.split(' '), '-addext', 'subjectAltName=IP:127.0.0.1'], {
      cwd,
    });
    const tls = { key: readFileSync(`${cwd}/key`), cert: readFileSync(`${cwd}/cert`) };
    const shop = await site(crashedRelease('assets'), { tls });
    const refused = await topFrame(shop.crash, ['--allow', shop.url]);
    expect([codes(refused), shop.requests]).toEqual([['fetch-untrusted'], []]);
    const env = { NODE_EXTRA_CA_CERTS: `${cwd}/cert` };
    expect(await topFrame(shop.crash, ['--allow', shop.url], env)).toMatchObject(EXPECTED_FRAME);
  },
);

test.each([
  ['--allow https://me:sesame@shop.example/', 'name and password'],
  ['--symbol-server https://shop.example/?key=sesame', 'Leave out the ?'],
  ['--rewrite https://shop.example/', 'FROM=TO'],
  ['--allow https://shop.example/ --header X-Key=sesame', 'not its value'],
  ['--header X-Key=TOKEN', 'after the URL'],
  ['--timeout soon', 'Give seconds'],
])('%s is refused without being repeated', (flags, advice) => {
  const { status, stderr } = mapscope(['symbolicate', ...flags.split(' ')], { input: '' });
  expect([status, stderr.includes(advice), stderr.includes('sesame')]).toEqual([2, true, false]);
});
