import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { isolatedEnv, mapscope } from '../../support/command';
import { folderWith } from '../../support/folders';
import { buildFourBugRelease, LATER_CODE, withAtSigns } from '../../support/four-bug-program';
import {
  inWindows1251,
  RUSSIAN_CRASH,
  RUSSIAN_MESSAGE,
  UNSURE_CRASH,
} from '../../support/legacy-reports';
import { mapOf } from '../../support/maps';
import { sentryEvent } from '../../support/releases';
import { SAMPLE_BUILD, SAMPLE_CRASH, SAMPLE_READABLE } from '../../support/sample';

const CRASH = SAMPLE_CRASH.trimEnd();
const FILTER = ['dist/main/cli.cjs', 'symbolicate', '--filter', '-a', SAMPLE_BUILD];
const filter = (input: string, ...options: string[]) =>
  mapscope([...FILTER.slice(1), ...options], { input });

test.each(['symbolicate', 'triage'])(
  '%s reads a legacy code page, or says that it guessed',
  (command) => {
    const cwd = folderWith({ 'sure.txt': RUSSIAN_CRASH, 'unsure.txt': UNSURE_CRASH });
    expect(mapscope([command, 'sure.txt'], { cwd })).toMatchObject({
      stdout: expect.stringContaining(RUSSIAN_MESSAGE),
      stderr: '',
    });
    const unsure = mapscope([command, 'unsure.txt', '--json'], { cwd });
    expect(unsure).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/unsure\.txt.*guess/),
    });
    expect(unsure.json()[0].warnings).toMatchObject([{ code: 'encoding-guessed' }]);
  },
);

test.each([[], ['--json'], ['--format', 'v8'], ['--format', 'markdown']])(
  'text under a message stays between it and the frames, with %j',
  (...options) => {
    const input = CRASH.replace('\n', '\nStack trace:\n');
    const { stdout } = mapscope(['symbolicate', '-a', SAMPLE_BUILD, ...options], { input });
    expect(stdout).toMatch(/^(?:(?!Stack trace).)*TypeError.*Stack trace:.*lineTotal/s);
  },
);

