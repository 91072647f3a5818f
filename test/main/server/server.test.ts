import { request } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { mapscope, serve } from '../../support/command';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';

const root = folderWith({
  'package.json': {},
  'private.js': 'const secret = 1;',
  'dist/app.js.map': mapOf([[[0, 0, 0, 0]]], { sources: ['../private.js'] }),
});
const { url, stop } = await serve([`${root}/dist`]);
const token = url.searchParams.get('token');
afterAll(stop);

/** Not `fetch`, which would tidy the path and refuse to set Host. */
function send(path: string, { headers = {}, body = undefined as string | undefined } = {}) {
  return new Promise<{ status: number; text: string }>((resolve, reject) => {
    const options = {
      host: url.hostname,
      port: url.port,
      path,
      headers,
      method: body ? 'POST' : 'GET',
    };
    request(options, async (response) =>
      resolve({ status: response.statusCode, text: await readText(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

async function call(method: string, body: object) {
  return JSON.parse(
    (await send(`/api/call?method=${method}&token=${token}`, { body: JSON.stringify(body) })).text,
  );
}

test('the page is served on loopback, at the printed address', async () => {
  expect(url.hostname).toBe('127.0.0.1');
  expect(await send(`/?token=${token}`)).toMatchObject({
    status: 200,
    text: expect.stringContaining('<title>Mapscope'),
  });
});

test.each([
  ['no token', '/', {}, 401],
  ['no token, for events that a page asks for', '/api/events', { Accept: 'text/html' }, 401],
  ['a wrong token', `/api/events?token=${'0'.repeat(token.length)}`, {}, 401],
  ['no token, for the profile', '/api/profile', {}, 401],
  ['another Host', `/?token=${token}`, { Host: 'shop.example.com' }, 403],
  ['another Origin', `/?token=${token}`, { Origin: 'http://shop.example.com' }, 403],
  ['a path out of the interface', '/assets/..%2f..%2fmain%2fcli.cjs', {}, 404],
  ['a path out of the assets', '/assets/../api/events', {}, 401],
])('a request with %s is refused', async (_, path, headers, status) => {
  expect((await send(path, { headers })).status).toBe(status);
});

test.each([
  [['a.cpuprofile'], 'a.cpuprofile'],
  [['a.cpuprofile', 'b.heapprofile'], 'The page shows one profile'],
])('it does not start with the profiles %j', (paths, cause) => {
  expect(mapscope(['serve', ...paths], { cwd: root })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});

test('nothing outside the opened folder is read', async () => {
  const around = { line: 0, column: 0 };
  const throughMap = await call('excerpt', {
    build: `${root}/dist/app.js.map`,
    source: '0',
    around,
  });
  const directly = await call('excerpt', { build: `${root}/private.js`, source: null, around });
  expect([throughMap.error.code, directly.error.code]).toEqual(['source-missing', 'unknown-build']);
});

test.each(['drop/../../a.js', '/etc/a.js', 'drop/..\\a.js'])(
  'an upload cannot be named %s',
  async (name) => {
    const query = new URLSearchParams({ name, token });
    expect((await send(`/api/upload?${query}`, { body: 'x' })).status).toBe(400);
    expect((await send(`/api/open-upload?${query}`, { body: 'x' })).status).toBe(400);
  },
);

test('wrong arguments are named', async () => {
  expect((await call('symbolicate', { text: 7 })).error).toMatchObject({ code: 'bad-request' });
});

test('a port in use is named', () => {
  expect(mapscope(['serve', '--port', url.port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is in use'),
  });
});
