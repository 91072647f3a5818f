import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { HAS_OPENSSL, privateAuthority } from '../../support/certificates';
import { isolatedEnv, mapscope, serve } from '../../support/command';
import { codes } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { proxyEnv, proxyFor } from '../../support/proxy';
import { crashedRelease, sentryEvent } from '../../support/releases';
import { SAMPLE_BUILD, SAMPLE_CRASH, SAMPLE_MAP } from '../../support/sample';
import { site, stopSites } from '../../support/web';
import { DEBUG_ID, EXPECTED_FRAME, SYMBOL_SERVER_PATH } from './online-engine';

afterEach(stopSites);

const TOKEN = 'a-token-for-the-service-under-test';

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

test.skipIf(!HAS_OPENSSL)('HTTPS needs a trusted certificate', async () => {
  const { tls, path } = privateAuthority();
  const shop = await site(crashedRelease('assets'), { tls });
  const refused = await topFrame(shop.crash, ['--allow', shop.url]);
  expect([codes(refused), shop.requests]).toEqual([['fetch-untrusted'], []]);
  const env = { NODE_EXTRA_CA_CERTS: path };
  expect(await topFrame(shop.crash, ['--allow', shop.url], env)).toMatchObject(EXPECTED_FRAME);
});

test.skipIf(!HAS_OPENSSL)('the command, the service and the library use the proxy', async () => {
  const { tls, path } = privateAuthority();
  const shop = await site(crashedRelease('assets'), { tls });
  const proxy = await proxyFor([shop], { login: 'user:sesame' });
  const env = { ...proxyEnv({ https: `http://user:sesame@${proxy.host}` }), SSL_CERT_FILE: path };

  async function askService() {
    const { url, stop } = await serve(['--allow', shop.url], { ...env, MAPSCOPE_TOKEN: TOKEN });
    onTestFinished(stop);
    const headers = { authorization: `Bearer ${TOKEN}`, 'content-type': 'text/plain' };
    const request = { method: 'POST', headers, body: shop.crash };
    return (await (await fetch(`${url.origin}/symbolicate`, request)).json()).traces[0].frames[0];
  }
  async function askLibrary() {
    const script = `require('./dist/main/library.cjs')
      .openWorkspace({ network: { allowedPrefixes: [{ url: process.argv[1] }] } })
      .then((workspace) => workspace.symbolicate(process.argv[2]))
      .then(({ traces }) => console.log(JSON.stringify(traces[0].frames[0])))`;
    const args = ['-e', script, shop.url, shop.crash];
    const run = promisify(execFile)(process.execPath, args, { env: isolatedEnv(env) });
    return JSON.parse((await run).stdout);
  }
  const askCommand = () => topFrame(shop.crash, ['--allow', shop.url], env);
  for (const ask of [askCommand, askService, askLibrary]) {
    expect(await ask(), ask.name).toMatchObject(EXPECTED_FRAME);
    expect(new Set(proxy.requests.splice(0)), ask.name).toEqual(new Set([`CONNECT ${shop.host}`]));
  }
});

test('a command ends although its proxy never answers', async () => {
  const shop = await site();
  const proxy = await proxyFor([], { refusal: 'silence' });
  const url = `https://${shop.host}`;
  const flags = ['--allow', url, '--timeout', '0.5'];
  const frame = await topFrame(
    `Error\n    at f (${url}/a.js:1:1)`,
    flags,
    proxyEnv({ https: proxy.url }),
  );
  expect(frame.reasons).toMatchObject([
    { code: 'fetch-timeout', text: expect.stringContaining(`through the proxy ${proxy.url}`) },
  ]);
});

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
