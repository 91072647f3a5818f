import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { codes, engineOn, engineWith } from '../../../support/engine';
import { folderWith } from '../../../support/folders';
import {
  buildTwoFileProgram,
  crashOf,
  describeFrames,
  EXPECTED_FRAMES,
} from '../../../support/two-file-program';

const tides = buildTwoFileProgram();
const [bare] = tides.code.split('\n');

describe('a bundle inlined in a page', () => {
  const OPENING =
    '<!DOCTYPE html>\r\n<script>window.ready = () => go();</script>\r\n<p>Sea</p><script>';
  const page = (script: string) => `${OPENING}${script}</script><script>ready()</script>`;
  const crash = (script: string, url = 'https://sea.test/index.html') =>
    crashOf(script, url, { lineOffset: 2, columnOffset: '<p>Sea</p><script>'.length });
  const inlineMap = `data:application/json;base64,${btoa(JSON.stringify(tides.map))}`;

  test.each([
    ['with its comment', tides.code, tides.files('assets')],
    ['without it, after other code', `var first = 1;${bare}`, tides.files('assets')],
    ['indented, with only its map at hand', `\n    ${tides.code}`, { 'main.js.map': tides.map }],
    ['with its map inside', `${bare}\n//# sourceMappingURL=${inlineMap}`, {}],
  ])('is found %s', async (_, script, files) => {
    const { frames } = await engineWith({ 'index.html': page(script), ...files });
    const found = frames(crash(script));
    expect(describeFrames(found)).toEqual(EXPECTED_FRAMES);
    expect(found[0]).toMatchObject({ match: 'exact', reasons: [] });
  });

  test.each([
    ['https://sea.test/', 'index.html', []],
    ['https://sea.test/tides?day=3', 'tides.html', []],
    ['https://sea.test/tides/', 'tides/index.html', []],
    ['(index)', 'index.html', []],
    ['?day=3', 'index.html', []],
    ['tides/', 'tides/index.html', []],
    ['https://sea.test/harbour/12', 'index.html', ['similar-name']],
  ])('at %s is in %s', async (url, name, doubts) => {
    const files = { 'other/index.html': '<p>', [name]: page(bare), ...tides.files('assets') };
    const found = (await engineWith(files)).frames(crash(bare, url));
    expect(describeFrames(found)).toEqual(EXPECTED_FRAMES);
    expect(codes(found[0])).toEqual(doubts);
  });

  test('its tags may be in capitals', async () => {
    const html = page(bare).replaceAll('script>', 'SCRIPT>');
    const { frames } = await engineWith({ 'index.html': html, ...tides.files('assets') });
    expect(describeFrames(frames(crash(bare)))).toEqual(EXPECTED_FRAMES);
  });

  test('each script has its own map, and one with none says so', async () => {
    const moved = buildTwoFileProgram({ above: '\n' }).map;
    const scripts = ['a', 'b'].map(
      (name) => `<script>${bare}\n//# sourceMappingURL=${name}/m.map</script>`,
    );
    const { frames, frameAt } = await engineWith({
      'index.html': `${scripts.join('\n')}\n<script>ready()</script>`,
      'a/m.map': tides.map,
      'b/m.map': moved,
    });
    const lineAt = (lineOffset: number) =>
      frames(crashOf(bare, 'https://sea.test/', { lineOffset, columnOffset: 8 }))[0].original.line;
    expect([lineAt(0), lineAt(2)]).toEqual([2, 3]);
    expect(frameAt('https://sea.test/:5:9')).toMatchObject({
      match: 'unresolved',
      reasons: [{ text: expect.stringContaining('That script names no map') }],
    });
  });
});

describe('a file in node_modules', () => {
  const STORE = 'node_modules/.pnpm/tides@1.0.0/node_modules/tides';
  const installed = (folder: string, release = tides) => ({
    'package.json': {},
    [`${folder}/package.json`]: { name: 'tides', version: '1.0.0' },
    ...release.files(`${folder}/dist`),
  });

  test.each([
    ['/srv/app/node_modules/tides', 'node_modules/tides'],
    ['C:\\app\\node_modules\\tides', 'node_modules/tides'],
    [`/srv/app/${STORE}`, STORE],
    [`/srv/app/${STORE}`, 'node_modules/tides'],
    ['/srv/app/node_modules/sea/node_modules/tides', 'node_modules/tides'],
    ['https://unpkg.test/tides@1.0.0', 'node_modules/tides'],
  ])('at %s is read from %s, and is not indexed', async (printed, folder) => {
    const { workspace, frames } = await engineWith(installed(folder));
    const found = frames(crashOf(tides.code, `${printed}/dist/main.js`));
    expect(describeFrames(found)).toEqual(EXPECTED_FRAMES);
    expect(found[0]).toMatchObject({ match: 'exact', library: true });
    expect(workspace.catalog.builds).toEqual([]);
  });

  test("a frame that Node has mapped is in its package's source, and not in the app's of that name", async () => {
    const app = buildTwoFileProgram({ above: '\n' }).files('dist');
    const { frameAt } = await engineWith({ ...installed('node_modules/tides'), ...app });
    expect(frameAt('/srv/node_modules/tides/src/levels.js:2:30')).toMatchObject({
      original: { function: 'levelAt', line: 2 },
      match: 'exact',
      library: true,
    });
    expect(frameAt('/srv/node_modules/other/src/levels.js:3:30').match).toBe('unresolved');
  });

  test('a nested copy is distinguished from the top-level one', async () => {
    const nested = 'node_modules/sea/node_modules/tides';
    const top = installed('node_modules/tides', buildTwoFileProgram({ above: '\n' }));
    const { frames } = await engineWith({ ...top, ...installed(nested) });
    expect(describeFrames(frames(crashOf(tides.code, `/srv/${nested}/dist/main.js`)))).toEqual(
      EXPECTED_FRAMES,
    );
  });

  test('it is found through a link, in the project around the opened folder, and its version is checked', async () => {
    const project = folderWith({ ...installed(STORE), 'build/server.js': '' });
    symlinkSync(`${project}/${STORE}`, `${project}/node_modules/tides`, 'junction');
    const { frames } = await engineOn([`${project}/build`]);
    const other = `/srv/${STORE.replace('1.0.0', '2.0.0')}/dist/main.js`;
    const found = frames(crashOf(tides.code, other));
    expect(describeFrames(found)).toEqual(EXPECTED_FRAMES);
    expect(codes(found[0])).toEqual(['version-mismatch']);
  });
});