describe('symbolicate --filter', () => {
  test.each<[string, (trace: string) => string]>([
    ['plain text', (trace) => `before\n${trace}\nafter`],
    [
      'prefixes and CRLF',
      (trace) =>
        `${trace.replace(/^/gm, '2026-01-02T03:04:05Z ERROR ')}\n`.replaceAll('\n', '\r\n'),
    ],
    ['a JSON line', (trace) => `${JSON.stringify({ level: 50, stack: trace, id: 7 })}\n`],
    [
      'a JSON record for each line',
      (trace) =>
        trace
          .split('\n')
          .map((log) => `${JSON.stringify({ log, stream: 'stderr' })}\n`)
          .join(''),
    ],
    [
      "JSON with Go's escapes",
      (trace) =>
        `${JSON.stringify({ log: trace }).replaceAll('<', '\\u003c').replaceAll('>', '\\u003e')}\n`,
    ],
    ['a CSV cell', (trace) => `id,stack,browser\n7,"${trace}",Chrome\n`],
  ])('changes only the frames in %s', (_, wrap) => {
    expect(filter(wrap(CRASH))).toMatchObject({
      status: 0,
      stdout: wrap(SAMPLE_READABLE),
      stderr: '',
    });
    const [message, ...frames] = SAMPLE_READABLE.split('\n');
    const own = [
      message,
      ...frames.filter((frame) => !frame.includes('Array.map')).slice(0, 3),
    ].join('\n');
    expect(filter(wrap(CRASH), '--hide-library', '--depth', '3').stdout.replace('\n",', '",')).toBe(
      wrap(own),
    );
  });

  test('keeps every other byte, whatever the encoding', () => {
    const run = (input: Buffer) =>
      spawnSync(process.execPath, FILTER, { input, env: isolatedEnv() }).stdout;
    const noise = Buffer.from([0x63, 0xe9, 0xff, 0x1b, 0x5b, 0x30, 0x6d, 0x0a]);
    const among = (trace: string) => Buffer.concat([noise, Buffer.from(`${trace}\n`), noise]);
    expect(run(among(CRASH))).toEqual(among(SAMPLE_READABLE));
    const wide = (trace: string) => Buffer.from(`\uFEFFhé\r\n${trace}`, 'utf16le');
    expect(run(wide(CRASH))).toEqual(wide(SAMPLE_READABLE));
    expect(run(wide(CRASH).swap16())).toEqual(wide(SAMPLE_READABLE).swap16());
  });

  test('finds a frame whose path is in a legacy code page', () => {
    const log = (frame: string) =>
      inWindows1251(`${RUSSIAN_MESSAGE.replace('Error', 'Ошибка')}\n    at ${frame}\n`);
    const input = log(`C:/Магазин/shop.min.js${/:1:\d+/.exec(CRASH)}`);
    expect(spawnSync(process.execPath, FILTER, { input, env: isolatedEnv() }).stdout).toEqual(
      log('lineTotal (src/cart/pricing.ts:20:31)'),
    );
  });

  test('finds a frame through colours and escaped slashes', () => {
    const [message, frame] = CRASH.split('\n');
    const coloured = frame.replace('shop.min', '\x1b[4mshop.min').replace(':1:', '\x1b[24m:1:');
    const readable = `${message}\n    at lineTotal (src/cart/pricing.ts:20:31)`;
    expect(filter(`${message}\n${coloured}\n`).stdout).toBe(`${readable}\x1b[4m\x1b[24m\n`);
    const record = JSON.stringify({ stack: `${message}\n${frame}` }).replaceAll('/', '\\/');
    expect(JSON.parse(filter(record).stdout).stack).toBe(readable);
  });

  test('leaves unchanged the traces that it cannot resolve or rewrite, and says so', () => {
    const unknown = 'Error: x\n    at f (https://example.com/other.js:1:5)\n';
    const record = `${sentryEvent('85314830-023f-4cf1-a267-535f4e37bb17')}\n`;
    const { stdout, stderr } = filter(`${unknown}${record}${CRASH}\n`);
    expect(stdout).toBe(`${unknown}${record}${SAMPLE_READABLE}\n`);
    expect(stderr).toContain('Left 1 trace unchanged');
  });

  test("keeps Firefox's style, adds source on request, and gives an inlined call its own line", () => {
    const trace = withAtSigns(CRASH.split('\n', 3).join('\n'));
    expect(filter(trace, '--depth', '1', '--snippets', '--context', '0').stdout).toBe(
      'lineTotal@src/cart/pricing.ts:20:31\n  > 20 |   const cents = product.price.cents * quantity;\n',
    );
    const map = mapOf([[[0, 0, 0, 20]]], {
      sources: ['a"\\.js'],
      names: ['boom', 'code', '1'],
      sourcesContent: ['function boom(code){throw code}\nboom(1)'],
      scopes: 'BAAA,BFAAA,DC,CAf,CBH,ECAA,ECAC,GD,IABA,FH,FA',
    });
    const build = folderWith({ 'app.js': 'throw 1', 'app.js.map': map });
    const input = JSON.stringify({ stack: 'Error\n    at app.js:1:1\n    at run (node:vm:1:2)' });
    expect(JSON.parse(filter(input, '-a', build).stdout).stack).toBe(
      "Error\n    at boom (a'/.js:1:21)\n    at (top level) (a'/.js:2:1)\n    at run (node:vm:1:2)",
    );
  });

  test('writes a trace out while its input is still open', async () => {
    const child = spawn(process.execPath, FILTER, { env: isolatedEnv() });
    child.stdin.write(`${CRASH}\n`);
    const [written] = await once(child.stdout, 'data');
    expect(String(written)).toBe(`${SAMPLE_READABLE}\n`);
    child.stdin.end();
    await once(child, 'exit');
  });

  test('passes a log that is three times its heap', async () => {
    const child = spawn(process.execPath, ['--max-old-space-size=32', ...FILTER], {
      env: isolatedEnv(),
    });
    const quiet = `INFO ${'served '.repeat(140)}\n`.repeat(100);
    const entries = 1000;
    let received = 0;
    child.stdout.on('data', ({ length }) => {
      received += length;
    });
    // Each trace is new, so that each is kept.
    const entry = (trace: string, number: number) =>
      `${quiet}${trace}\n    at task${number} (node:timers:1:2)\n`;
    let expected = 0;
    for (let number = 0; number < entries; number++) {
      expected += Buffer.byteLength(entry(SAMPLE_READABLE, number));
      if (!child.stdin.write(entry(CRASH, number))) await once(child.stdin, 'drain');
    }
    child.stdin.end();
    const [status] = await once(child, 'close');
    expect({ status, received }).toEqual({ status: 0, received: expected });
    expect(received).toBeGreaterThan(3 * 32e6);
  }, 120_000);
});

