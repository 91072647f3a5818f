import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { watcherCommand } from '../../../main/cli/watched-parser';
import { mayNestTooDeeply, nestsTooDeeply } from '../../../main/engine/nesting';
import { mapscope, serve } from '../../support/command';
import { codes } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { CRASHING_CODE, crashAround } from '../../support/parser-crash';

function expectOneNameLost({ traces: [{ frames }] }) {
  expect(frames.map(({ original }) => [original.function, original.column])).toEqual([
    ['a', 14],
    [null, 14],
    ['c', 14],
  ]);
  expect(codes(frames[1])).toContain('source-unparsable');
}

test('the code used here really crashes the parser', () => {
  const script = `import { parseSync } from 'oxc-parser';
    import { readFileSync } from 'node:fs';
    parseSync('a.js', readFileSync(0, 'utf8'));`;
  const run = (input: string) =>
    spawnSync(process.execPath, ['--input-type=module', '--eval', script], { input });
  expect(run('[1]').status).toBe(0);
  expect(run(CRASHING_CODE.strings).status).not.toBe(0);
});

test.each(Object.entries(CRASHING_CODE))('depth hidden by %s is suspected', (_, code) => {
  expect([nestsTooDeeply(code), mayNestTooDeeply(code)]).toEqual([false, true]);
});

test('ordinary code is not suspected, so it starts no process', () => {
  const paths = ['node_modules/acorn/dist/acorn.mjs', 'renderer/search/search-panel.tsx'];
  for (const path of paths)
    expect(mayNestTooDeeply(readFileSync(path, 'utf8').repeat(5))).toBe(false);
});

test('a command answers every frame, and says which source has no names', () => {
  const { files, trace } = crashAround(CRASHING_CODE.strings);
  const run = mapscope(['symbolicate', '-a', folderWith(files), '--json'], { input: trace });
  expect([run.status, run.stderr]).toEqual([0, '']);
  expectOneNameLost(run.json()[0]);
});

test('a suspected source that does not crash the parser keeps its names', () => {
  const code = `<a>${'{1})'.repeat(3000)}</a>`;
  expect(mayNestTooDeeply(code)).toBe(true);
  const { files, trace } = crashAround(code);
  const run = mapscope(['symbolicate', '-a', folderWith(files), '--json'], { input: trace });
  expect(run.json()[0].traces[0].frames[1].original.function).toBe('b');
});

// Each `]` is JSX text, and nothing is closed, so neither estimate sees the depth.
const UNFORESEEN = '[<a>];</a>,'.repeat(100_000);

test('a command that no estimate saves ends with a sentence', () => {
  const { files, trace } = crashAround(UNFORESEEN);
  const run = mapscope(['symbolicate', '-a', folderWith(files)], { input: trace });
  expect(run.status).not.toBe(0);
  expect(run.stderr).toMatch(/^mapscope: The command stopped while parsing sources.*\.\n$/);
});

test("Windows' watcher speaks only if a parse never ended", () => {
  const errorsAfter = (input: string) =>
    spawnSync(...watcherCommand('win32'), { input, encoding: 'utf8' }).stderr;
  expect(errorsAfter('start\nend\n')).toBe('');
  expect(errorsAfter('start\nend\nstart\n')).toContain('stopped while parsing');
});

test('the server outlives a crash that no estimate foresaw', async () => {
  expect([nestsTooDeeply(UNFORESEEN), mayNestTooDeeply(UNFORESEEN)]).toEqual([false, false]);
  const { files, trace } = crashAround(UNFORESEEN);
  const { url, stop } = await serve([folderWith(files)]);
  onTestFinished(stop);
  url.pathname = '/symbolicate';
  for (const body of [trace, trace])
    expectOneNameLost(await (await fetch(url, { method: 'POST', body })).json());
});
