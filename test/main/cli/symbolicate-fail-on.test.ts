import { expect, test } from 'vitest';
import { mapscope } from '../../support/command';
import { folderWith } from '../../support/folders';
import { crashedRelease, laterRelease } from '../../support/releases';
import { SAMPLE_CRASH } from '../../support/sample';

const withFrames = (...frames: string[]) =>
  [SAMPLE_CRASH.trimEnd(), ...frames.map((frame) => `    at ${frame}`)].join('\n');

const cwd = folderWith({
  ...crashedRelease('right'),
  ...laterRelease('wrong'),
  'crash.txt': SAMPLE_CRASH,
  'lost.txt': withFrames('go (https://shop.example.com/assets/checkout.js:1:90)'),
  'foreign.txt': withFrames(
    'run (node:internal/main:1:9)',
    'go (/srv/node_modules/lib/index.js:4:2)',
    'go (chrome-extension://abcdefghijklmnopabcdefghijklmnop/content.js:1:9)',
  ),
  'elsewhere.txt': 'Error: no\n    at go (https://example.com/checkout.js:1:90)',
  'quiet.txt': 'All tests passed.',
});
const run = (args: string) => mapscope(['symbolicate', ...args.split(' ')], { cwd });

test.each([
  ['crash.txt -a right --fail-on unresolved,doubted', []],
  ['foreign.txt -a right --fail-on unresolved', []],
  ['lost.txt -a right --fail-on doubted', []],
  ['lost.txt -a right --fail-on unresolved --depth 1', ['unresolved-frames']],
  ['crash.txt -a wrong --fail-on doubted --fail-on unresolved', ['doubted-build']],
  ['crash.txt -a wrong --fail-on unresolved --strict', ['unresolved-frames']],
  ['elsewhere.txt -a right --fail-on doubted', ['nothing-checked']],
  ['quiet.txt -a right --fail-on unresolved', ['nothing-checked']],
])('symbolicate %s fails with %j', (args, codes) => {
  const { status, json } = run(`${args} --json`);
  const [{ passed, failures }] = json();
  expect(failures.map(({ code }) => code)).toEqual(codes);
  expect([passed, status]).toEqual(codes.length === 0 ? [true, 0] : [false, 1]);
});

test('prints the same answer as without --fail-on, and says why it failed', () => {
  const plain = run('lost.txt crash.txt -a right');
  expect(plain).toMatchObject({ status: 0, stderr: '' });
  expect(run('lost.txt crash.txt -a right --fail-on unresolved')).toMatchObject({
    status: 1,
    stdout: plain.stdout,
    stderr: expect.stringMatching(/^mapscope: lost.txt: 1 frame is unresolved.*checkout.js.*\n$/),
  });
});

test.each(['--fail-on warning', '--fail-on doubted --filter'])('%s is wrong usage', (args) => {
  expect(run(`crash.txt ${args}`)).toMatchObject({ status: 2, stdout: '' });
});
