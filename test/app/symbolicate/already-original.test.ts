import { expect, test, vi } from 'vitest';
import { codes, engineWith } from '../../support/engine';
import {
  buildTwoFileProgram,
  crashOf,
  describeFrames,
  EXPECTED_FRAMES,
} from '../../support/two-file-program';

// The bundle is called main.js, as one of its sources is.
const tides = buildTwoFileProgram();

function mappedTrace(folder: string) {
  return `TypeError: no height\n    at t (${folder}levels.js:2:30)\n    at n (${folder}main.js:4:17)`;
}

test.each(['', 'src/', '/srv/sea/src/', 'webpack://sea/./src/', 'https://sea.test/src/'])(
  'frames in "%s" that name sources are taken as they stand',
  async (folder) => {
    const { report } = await engineWith(tides.files('dist'));
    const [{ frames, builds }] = report(mappedTrace(folder)).traces;
    expect(describeFrames(frames)).toEqual(EXPECTED_FRAMES);
    expect(frames.map(codes)).toEqual([['already-original'], ['already-original']]);
    expect(frames[0]).toMatchObject({ match: 'exact', original: { column: 30 } });
    expect(builds).toEqual([]);
  },
);

test('a frame in the bundle is not taken for the source of the same name', async () => {
  const { frames, frameAt } = await engineWith(tides.files('dist'));
  const found = frames(crashOf(tides.code, 'main.js'));
  expect(describeFrames(found)).toEqual(EXPECTED_FRAMES);
  expect(found.flatMap(codes)).not.toContain('already-original');
  expect(codes(frameAt('https://sea.test/dist/main.js:4:17'))).not.toContain('already-original');
});

test.each([
  'https://other.test/lib/levels.js:2:30',
  'https://other.test/levels.js:2:30',
  'webpack-internal:///./src/levels.js:2:30',
  'levels.js:2:5',
])('%s is another file, or compiled code', async (place) => {
  const { frameAt } = await engineWith(tides.files('dist'));
  expect(codes(frameAt(place))).not.toContain('already-original');
});

test('a position that the map does not lead to is a doubt, and one outside the source has no answer', async () => {
  const { frameAt } = await engineWith(tides.files('dist'));
  const stray = frameAt('src/levels.js:2:5');
  expect([stray.match, ...codes(stray)]).toEqual([
    'approximate',
    'already-original',
    'source-position',
  ]);
  const outside = frameAt('src/levels.js:40:1');
  expect([outside.match, ...codes(outside)]).toEqual(['unresolved', 'past-source-end']);
});

test('among releases the positions decide, and those that still disagree are named', async () => {
  const moved = buildTwoFileProgram({ above: '\n' });
  const { frames } = await engineWith({ ...moved.files('a'), ...tides.files('b') });
  expect(describeFrames(frames(mappedTrace('src/')))).toEqual(EXPECTED_FRAMES);

  const sourcesContent = tides.map.sourcesContent.map((text) => text.replace('height', 'metres'));
  const edited = { 'a/main.js.map': { ...tides.map, sourcesContent } };
  const { frameAt } = await engineWith({ ...edited, ...tides.files('b') });
  expect(codes(frameAt('src/levels.js:2:30'))).toEqual(['already-original', 'source-tie']);
});

test('two sources of one name are not told apart by that name', async () => {
  const sources = ['north/levels.js', 'south/levels.js'];
  const map = { version: 3, sources, names: [], mappings: 'AACA,CCAA' };
  const { frameAt } = await engineWith({ 'app.js.map': map });
  expect(codes(frameAt('levels.js:2:1'))).toContain('source-tie');
  expect(frameAt('south/levels.js:2:1')).toMatchObject({
    match: 'exact',
    original: { path: 'south/levels.js' },
  });
});

test('only the map that lists the source is read whole', async () => {
  const other = { version: 3, sources: ['other.ts'], names: [], mappings: 'AAAA' };
  const { workspace, frameAt } = await engineWith({
    'other.js.map': other,
    ...tides.files('dist'),
  });
  const read = vi.spyOn(workspace.files, 'read');
  expect(frameAt('src/levels.js:2:30').match).toBe('exact');
  expect(read.mock.calls.flat().filter((path) => path.endsWith('.map'))).toEqual([
    expect.stringMatching(/main\.js\.map$/),
  ]);
});

test("a package's script that ran from node_modules is not taken for a bundle's copy of it", async () => {
  const map = { version: 3, sources: ['../node_modules/dash/run.js'], names: [], mappings: 'AACA' };
  const { frameAt } = await engineWith({ 'app.js.map': map });
  const ran = frameAt('/srv/node_modules/dash/run.js:9:5');
  expect(codes(ran)).not.toContain('already-original');
  expect(ran.library).toBe(true);
  expect(codes(frameAt('/srv/node_modules/dash/run.js:2:1'))).toContain('already-original');
});
