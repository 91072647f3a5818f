import { expect, test } from 'vitest';
import {
  compareNumbers,
  versionIn,
  withoutVersion,
} from '../../../../app/artifacts/builds/version-text';
import { compareVersions, versionOf } from '../../../../app/artifacts/builds/versions';
import { codes, engineOn, engineWith } from '../../../support/engine';
import { folderWith } from '../../../support/folders';
import { buildTwoFileProgram, crashOf } from '../../../support/two-file-program';
import { zipOf } from '../../../support/zip';

const [earlier, later] = [
  buildTwoFileProgram(),
  buildTwoFileProgram({ above: '// Two\n// lines.\n' }),
];
const packageOf = (version: string) => ({ name: '@sea/tides', version });

function event(url: string, release?: string) {
  return JSON.stringify({ release, error: { stack: crashOf(later.code, url) } });
}

const LAYOUTS = {
  folders: { ...earlier.files('v1.0.0/dist'), ...later.files('v1.1.0/dist') },
  packages: {
    ...earlier.files('a/dist'),
    ...later.files('b/dist'),
    'a/package.json': packageOf('1.0.0'),
    'b/package.json': packageOf('1.1.0'),
  },
  archives: {
    'tides-1.0.0.zip': zipOf(earlier.files('dist')),
    'tides-1.1.0.zip': zipOf(later.files('dist')),
  },
  manifests: {
    ...earlier.files('a/dist'),
    ...later.files('b/dist'),
    'a/manifest.json': { release: 'tides@1.0.0', files: { 'dist/main.js': {} } },
    'b/manifest.json': { release: 'tides@1.1.0', files: { 'dist/main.js': {} } },
  },
};

test.each(Object.entries(LAYOUTS))(
  'a version chooses between %s that fit equally well',
  async (_, files) => {
    const { frames } = await engineWith(files);
    for (const text of [
      event('https://cdn.test/npm/@sea/tides@1.1.0/dist/main.js'),
      event('https://sea.test/static/1.1.0/main.js'),
      event('https://sea.test/main.js?v=1.1.0'),
      event('https://sea.test/main.js', 'tides@1.1.0+45'),
    ])
      expect(frames(text)[0]).toMatchObject({ original: { line: 4 }, match: 'exact' });
    expect(codes(frames(event('https://sea.test/main.js'))[0])).toEqual(['build-tie']);
  },
);

test('a release that is a commit picks the folder of that commit', async () => {
  const { frames } = await engineWith({ ...earlier.files('0b9e771'), ...later.files('f41c0de') });
  const [top] = frames(event('https://sea.test/main.js', 'f41c0de5a7b3'));
  expect(top).toMatchObject({ original: { line: 4 }, match: 'exact' });
});

test.each([
  ['https://cdn.test/@sea/tides@2.0.0/dist/main.js', undefined, 'different'],
  ['https://cdn.test/@sea/tides@2/dist/main.js', undefined, 'different'],
  ['https://cdn.test/libs/tides/1.1.0-rc.1/main.js', undefined, 'different'],
  ['https://cdn.test/@sea/tides@2.0.0/dist/main.js?v=1.1.0', undefined, 'different'],
  ['https://cdn.test/npm:tides@1.0.0/dist/main.js', undefined, 'different'],
  ['/srv/.yarn/cache/tides-npm-1.0.0-4be1c07a9d-f41c0de5a7.zip/main.js', undefined, 'different'],
  ['https://sea.test/main.js', 'tides@1.2.0', 'different'],
  ['https://cdn.test/@sea/tides@1.1.0/dist/main.js', 'shop@7.0.0', 'same'],
  ['https://cdn.test/@sea/tides@1/dist/main.js', undefined, 'unknown'],
  ['https://sea.test/main.js?ver=6.4.2', undefined, 'unknown'],
  ['https://sea.test/main.js?t=1699999999.123', undefined, 'unknown'],
  ['https://sea.test/docs/3.2.1/main.js', undefined, 'unknown'],
  ['https://cdn.test/charts@2.0.0/vendor/main.js', undefined, 'unknown'],
  ['http://10.0.2.2/api/v2/main.js', 'shop@7.0.0', 'unknown'],
])('%s in release %s is, against a package of 1.1.0, %s', async (url, release, expected) => {
  const project = folderWith({ ...later.files('dist'), 'package.json': packageOf('1.1.0') });
  const { workspace, frames } = await engineOn([`${project}/dist`]);
  const [build] = workspace.catalog.builds;
  expect(versionOf(workspace, build)).toBe('1.1.0');
  expect(compareVersions(workspace, { url, release, debugId: null }, build)).toBe(expected);
  expect(codes(frames(event(url, release))[0])).toEqual(
    expected === 'different' ? ['version-mismatch'] : [],
  );
});

test('the folder of another release raises a doubt, unless the name has the same content hash', async () => {
  const hashed = buildTwoFileProgram({ name: 'main.4be1c07a.js' });
  const { frames } = await engineWith({ ...later.files('1.0.0'), ...hashed.files('1.0.0') });
  expect(codes(frames(event('https://sea.test/1.1.0/main.js'))[0])).toEqual(['version-mismatch']);
  expect(codes(frames(event('https://sea.test/1.1.0/main.4be1c07a.js'))[0])).toEqual([]);
});

test.each([
  ['1.1.0', '1.1.0-hotfix.1', 'tides@1.1.0-hotfix.1'],
  ['1.1.0-1', '1.1.0-2', 'tides@1.1.0-2'],
  ['v1', 'v2', 'v2'],
  ['build-41', 'build-42', 'build-42'],
  ['2024-05-01', '2024-05-02', '2024-05-02'],
])('of the folders %s and %s, a URL with %s picks the second', async (first, second, inUrl) => {
  const { frames } = await engineWith({
    ...earlier.files(`${first}/dist`),
    ...later.files(`${second}/dist`),
  });
  const [top] = frames(event(`https://sea.test/${inUrl}/main.js`));
  expect(top).toMatchObject({ original: { line: 4 }, match: 'exact' });
});

test.each([
  ['tides@1.1.0-nightly.5', '1.1.0-nightly.6', 'different'],
  ['tides@1.1.0-canary-4be1c07', '1.1.0-canary-f41c0de', 'different'],
  ['tides@1.1.0-canary-4be1c07_sea@2.0.0', '1.1.0-canary-4be1c07', 'same'],
  ['tides@1.1.0-prod', '1.1.0', 'same'],
  ['tides-1.1.0-4be1c07a.js', '1.1.0', 'same'],
  ['tides-1.1.0-x64', '1.1.0', 'unknown'],
])('%s against %s is %s', (first, second, expected) => {
  expect(compareNumbers(versionIn(first).number, versionIn(second).number)).toBe(expected);
});

test('the end of a longer number is not a version, and a build number is part of the version', () => {
  expect(versionIn('release1.2.3')).toBeNull();
  expect(withoutVersion('tides-1.1.0+45.min.js')).toBe('tides.min.js');
});
