import {
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { IndexCache } from '../../../main/cache/index-cache';
import { RangedDiskFile } from '../../../main/cache/ranged-disk-file';
import { engineOn } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { largeBuild, settleFiles } from '../../support/large-build';

const { code, map, crash } = largeBuild();
const MAP_TEXT = JSON.stringify(map);
/** The same size, but every line is one later, and every offset after `sources` has moved. */
const OTHER_MAP_TEXT = JSON.stringify({
  ...map,
  sources: ['b.js'],
  sourcesContent: [`\n${map.sourcesContent[0]} `],
  mappings: map.mappings.replace(/^(.)AA/, '$1AC'),
});

let indexes: string;
beforeEach(() => {
  const home = folderWith();
  vi.stubEnv('MAPSCOPE_HOME', home);
  indexes = `${home}/cache/indexes`;
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const shop = (files = {}) => folderWith({ 'app.js': code, 'app.js.map': MAP_TEXT, ...files });
const entries = () => readdirSync(indexes).map((name) => `${indexes}/${name}`);

/** A new engine shares nothing with the last but the disk, as a new process would. */
async function answerIn(folder: string, at = 15_000) {
  return (await engineOn([folder])).frames(crash(at))[0];
}

function rightAnswer(at = 15_000, line = at + 1) {
  return { match: 'exact', original: { line, function: `total${at}` } };
}

test('a second process indexes nothing, and answers as if the files were read whole', async () => {
  const folder = shop();
  vi.spyOn(Date, 'now').mockReturnValue(statSync(`${folder}/app.js`).ctimeMs);
  const whole = await answerIn(folder);
  expect(whole).toMatchObject(rightAnswer());
  expect(existsSync(indexes), 'a file that was just written is not indexed').toBe(false);
  vi.restoreAllMocks();

  settleFiles();
  expect(await answerIn(folder)).toEqual(whole);
  const kinds = readdirSync(indexes).map((name) => /\.([a-z]+)/.exec(name)[1]);
  expect(kinds.sort()).toEqual(['json', 'lines', 'mappings', 'names']);
  for (const entry of entries())
    expect(readFileSync(entry, 'latin1')).not.toMatch(/secret|total|cart/);

  const passes = vi.spyOn(RangedDiskFile.prototype, 'borrow');
  expect(await answerIn(folder)).toEqual(whole);
  expect(passes).not.toHaveBeenCalled();
});

test('a file rewritten with the same size and modification time is indexed again', async () => {
  settleFiles();
  const path = `${shop()}/app.js.map`;
  utimesSync(path, 1000, 1000);
  expect(await answerIn(path)).toMatchObject(rightAnswer());
  const { size, mtimeMs, ino } = statSync(path);
  writeFileSync(path, OTHER_MAP_TEXT);
  utimesSync(path, 1000, 1000);
  expect(statSync(path)).toMatchObject({ size, mtimeMs, ino });
  expect(await answerIn(path)).toMatchObject(rightAnswer(15_000, 15_002));
});

test('a damaged or deleted entry is replaced', async () => {
  settleFiles();
  const folder = shop();
  await answerIn(folder);
  const sound = entries().map((entry) => readFileSync(entry));
  const damages = [
    (bytes) => bytes.subarray(0, -8),
    (bytes) => bytes.subarray(0, 0),
    (bytes) => bytes.map((byte, at) => (at === bytes.length - 12 ? byte ^ 1 : byte)),
  ];
  for (const damage of damages) {
    for (const entry of entries()) writeFileSync(entry, damage(readFileSync(entry)));
    expect(await answerIn(folder)).toMatchObject(rightAnswer());
    expect(entries().every((entry, at) => readFileSync(entry).equals(sound[at]))).toBe(true);
  }
  rmSync(indexes, { recursive: true });
  expect(await answerIn(folder)).toMatchObject(rightAnswer());
  expect(entries()).toHaveLength(sound.length);
});

test('an entry is found only by its own version of Mapscope, for its own file, with every byte intact', () => {
  const key = { path: '/shop/app.js', fileVersion: '1', name: 'lines' };
  const cache = new IndexCache(indexes, 2 ** 20);
  cache.save(key, Int32Array.of(7, -1));
  expect(cache.find(key)).toEqual(Int32Array.of(7, -1));
  expect(cache.find({ ...key, fileVersion: '2' })).toBeNull();
  expect(new IndexCache(indexes, 2 ** 20, 'another version').find(key)).toBeNull();

  const [entry] = entries();
  const sound = readFileSync(entry);
  for (const at of sound.keys()) {
    writeFileSync(
      entry,
      sound.map((byte, index) => (index === at ? byte ^ 4 : byte)),
    );
    expect(cache.find(key)).toBeNull();
    writeFileSync(entry, sound.subarray(0, at));
    expect(cache.find(key)).toBeNull();
  }
});

test('the answer is the same if the cache is off, or cannot be written', async () => {
  settleFiles();
  const folder = shop();
  vi.stubEnv('MAPSCOPE_INDEX_CACHE', 'off');
  expect(await answerIn(folder)).toMatchObject(rightAnswer());
  expect(existsSync(indexes)).toBe(false);

  vi.stubEnv('MAPSCOPE_INDEX_CACHE', undefined);
  // Permissions do not stop root, but a file in place of the folder does.
  vi.stubEnv('MAPSCOPE_HOME', folderWith({ cache: 'not a folder' }));
  expect(await answerIn(folder)).toMatchObject(rightAnswer());
});

test('short and long ranges are right, in order or not, up to the end of the file', async () => {
  settleFiles();
  const folder = shop();
  const file = (await engineOn([folder])).workspace.files.openRanged(`${folder}/app.js`);
  const bytes = Buffer.from(code);
  for (const length of [1500, 9000, 300_000]) {
    const starts = Array.from({ length: bytes.length / length + 2 }, (_, at) => at * length);
    const wrong = [...starts, ...starts.toReversed()].filter((start) => {
      const right = bytes.subarray(start, start + length);
      const end = start + length;
      return !right.equals(file.subarray(start, end)) || !right.equals(file.borrow(start, end));
    });
    expect(wrong).toEqual([]);
  }
});

test('small and compressed files are not indexed', async () => {
  settleFiles();
  const packed = shop({
    'app.js': gzipSync(code, { level: 0 }),
    'app.js.map': gzipSync(MAP_TEXT, { level: 0 }),
  });
  expect(await answerIn(packed)).toMatchObject(rightAnswer());
  const sample = await engineOn(['assets/sample/dist']);
  expect(sample.frames(readFileSync('assets/sample/crash.txt', 'utf8'))[0].match).toBe('exact');
  expect(existsSync(indexes)).toBe(false);
});

test.each([
  ['app.js.map', OTHER_MAP_TEXT, 19_002],
  ['app.js', code, 19_001],
])(
  'if %s changes while it is open, that call fails and the next reads it afresh',
  async (name, text, line) => {
    settleFiles();
    const folder = shop();
    const { frames } = await engineOn([folder]);
    expect(frames(crash(100))[0]).toMatchObject(rightAnswer(100));
    writeFileSync(`${folder}/${name}`, text);
    const [during] = frames(crash(19_000));
    expect(during.original).toBeNull();
    expect(JSON.stringify(during)).toContain('file-changed');
    await Promise.resolve();
    expect(frames(crash(19_000))[0]).toMatchObject(rightAnswer(19_000, line));
  },
);
