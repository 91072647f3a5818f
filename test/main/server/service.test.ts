import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { KEPT } from '../../../app/base/limits';
import { mapscope, serve } from '../../support/command';
import { folderWith } from '../../support/folders';
import { RUSSIAN_CRASH, RUSSIAN_MESSAGE, UNSURE_CRASH } from '../../support/legacy-reports';
import { SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../../support/sample';

/** A copy with no project around it, whose `package.json` only the command line would read. */
const BUILD = folderWith({ 'shop.min.js': SAMPLE_BUNDLE, 'shop.min.js.map': SAMPLE_MAP });
const TOKEN = 'a-token-for-the-tests';
const AUTHORISED = { Authorization: `Bearer ${TOKEN}` };
const MEBIBYTE = 2 ** 20;
const onPosix = test.skipIf(process.platform === 'win32');

async function start(env: object = {}, launcher: string[] = [], options: string[] = []) {
  const server = await serve([BUILD, ...options], { MAPSCOPE_TOKEN: TOKEN, ...env }, launcher);
  /** With no length, so what is written to it goes in chunks. */
  const open = (path = '/symbolicate', headers: object = AUTHORISED, method = 'POST') => {
    const sent = request(new URL(path, server.url), { method, headers });
    const reply = once(sent, 'response').then(async ([response]) => ({
      status: response.statusCode,
      body: await json(response),
    }));
    return { sent, reply };
  };
  const post = (body: string | Buffer, ...rest: Parameters<typeof open>) => {
    const { sent, reply } = open(...rest);
    sent.end(body);
    return reply;
  };
  const persistenceCall = async (method: string, body: object = {}) =>
    (await post(JSON.stringify(body), `/api/memory?method=${method}`)).body;
  return { ...server, open, post, persistenceCall };
}

const home = folderWith();
const service = await start({ MAPSCOPE_HOME: home });
afterAll(service.stop);

test('the answer is that of the command line, in any encoding', async () => {
  const args = ['symbolicate', '--json', '--artifacts', BUILD];
  const [wanted] = mapscope(args, { input: SAMPLE_CRASH }).json();
  expect(wanted.traces[0].frames[0].original.function).toBe('lineTotal');
  for (const body of [SAMPLE_CRASH, Buffer.from(`\uFEFF${SAMPLE_CRASH}`, 'utf16le')])
    expect(await service.post(body)).toEqual({ status: 200, body: wanted });
  const { body } = await service.post('no trace', `/symbolicate?token=${TOKEN}&name=shop`, {});
  expect(body).toMatchObject({ input: 'shop', traces: [] });
});

test('a body in a legacy code page is read, or its encoding is called a guess', async () => {
  expect((await service.post(RUSSIAN_CRASH)).body.traces[0].message).toBe(RUSSIAN_MESSAGE);
  expect((await service.post(UNSURE_CRASH)).body.warnings[0].code).toBe('encoding-guessed');
});

test.each([
  [401, 'no-token', {}, 'POST'],
  [401, 'no-token', { Authorization: `Bearer ${TOKEN}x` }, 'POST'],
  [403, 'wrong-host', { ...AUTHORISED, Host: 'shop.example.com' }, 'POST'],
  [405, 'wrong-method', AUTHORISED, 'PUT'],
  [415, 'unknown-encoding', { ...AUTHORISED, 'Content-Encoding': 'gzip' }, 'POST'],
])('a refusal has status %i and the code %s', async (status, code, headers, method) => {
  expect(await service.post(SAMPLE_CRASH, '/symbolicate', headers, method)).toEqual({
    status,
    body: { input: '-', error: { code, text: expect.any(String) } },
  });
});

test('a weak token is refused', () => {
  expect(mapscope(['serve'], { env: { MAPSCOPE_TOKEN: 'short' } })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('MAPSCOPE_TOKEN needs at least 16'),
  });
});

test('a faulty setting gets its own sentence, and a malformed call names its field', async () => {
  const said = async (method: string, body: object) =>
    (await service.persistenceCall(method, body)).error.text;
  expect(await said('setNetwork', { allowedPrefixes: [{ url: 'shop' }] })).toBe(
    'Give a URL that starts with https:// or http://.',
  );
  expect(await said('setHistory', { isOn: 1 })).toMatch(/^The request is malformed at isOn\./);
  expect(await said('toString', {})).toBe('There is no such call.');
});

