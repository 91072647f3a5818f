import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, rmSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isolatedEnv } from '../../support/command';
import { engineOn } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../../support/sample';

const MAP = mapOf([[[0, 0, 0, 0]]], { sourcesContent: ['run();'] });

test.each([
  ['deleted', (path: string) => rmSync(path), /no file at .*a\.js\.map/],
  ['emptied', (path: string) => truncateSync(path, 0), /a\.js\.map .*empty/],
  ['cut short', (path: string) => truncateSync(path, 30), /a\.js\.map .*cut off/],
])(
  'a map that is %s after it was opened is reported, and the other maps still work',
  async (_, damage, why) => {
    const folder = folderWith({ 'a.js.map': MAP, 'b.js.map': MAP });
    const { frames } = await engineOn([folder]);
    damage(`${folder}/a.js.map`);
    const [damaged, intact] = frames('Error\n    at a.js:1:1\n    at b.js:1:1');
    expect(damaged.original).toBeNull();
    expect(damaged.reasons[0].text).toMatch(why);
    expect(intact.original).toMatchObject({ line: 1 });
  },
);

test.skipIf(!existsSync('/dev/full')).each(['symbolicate', 'symbolicate --filter', 'triage'])(
  'output to a full disk fails in one sentence: %s',
  (command) => {
    const full = openSync('/dev/full', 'w');
    const { status, stderr } = spawnSync(
      process.execPath,
      ['dist/main/cli.cjs', ...command.split(' '), '--artifacts', SAMPLE_BUILD],
      { input: SAMPLE_CRASH, stdio: ['pipe', full, 'pipe'], env: isolatedEnv(), encoding: 'utf8' },
    );
    closeSync(full);
    expect([status, stderr]).toEqual([
      1,
      'mapscope: The output is incomplete: the disk is full.\n',
    ]);
  },
);
