import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { findByDebugId, viewOf } from '../../../../app/artifacts/workspace/view';
import { unwrap } from '../../../../app/base/failure';
import { LocalEngine } from '../../../../main/engine/local-engine';
import { codes, engineOn, engineWith, lookUpIn } from '../../../support/engine';
import { folderWith, writeFiles } from '../../../support/folders';
import { crashedRelease, laterRelease, sentryEvent } from '../../../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../../../support/sample';
import { zipOf } from '../../../support/zip';

const ID = '85314830-023f-4cf1-a267-535f4e37bb17';
const BARE = ID.replaceAll('-', '');
const CODE = SAMPLE_BUNDLE.replace(/\/\/#.*/, '');
const FOUND = { match: 'exact', original: { function: 'lineTotal', line: 20 } };
const states = (workspace) =>
  viewOf(workspace).opened.flatMap(({ builds }) =>
    builds.map(({ name, state }) => `${name} ${state}`),
  );

describe('a debug ID finds a build of any name', () => {
  const padding = { x_padding: 'x'.repeat(5000) };
  const manifest = {
    files: {
      'files/_/_/a': {
        type: 'minified_source',
        url: '~/a.js?v=1',
        headers: { 'Debug-Id': ID, Sourcemap: 'b' },
      },
      'files/_/_/b': { type: 'source_map', url: '~/b', headers: { 'debug-id': ID } },
    },
  };
  const sentryBundle = zipOf(
    { 'manifest.json': manifest, 'files/_/_/a': CODE, 'files/_/_/b': SAMPLE_MAP },
    'SYSB\x02\0\0\0',
  );

  test.each([
    ['debugId', { 'a.js.map': { ...SAMPLE_MAP, debugId: ID } }],
    [
      'debug_id, upper case and undashed',
      { 'a.js.map': { debug_id: BARE.toUpperCase(), ...SAMPLE_MAP } },
    ],
    [
      'a field in the middle of the map',
      { 'a.js.map': { ...padding, debugId: ID, ...SAMPLE_MAP, x_end: padding } },
    ],
    ['a comment', crashedRelease('.', { name: 'a.js', tail: `//# debugId=${ID}\n` })],
    [
      "Sentry's snippet",
      {
        'a.js': `${CODE};globalThis._sentryDebugIds[new Error().stack]="${ID}"`,
        'a.js.map': SAMPLE_MAP,
      },
    ],
    [
      "Sentry's identifier",
      { 'a.js': `${CODE};_sentryDebugIdIdentifier="sentry-dbid-${ID}"`, 'a.js.map': SAMPLE_MAP },
    ],
    [
      "Turbopack's snippet",
      { 'a.js': `${CODE};(e._debugIds||={})[n]="${ID}"`, 'a.js.map': SAMPLE_MAP },
    ],
    [
      'a symbol store',
      {
        [`85/${BARE.slice(2)}/source.js`]: CODE,
        [`85/${BARE.slice(2)}/sourcemap.json`]: SAMPLE_MAP,
      },
    ],
    [
      'a zip',
      { 'release.zip': zipOf(crashedRelease('js', { name: 'a.js', map: { debugId: ID } })) },
    ],
    ['the manifest of an artifact bundle', { 'bundle.zip': sentryBundle }],
  ])('from %s', async (_, files) => {
    const { report, workspace } = await engineWith({ ...laterRelease('assets'), ...files });
    const [trace] = report(sentryEvent(ID)).traces;
    expect(trace.frames[0]).toMatchObject(FOUND);
    expect(trace.builds[0].chosen.basis).toBe('debug-id');
    expect(findByDebugId(workspace, `debug id: ${BARE}`)).toEqual([trace.builds[0].chosen.id]);
  });

  test('an artifact bundle opens directly, and answers by its URLs too', async () => {
    const { frames } = await engineOn([`${folderWith({ upload: sentryBundle })}/upload`]);
    expect(frames(SAMPLE_CRASH.replaceAll('assets/shop.min.js', 'a.js?v=1'))[0]).toMatchObject(
      FOUND,
    );
  });

  test("a section's debug ID is not taken for that of the whole map", async () => {
    const sections = [{ offset: { line: 0, column: 0 }, map: { ...SAMPLE_MAP, debugId: ID } }];
    expect(
      findByDebugId((await engineWith({ 'a.js.map': { version: 3, sections } })).workspace, ID),
    ).toEqual([]);
  });
});

test('bundles and maps that are kept apart are joined, release by release', async () => {
  const apart = (release: string) => ({
    [`${release}/public/shop.min.js`]: CODE,
    [`${release}/maps/shop.min.js.map`]: SAMPLE_MAP,
  });
  const { workspace } = await engineWith({ ...apart('r1'), ...apart('r2') });
  expect(
    workspace.catalog.builds.map(({ id, map }) =>
      [id, map.path].map((path) => path.split('/').at(-3)),
    ),
  ).toEqual([
    ['r1', 'r1'],
    ['r2', 'r2'],
  ]);
});

test('a bundle is not joined with the map of another release', async () => {
  const { workspace } = await engineWith({
    '2.4/shop.min.js': CODE,
    '2.5/shop.min.js.map': SAMPLE_MAP,
  });
  expect(states(workspace)).toEqual(['2.4/shop.min.js no-map', '2.5/shop.min.js.map map-only']);
});

test("a bundle and a map with different debug IDs are trusted only for the map's own", async () => {
  const other = ID.replace('8', '9');
  const files = crashedRelease('.', { map: { debugId: ID }, tail: `//# debugId=${other}` });
  const { frames } = await engineWith(files);
  const firstCodes = [SAMPLE_CRASH, sentryEvent(other), sentryEvent(ID)].map((report) =>
    codes(frames(report)[0]),
  );
  expect(firstCodes).toEqual([['debug-id-mismatch'], ['debug-id-mismatch'], []]);
  expect(lookUpIn(files)('1:112').match).toBe('approximate');
});

test('link loops, broken files and installed packages do not get in the way', async () => {
  const root = folderWith({
    ...crashedRelease('dist'),
    'dist/bad.js.map': '<html>',
    'dist/cut.zip': zipOf({ 'a.js': 'x' }).subarray(0, 40),
    'package.json': {},
    'node_modules/library/index.js': '',
  });
  symlinkSync(root, `${root}/dist/loop`, 'junction');
  symlinkSync(`${root}/gone`, `${root}/dangling.js`);
  const { workspace, frames } = await engineOn([root]);
  expect(states(workspace)).toEqual(['dist/shop.min.js ready', 'dist/bad.js.map broken']);
  expect(viewOf(workspace).opened[0].skipped.map(({ code }) => code)).toEqual(['invalid-archive']);
  expect(frames(SAMPLE_CRASH)[0]).toMatchObject(FOUND);
});

test('indexing reads only the ends of files, and nothing a second time', async () => {
  const root = folderWith({ ...crashedRelease('r1'), ...crashedRelease('r2') });
  const engine = new LocalEngine();
  const [read, readEnds] = [
    vi.spyOn(engine.workspace.files, 'read'),
    vi.spyOn(engine.workspace.files, 'readEnds'),
  ];
  await engine.open(root, 'artifacts');
  await engine.open(root, 'artifacts');
  expect([read.mock.calls.length, readEnds.mock.calls.length]).toEqual([0, 4]);
});

test('indexing reports its progress, and can be cancelled', async () => {
  const root = folderWith(
    Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`r${at}/a.js.map`, SAMPLE_MAP])),
  );
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
  const engine = new LocalEngine();
  const events = [];
  engine.workspace.subscribe((event) => {
    events.push(event);
    if (event.total === 20 && event.done === 5) engine.workspace.close(root);
  });
  const opened = await engine.open(root, 'artifacts');
  clock.mockRestore();
  expect(opened.error.code).toBe('cancelled');
  expect(events.slice(-3).map(({ type }) => type)).toEqual(['indexing', 'closed', 'indexed']);
  expect(states(engine.workspace)).toEqual([]);
});

test('a watched folder follows new files, new folders, and being deleted and built again', async () => {
  const root = `${folderWith({ 'dist/shop.min.js': SAMPLE_BUNDLE })}/dist`;
  const engine = new LocalEngine({ watches: true });
  unwrap(await engine.open(root, 'artifacts'));
  const expectStates = (...wanted: string[]) =>
    expect.poll(() => states(engine.workspace), { timeout: 20_000 }).toEqual(wanted);

  mkdirSync(`${root}/maps`);
  writeFiles(root, { 'maps/shop.min.js.map': SAMPLE_MAP });
  await expectStates('shop.min.js ready');
  rmSync(root, { recursive: true });
  await expectStates();
  writeFiles(root, crashedRelease('js'));
  await expectStates('js/shop.min.js ready');
  engine.workspace.close(root);
});
