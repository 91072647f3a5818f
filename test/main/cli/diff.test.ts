import { expect, test } from 'vitest';
import { mapscope } from '../../support/command';
import { chunkOf } from '../../support/compared-builds';
import { folderWith } from '../../support/folders';
import { zipOf } from '../../support/zip';

const BEFORE = chunkOf('app.js', { '../src/cart.ts': 'a'.repeat(100) });
const AFTER = chunkOf('after/main.js', { '../src/cart.ts': 'a'.repeat(110) });

function diff(...args: string[]) {
  const cwd = folderWith({
    'before.zip': zipOf({ ...BEFORE, 'app.js.map': JSON.stringify(BEFORE['app.js.map']) }),
    ...AFTER,
    'maps/app.js.map': BEFORE['app.js.map'],
    ...chunkOf('other/app.js', { '../lib/blog.ts': 'b();' }),
  });
  return mapscope(['diff', ...args], { cwd });
}

test.each(['after', 'after/main.js'])('a zip is compared with %s, as one line of JSON', (after) => {
  const { status, json } = diff('before.zip', after, '--json');
  expect(status).toBe(0);
  expect(json()).toMatchObject([
    {
      before: { bytes: 100, gzip: 24 },
      after: { bytes: 110, gzip: 24 },
      sources: [{ path: 'src/cart.ts', status: 'changed', before: 100, after: 110 }],
      folders: [{ path: 'src/', before: 100, after: 110 }],
      reasons: [],
    },
  ]);
});

test('budgets pass at their limit, and fail past it', () => {
  const within = ['--budget', '110', '--growth-budget', '10%', '--growth-budget', 'gzip:0'];
  expect(diff('before.zip', 'after', ...within).status).toBe(0);
  const over = diff('before.zip', 'after', '--json', '--budget', 'gzip:23', '--growth-budget', '9');
  expect(over.status).toBe(1);
  expect(over.json()[0].budgets).toMatchObject([
    { kind: 'gzip', bytes: 24, passed: false },
    { kind: 'raw', growth: 10, budget: 9, passed: false },
  ]);
  expect(over.stderr).toContain('the total grew by 10 bytes, and may grow by 9 bytes.');
});

test('a budget that cannot be checked fails', () => {
  const { status, stdout } = diff('maps', 'after', '--growth-budget', '1MB');
  expect(status).toBe(1);
  expect(stdout).toContain('Raw, estimated');
  expect(stdout).toContain('Budget not checked');
});

test('a budget fails if a part of the release cannot be read', () => {
  const cwd = folderWith({ ...AFTER, 'after/lazy.zip': 'not a zip' });
  expect(mapscope(['diff', 'after', 'after'], { cwd }).status).toBe(0);
  expect(mapscope(['diff', 'after', 'after', '--budget', '1MB'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('lazy.zip'),
  });
});

test('unrelated folders, a missing one and a bad budget each get their cause', () => {
  const unrelated = diff('other', 'after');
  expect(unrelated.status).toBe(0);
  expect(unrelated.stdout).toContain('other and after have no source file in common');
  const missing = diff('after', 'nowhere', '--json');
  expect(missing.status).toBe(1);
  expect(missing.json()).toMatchObject([{ input: 'nowhere', error: { code: 'not-found' } }]);
  expect(diff('after', 'after', '--growth-budget', 'lots').status).toBe(2);
});
