import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mapscope, serve } from '../../support/command';
import { folderWith } from '../../support/folders';
import { buildFourBugRelease, LATER_CODE, withAtSigns } from '../../support/four-bug-program';

const [older, newer] = [buildFourBugRelease('2.4'), buildFourBugRelease('2.5', LATER_CODE)];
const FIXED = { id: 'bug-33c64aa1a0', state: 'fixed', fixedIn: '2.5', ticket: 'SHOP-412' };

function setUp(content = JSON.stringify(FIXED)) {
  const file = `${folderWith({ 'bugs.txt': content })}/bugs.txt`;
  const releases = folderWith({ ...older.files, ...newer.files });
  const run = (command: string, input: string) =>
    mapscope([command, '--json', '-a', releases, '--known-bugs', file], { input });
  return { file, releases, run };
}

test('a crash has the same ID and state alone and in a log', () => {
  const { run } = setUp();
  const known = { id: FIXED.id, ticket: 'SHOP-412', isRegression: true };
  const [alone] = run('symbolicate', newer.crash('noPrice')).json();
  expect(alone.traces).toMatchObject([{ bugId: FIXED.id, known }]);
  const log = [
    withAtSigns(older.crash('noPrice')),
    newer.crash('noPrice'),
    older.crash('badCount'),
  ];
  const [{ groups }] = run('triage', log.join('\n\n')).json();
  expect(groups[0]).toMatchObject({ count: 2, bugId: FIXED.id, known });
  expect(groups[1].known).toBeFalsy();
});

test.each(['symbolicate', 'triage'])('%s stops at a bad line, and names it', (command) => {
  const { file, run } = setUp('# 00\n=======\n');
  const { status, stderr } = run(command, older.crash('noPrice'));
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Line 2 of ${file} is a marker`)]);
});

test('the service says what is known, and only warns once the file has gone bad', async () => {
  const { file, releases } = setUp();
  const { url, stop } = await serve([releases, '--known-bugs', file]);
  const post = async (route: string, body: string) =>
    (
      await fetch(new URL(`${route}token=${url.searchParams.get('token')}`, url), {
        method: 'POST',
        body,
      })
    ).json();
  try {
    const crash = older.crash('noPrice');
    expect((await post('/symbolicate?', crash)).traces[0].known.isRegression).toBe(false);
    writeFileSync(file, 'nonsense');
    expect(await post('/symbolicate?', crash)).toMatchObject({
      traces: [{ bugId: FIXED.id }],
      warnings: [{ code: 'bad-known-bugs' }],
    });
    const chosen = await post('/api/memory?method=chooseKnownBugs&', '{"file":"none"}');
    expect(chosen.error.code).toBe('not-allowed');
  } finally {
    await stop();
  }
});
