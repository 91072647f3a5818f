import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { attempt } from '../../../../app/base/failure';
import { engineOn } from '../../../support/engine';
import { folderWith } from '../../../support/folders';
import {
  buildTwoFileProgram,
  crashOf,
  describeFrames,
  EXPECTED_FRAMES,
} from '../../../support/two-file-program';

const tides = buildTwoFileProgram();

test.each(['', './', '/home/ci/work/'])(
  'sources that are named from "%s" are found in the project',
  async (start) => {
    const sources = Object.keys(tides.sources).map((name) => start + name);
    const project = folderWith({
      'package.json': {},
      ...tides.sources,
      'out/js/main.js': tides.code,
      'out/js/main.js.map': { ...tides.map, sources, sourcesContent: undefined },
    });
    const [top] = (await engineOn([`${project}/out`])).frames(crashOf(tides.code, '/js/main.js'));
    expect(top.original).toMatchObject({ function: 'levelAt', functionFrom: 'source', line: 2 });
  },
);

test.each(['../.svelte-kit/output', '.nuxt/dist', '../node_modules/.cache/nuxt/.nuxt/dist'])(
  'a chain is followed through %s',
  async (to) => {
    const second = transformSync(tides.code, {
      sourcefile: `${to}/main.js`,
      sourcemap: 'external',
      sourcesContent: false,
    });
    const project = folderWith({
      'package.json': {},
      ...tides.files(to.replace('../', '')),
      'build/server.js': second.code,
      'build/server.js.map': second.map,
    });
    const { frames } = await engineOn([`${project}/build`]);
    expect(describeFrames(frames(crashOf(second.code, '/srv/build/server.js')))).toEqual(
      EXPECTED_FRAMES,
    );
  },
);

test('nothing else that is hidden can be read, nor package.json', async () => {
  const closed = [
    '.env',
    '.next/.env',
    '.next/.env.js',
    '.next/keys.json',
    '.next/.git/hook.js',
    '.git/hook.js',
    '.secrets/keys.js',
    'node_modules/.cache/other/keys.js',
    'node_modules/.cache/nuxt/.env.js',
    'package.json',
  ];
  const names = ['build/a.js', '.next/server/a.js', ...closed];
  const project = folderWith(Object.fromEntries(names.map((name) => [name, '{}'])));
  const { files } = (await engineOn([`${project}/build`])).workspace;
  const readable = names.filter((name) => attempt(() => files.read(`${project}/${name}`)).ok);
  expect(readable).toEqual(['build/a.js', '.next/server/a.js']);
});