test('a served page cannot widen what the server reads or runs', async () => {
  const url = `${service.url.origin}/assets/`;
  const headers = [{ name: 'Authorization', variable: 'SOME_TOKEN' }];
  for (const [method, body] of [
    ['setNetwork', { rewrites: [{ from: url, to: home }] }],
    ['setNetwork', { rewrites: [{ from: url, to: url, headers }] }],
    ['setNetwork', { symbolServers: [{ url, headers }] }],
    ['setNetwork', { allowedPrefixes: [{ url, headers }] }],
    ['setEditor', { editor: 'custom', command: 'editor {file}' }],
    ['reopenWorkspace', { id: 'any' }],
  ] as const) {
    expect((await service.persistenceCall(method, body)).error?.code).toBe('not-allowed');
  }
  expect((await service.persistenceCall('setNetwork', { allowedPrefixes: [{ url }] })).ok).toBe(
    true,
  );
  expect(readdirSync(`${home}/settings`)).toEqual(['network-serve.json']);

  const again = await start({ MAPSCOPE_HOME: home });
  onTestFinished(again.stop);
  expect((await again.persistenceCall('settings')).value.network.allowedPrefixes).toEqual([
    { url },
  ]);
});

test('a page cannot override the network options of the command', async () => {
  const url = `${service.url.origin}/assets/`;
  const requested = { symbolServers: [{ url }], timeoutSeconds: 100 };
  const placed = await start({}, [], ['--allow', url]);
  onTestFinished(placed.stop);
  expect((await placed.persistenceCall('setNetwork', requested)).error.code).toBe('not-allowed');
  expect((await placed.persistenceCall('settings')).value).toMatchObject({
    isNetworkFixed: true,
    network: { symbolServers: [], allowedPrefixes: [{ url }] },
  });

  const timed = await start({}, [], ['--timeout', '2']);
  onTestFinished(timed.stop);
  await timed.persistenceCall('setNetwork', requested);
  expect((await timed.persistenceCall('settings')).value.network).toMatchObject({
    ...requested,
    timeoutSeconds: 2,
  });
});

onPosix('a write that runs out of space leaves the previous file intact', async () => {
  const env = { MAPSCOPE_HOME: folderWith() };
  const sizeLimited = await start(env, ['sh', '-c', 'ulimit -f 16 && exec "$@"', 'sh']);
  onTestFinished(sizeLimited.stop);
  for (const text of ['short', 'long '.repeat(20_000)])
    await sizeLimited.persistenceCall('keepDraft', { text, isCut: false, isAnswered: false });
  const file = readFileSync(`${env.MAPSCOPE_HOME}/history/draft-serve.json`, 'utf8');
  expect(JSON.parse(file).data.text).toBe('short');
});

onPosix('memory and the history stay steady under load', async () => {
  const [folder, file] = [folderWith(), `${folderWith()}/retained.json`];
  const loaded = await start({
    MAPSCOPE_HOME: folder,
    RETAINED_FILE: file,
    NODE_OPTIONS: `--expose-gc --require "${resolve('test/support/report-retained.cjs')}"`,
  });
  onTestFinished(loaded.stop);
  const padding = `${'a long line of the log '.repeat(40)}\n`.repeat(20);
  let sent = 0;

  async function retainedAfter(total: number) {
    const client = async () => {
      while (sent < total) {
        const unknown = `Error: number ${++sent}\n    at f (https://example.com/${sent}.js:1:${sent})`;
        expect((await loaded.post(`${unknown}\n${padding}${SAMPLE_CRASH}`)).status).toBe(200);
      }
    };
    await Promise.all(Array.from({ length: 16 }, client));
    rmSync(file, { force: true });
    process.kill(loaded.pid, 'SIGWINCH');
    await expect.poll(() => existsSync(file), { timeout: 20_000 }).toBe(true);
    const { heapUsed, external } = JSON.parse(readFileSync(file, 'utf8'));
    return heapUsed + external;
  }

  const warm = await retainedAfter(500);
  // These bring some 37 MiB, so keeping a tenth of each would show.
  expect((await retainedAfter(2500)) - warm).toBeLessThan(3 * MEBIBYTE);
  const { reports } = (await loaded.persistenceCall('history')).value;
  expect(reports[0]).toMatchObject({ crashes: 2 });
  expect(reports.length).toBeLessThanOrEqual(KEPT.reports + 1);
});
