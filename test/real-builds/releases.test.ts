import { cpSync, readdirSync, rmSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { engineOn } from '../support/engine';
import { folderWith } from '../support/folders';
import { crash, createProject, editFile, PIPELINES } from './pipelines';

/** Each later release adds code in the middle of the program, under the same file names. */
const EDITS = {
  r2: [
    'src/timetable.ts',
    'this.stops = plan',
    'globalThis.planned = Date.now();\n    this.stops = plan',
  ],
  r3: [
    'src/scenarios.js',
    'const fares = {',
    "globalThis.fareTable = { version: 'winter', zones: [1, 2, 3] };\n\nconst fares = {",
  ],
};
const place = (frame) =>
  frame.original && `${frame.original.path.split('/').at(-1)}:${frame.original.line}`;
const isTrusted = ({ match }) => match === 'exact' || match === 'within';
const share = (outcomes: boolean[]) => outcomes.filter(Boolean).length / outcomes.length;

// These tests edit and move map files, so they skip pipelines with chained or inline maps.
const PLAIN = Object.keys(PIPELINES).filter((name) => !/chained|inline/.test(name));

describe.each(PLAIN)('releases built by %s', (pipeline) => {
  const releases = folderWith();
  let stacks: string[];
  let truth: object[];

  const framesWith = async (...paths: string[]) => {
    const { frames } = await engineOn(paths);
    return stacks.flatMap(frames).filter((_, index) => !truth || truth[index]);
  };

  beforeAll(async () => {
    for (const [release, edit] of Object.entries({ r1: null, ...EDITS })) {
      const root = createProject();
      if (edit) editFile(`${root}/${edit[0]}`, (text) => text.replace(edit[1], edit[2]));
      await PIPELINES[pipeline](root);
      cpSync(`${root}/dist`, `${releases}/${release}/dist`, { recursive: true });
      if (!edit) stacks = Object.values(crash(`${root}/dist/app.js`));
    }
    truth = (await framesWith(`${releases}/r1`)).map((frame) => (isTrusted(frame) ? frame : null));
  });
  const known = () => truth.filter(Boolean);

  test('the right one is picked from three', async () => {
    const frames = await framesWith(releases);
    expect(known().length).toBeGreaterThan(50);
    expect(
      frames.filter((frame, index) => isTrusted(frame) && place(frame) !== place(known()[index])),
    ).toEqual([]);
    expect(
      share(frames.map((frame, index) => place(frame) === place(known()[index]))),
    ).toBeGreaterThan(0.99);
  });

  test.each(Object.keys(EDITS))('with only %s open, a wrong answer is flagged', async (release) => {
    const frames = await framesWith(`${releases}/${release}`);
    expect(frames.some((frame, index) => place(frame) !== place(known()[index]))).toBe(true);
    expect(
      share(
        frames.map((frame, index) => !isTrusted(frame) || place(frame) === place(known()[index])),
      ),
    ).toBeGreaterThan(0.99);
  });

  test('its maps alone give the same answers', async () => {
    const maps = folderWith();
    cpSync(`${releases}/r1`, maps, { recursive: true });
    for (const name of readdirSync(maps, { recursive: true }))
      if (name.endsWith('.js')) rmSync(`${maps}/${name}`);
    const frames = await framesWith(maps);
    expect(frames.map(({ original }) => original)).toEqual(known().map(({ original }) => original));
    expect(share(frames.map(isTrusted))).toBeGreaterThan(0.95);
  });

  test('with no sources, most names are still found', async () => {
    const bare = folderWith();
    cpSync(`${releases}/r1`, bare, { recursive: true });
    for (const name of readdirSync(bare, { recursive: true }).filter((each) =>
      each.endsWith('.map'),
    )) {
      editFile(`${bare}/${name}`, (text) =>
        JSON.stringify({ ...JSON.parse(text), sourcesContent: undefined }),
      );
    }
    const lastPart = ({ original }) => original?.function?.split('.').at(-1);
    const frames = await framesWith(bare);
    // Each place counts once, however many stacks pass through it.
    const isNamed = new Map(
      frames.map((frame, index) => [place(frame), lastPart(frame) === lastPart(known()[index])]),
    );
    expect(share([...isNamed.values()])).toBeGreaterThan(0.87);
  });
});
