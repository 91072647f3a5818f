import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect } from 'vitest';
import { SERVICE } from '../../../app/base/limits';
import { LocalEngine } from '../../../main/engine/local-engine';
import { startServer } from '../../../main/server/server';
import { limitTest, lowerLimits, times } from './limit-test';

// In this process, so that its caps hold for the server.
const url = new URL(
  await startServer(new LocalEngine(), { port: 0, launchPaths: [], lessons: [] }),
);
url.pathname = '/symbolicate';

/** With no length, so what is written to it goes in chunks. */
function open() {
  const sent = request(url, { method: 'POST', agent: false });
  const reply = once(sent, 'response').then(async ([response]) => ({
    status: response.statusCode,
    body: await json(response),
  }));
  return { sent, reply };
}

async function post(body: string | Buffer) {
  const response = await fetch(url, { method: 'POST', body });
  return { status: response.status, body: await response.json() };
}

async function expectBusyAfter(count: number, bytes: number) {
  const stalled = times(count + 1, open);
  for (const { sent } of stalled) sent.write(Buffer.alloc(bytes, 'a'));
  const refused = await Promise.any(stalled.map(({ reply }) => reply));
  expect([refused.status, refused.body.error.code]).toEqual([503, 'busy']);
  for (const { sent } of stalled) sent.destroy();
  await expect.poll(async () => (await post('no trace')).status, { timeout: 20_000 }).toBe(200);
}

limitTest('SERVICE.bodyBytes', 'it holds with a length or in chunks', async () => {
  const tooMuch = Buffer.alloc(SERVICE.bodyBytes + 1, 'a');
  const chunked = open();
  chunked.sent.write(tooMuch);
  for (const { status, body } of [await chunked.reply, await post(tooMuch)])
    expect([status, body.error.text]).toEqual([413, expect.stringContaining('8 MiB')]);
  chunked.sent.end();
});

limitTest('SERVICE.requests', 'one more is refused until clients leave', () =>
  expectBusyAfter(SERVICE.requests, 1),
);

limitTest('SERVICE.bytesInFlight', 'one more is refused until clients leave', () =>
  expectBusyAfter(SERVICE.bytesInFlight / SERVICE.bodyBytes, SERVICE.bodyBytes),
);

limitTest('SERVICE.transferSeconds', 'a client that stalls is cut off', async () => {
  lowerLimits({ transferSeconds: 0.2 }, SERVICE);
  const { sent, reply } = open();
  sent.write('Error');
  await expect(reply).rejects.toMatchObject({ code: 'ECONNRESET' });
});
