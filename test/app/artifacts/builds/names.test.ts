import { expect, test } from 'vitest';
import { forcedBuildFor } from '../../../../app/symbolicate/choice/forced-builds';
import { codes, engineWith } from '../../../support/engine';
import {
  buildTwoFileProgram,
  crashOf,
  describeFrames,
  EXPECTED_FRAMES,
} from '../../../support/two-file-program';

const tides = buildTwoFileProgram({ name: 'tides.js' });

async function framesAt(url: string, files = tides.files('dist')) {
  return (await engineWith(files)).frames(crashOf(tides.code, url));
}

test.each([
  'https://sea.test/tides.js.br',
  'https://sea.test/tides.js.gz?v=3',
  'https://sea.test/tides.gz.js',
  'https://sea.test/tides.js;jsessionid=0A1B',
  'https://sea.test/tides.js%3Fv=2',
  'https://sea.test/%2574ides.js',
  'http://10.0.2.2:8081/tides.js//&platform=android&dev=true',
  'file:///home/a/Sea_files/tides.js.download',
])('%s is the same file', async (url) => {
  const frames = await framesAt(url);
  expect(describeFrames(frames)).toEqual(EXPECTED_FRAMES);
  expect(frames[0]).toMatchObject({ match: 'exact', reasons: [] });
});

test.each([
  'tides-3.0.0.min.js',
  'tides.3.0.0-beta.2.js',
  'tides@3',
  'tides@3.1.0.js',
  'tides.v12.js',
  'tides.1699999999.js',
  'tides%20(1).js',
  'tides.k3v9x0q2mz.js',
  'tides.js.pagespeed.jm.Ab3dE9xQz1.js',
])('%s may be another release of it', async (name) => {
  const frames = await framesAt(`https://sea.test/${name}`);
  expect(describeFrames(frames)).toEqual(EXPECTED_FRAMES);
  expect(codes(frames[0])).toEqual(['similar-name']);
});

test('a version in the name raises no doubt if the package has that version', async () => {
  const files = { ...tides.files('dist'), 'package.json': '{"name":"tides","version":"3.0.0"}' };
  const [top] = await framesAt('https://sea.test/tides-3.0.0.js', files);
  expect(top).toMatchObject({ match: 'exact', reasons: [] });
});

test("Firefox's name for a module compiled from bytes means the open module", async () => {
  const map = { version: 3, sources: ['mix.c'], names: [], mappings: 'gEAEA' };
  const { frames } = await engineWith({ 'mix.wasm.map': map, ...tides.files('dist') });
  const [frame] = frames(
    'RuntimeError: unreachable\nmix@https://sea.test/tides.js line 7 > WebAssembly.Module:wasm-function[1]:0x40',
  );
  expect(frame.original).toMatchObject({ path: 'mix.c', line: 3 });
});

test.each(['tides.js', 'renamed.js'])(
  'a forced build that is served as %s takes no other file of the page',
  async (name) => {
    const { workspace, report } = await engineWith(tides.files('dist'));
    const decide = (file, files) => ({
      build: forcedBuildFor(workspace, workspace.catalog.builds, file, files)?.id,
    });
    const text = `${crashOf(tides.code, `https://sea.test/${name}`)}\n    at open (https://sea.test/page.js:25:32)`;
    const [{ frames, builds }] = report(text, { decide }).traces;
    expect(describeFrames(frames)).toEqual(EXPECTED_FRAMES);
    expect(builds).toMatchObject([{ chosen: { basis: 'override' }, doubts: [] }, { chosen: null }]);
  },
);

test.each([
  ['https://sea.test/cart', /inside a page\. Open the HTML/],
  ['/srv/node_modules/lib/lib.js', /with its packages installed/],
])('an unknown file at %s is told what to open', async (url, advice) => {
  const { frameAt } = await engineWith(tides.files('dist'));
  expect(frameAt(`${url}:90:900`).reasons[0].text).toMatch(advice);
});