describe('triage', () => {
  const [first, second] = [buildFourBugRelease('1.0'), buildFourBugRelease('2.0', LATER_CODE)];
  const run = (...options: string[]) => {
    const cwd = folderWith({
      ...first.files,
      ...second.files,
      'a.log': `12:00 ERROR ${first.crash('noPrice')}\n12:01 INFO served\n`.repeat(6000),
      'b.log': Buffer.from(
        `\uFEFF${second.crash('badRefund')}\n${second.crash('noPrice')}`,
        'utf16le',
      ),
    });
    return mapscope(['triage', 'a.log', 'b.log', '-a', '.', ...options], { cwd });
  };

  test('prints the groups of several logs, the largest first', () => {
    expect(run().stdout).toMatch(
      /^6,002 crashes in 2 groups\.\n.*\n\n 6,001 crashes .*\nReleases: 1\.0 \(6,000\), 2\.0 \(1\)\nOne of them:\nCrashed in price[\s\S]*TypeError[\s\S]*price {2}src\/till\.js:7:28[\s\S]* 1 crash /,
    );
    expect(run('--format', 'csv').stdout).toMatch(
      /^group,count,message.*\n[\da-f]{12},6001,TypeError/,
    );
  });

  test('compares with a baseline, and prints no groups if it cannot be read', () => {
    expect(run('--baseline', 'a.log', '--json').json()).toMatchObject([
      {
        baseline: { crashes: 6000, newGroups: 1 },
        groups: [
          { baselineCount: 6000, newInRelease: null },
          { baselineCount: 0, newInRelease: '2.0', bugId: expect.stringMatching(/^bug-/) },
        ],
      },
    ]);
    expect(run('--baseline', 'gone.log')).toMatchObject({ status: 1, stdout: '' });
  });

  test('gives JSON, in which a log that cannot be read takes a line of its own', () => {
    const { status, json } = run('gone.log', '--json', '--top', '1', '--depth', '2');
    expect(status).toBe(1);
    expect(json()).toMatchObject([
      { input: 'gone.log', error: { code: 'not-found' } },
      {
        inputs: ['a.log', 'b.log'],
        crashes: 6002,
        groupCount: 2,
        groups: [
          {
            count: 6001,
            traces: [{ omittedFrames: 1, frames: [{ label: 'price' }, { label: 'sell' }] }],
          },
        ],
      },
    ]);
  });
});

test('symbolicate prints for a ticket', () => {
  const run = (...options: string[]) =>
    mapscope(['symbolicate', '-a', SAMPLE_BUILD, ...options], { input: CRASH });
  expect(run('--format', 'v8', '--depth', '1').stdout).toMatch(
    /pricing\.ts:20:31\)\n {4}\.\.\. 8 frames omitted\n$/,
  );
  expect(run('--format', 'markdown', '--snippets').stdout).toContain('   > 20 |   const cents');
  expect(run('--format', 'csv', '--json').status).toBe(2);
});
