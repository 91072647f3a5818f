import { spawnSync } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { FilterThread } from '../../../main/cli/filter-thread';
import { isolatedEnv } from '../../support/command';
import { folderWith } from '../../support/folders';
import { RUSSIAN_CRASH } from '../../support/legacy-reports';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../../support/sample';

test('the thread finds traces, and leaves a block to the caller if it cannot', async () => {
  const thread = new FilterThread(new Worker('./dist/main/filter-worker.cjs'));
  const block = Buffer.from('Error: full\n    at é (app.js:1:2)\n').toString('latin1');
  thread.send(block);
  thread.send(`\xff${block}`);
  expect(await thread.receive()).toMatchObject([
    { printed: { trace: { frames: [{ function: 'é' }] } }, spans: [[16, 34]] },
  ]);
  expect(await thread.receive()).toBeNull();
  await thread.stop();
});

test('a thread that fails leaves every block to the caller', async () => {
  const thread = new FilterThread(new Worker('throw new Error("broken")', { eval: true }));
  for (let blocks = 0; blocks < 2; blocks++) {
    thread.send(SAMPLE_CRASH);
    expect(await thread.receive()).toBeNull();
  }
});

test('a file that is large enough for a second thread is rewritten as its parts are', () => {
  const filter = (log: Buffer) => {
    const path = `${folderWith({ log })}/log`;
    const args = ['dist/main/cli.cjs', 'symbolicate', '--filter', path, '-a', SAMPLE_BUILD];
    const options = { env: isolatedEnv(), maxBuffer: 2 ** 26 };
    const { stdout, stderr, status } = spawnSync(process.execPath, args, options);
    expect([status, stderr.toString()]).toEqual([0, '']);
    return stdout;
  };
  const noise = `INFO ${'served '.repeat(100)}\n`.repeat(200);
  const parts = [
    Buffer.from(`${SAMPLE_CRASH}\nINFO café\n${noise}`),
    Buffer.concat([Buffer.from(RUSSIAN_CRASH), Buffer.from(`\n\n${SAMPLE_CRASH}\n${noise}`)]),
    Buffer.from(`${JSON.stringify({ stack: SAMPLE_CRASH })}\n${noise}`),
  ];
  const small = Buffer.concat(parts);
  const repeated = (bytes: Buffer) => Buffer.concat(Array(24).fill(bytes));
  expect(repeated(small).length).toBeGreaterThan(8 * 2 ** 20);
  const expected = filter(small);
  expect(expected.toString().match(/lineTotal/g)).toHaveLength(4);
  expect(filter(repeated(small)).equals(repeated(expected))).toBe(true);
});
