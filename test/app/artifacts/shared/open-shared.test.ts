import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isReportFile } from '../../../../app/api/report-file';
import { isVisualiserLink } from '../../../../app/api/shared-names';
import { encodeSharedFile } from '../../../../app/api/storage/shared-file';
import { decodeVisualiserLink } from '../../../../app/artifacts/shared/visualiser-link';
import { DiskFiles } from '../../../../main/files/disk-files';
import { engineOn } from '../../../support/engine';
import { folderWith, writeFiles } from '../../../support/folders';
import { mapOf, minify } from '../../../support/maps';
import { callsIn, linkOf } from '../../../support/sharing';

// The files in version-1/ were saved by the first release that shared builds. Never write them again.
const VERSION_1 = `${import.meta.dirname}/version-1`;
const START = { line: 0, column: 0 };

function openText(text: string, name = 'class.mapscope') {
  return engineOn([`${folderWith({ [name]: text })}/${name}`]);
}

describe('a shared file', () => {
  const saved = () => readFileSync(`${VERSION_1}/chain.mapscope`, 'utf8');

  test('of version 1 opens at its mapping, through its chain', async () => {
    const call = callsIn((await engineOn([`${VERSION_1}/chain.mapscope`])).workspace);
    const [{ name, builds, shared }] = (await call('workspace')).opened;
    expect([name, builds[0].name, builds[0].state]).toEqual([
      'chain.mapscope',
      'price.min.js',
      'ready',
    ]);
    const { original, stages } = await call('linkFromGenerated', {
      position: shared.selection.generated,
    });
    expect(original.position).toEqual(shared.selection.original.position);
    expect([original.source.key, stages.length]).toEqual(['0/0', 2]);
  });

  test('of version 1 holds a playground', async () => {
    const call = callsIn((await engineOn([`${VERSION_1}/playground.mapscope`])).workspace);
    expect((await call('workspace')).opened[0].shared.playground).toEqual({
      mode: 'source',
      source: 'export const área = (side: number) => side ** 2;',
      target: 'ES5',
      minifies: true,
    });
  });

  test('is recognised under another extension', async () => {
    expect(await isReportFile('class.txt', async () => saved())).toBe(false);
    const { workspace } = await openText(saved(), 'class.json');
    expect(workspace.catalog.builds[0].id).toMatch(/class\.json!\/price\.min\.js$/);
  });

  test.each([
    ['is empty', () => ''],
    ['is cut off or damaged: it is not valid JSON', (text) => text.slice(0, 300)],
    ['is not a build or playground that Mapscope saved', () => '{"title":"A lesson"}'],
    ['is not a build or playground that Mapscope saved', () => '<html>Sign in</html>'],
    ['is damaged: it has no version number', (text) => text.replace('"version": 1,', '')],
    ['was saved by a newer Mapscope, in format version 2', (text) => text.replace(': 1,', ': 2,')],
    ['is damaged: its "build.map" is', (text) => text.replace('"map":', '"nap":')],
    ['is damaged: its "build.name" is', (text) => text.replace('"price.min.js"', '"../a.js"')],
  ])('says that it %s', async (cause, damage) => {
    await expect(openText(damage(saved()))).rejects.toThrow(`class.mapscope ${cause}`);
  });

  test('reads no other file, whatever its map names', async () => {
    const plain = mapOf([[[0, 0, 0, 0]]]);
    const folder = folderWith({ 'near.js': 'near', 'near.js.map': plain, 'package.json': {} });
    const sources = ['../near.js', `${folder}/near.js`, `file://${folder}/near.js`, 'near.js'];
    const sections = [
      { offset: START, map: { ...plain, sources } },
      { offset: { line: 1, column: 0 }, url: '../near.js.map' },
    ];
    const code = 'a\nb\n//# sourceMappingURL=../near.js.map';
    const build = {
      name: 'app.js',
      code,
      map: JSON.stringify({ version: 3, sections }),
      chain: [],
    };
    const text = encodeSharedFile({ build, selection: null, playground: null });
    writeFiles(folder, { 'a.mapscope': text });
    const spies = ['stat', 'read', 'readEnds', 'list'].map((name) =>
      vi.spyOn(DiskFiles.prototype, name),
    );
    onTestFinished(() => void vi.restoreAllMocks());

    const reader = await engineOn([`${folder}/a.mapscope`], { sources: [folder] });
    const call = callsIn(reader.workspace);
    await call('workspace');
    await call('validate', { onlyIfQuick: false });
    expect(await call('listSources')).toHaveLength(4);
    for (const source of ['0', '1', '2', '3'])
      await expect(call('excerpt', { source, around: START })).rejects.toThrow('was not shared');
    const second = await call('linkFromGenerated', { position: { line: 1, column: 0 } });
    expect(second.original).toBeNull();
    const touched = new Set(spies.flatMap(({ mock }) => mock.calls.map(([file]) => file)));
    expect([...touched]).toEqual([folder, `${folder}/a.mapscope`]);
  });
});

describe('a visualiser link', () => {
  const source = 'export const größe = (wert) => "→ 🌍 ??? >>> ~~~" + wert.trim();\n';
  const { code, map, placeOf } = minify(source, 'größe.js', { charset: 'utf8' });
  const link = linkOf(code, map);
  const [address, fragment] = link.split('#');

  test('opens as a build that answers frames, and closes', async () => {
    const { workspace, frameAt } = await engineOn([link]);
    const frame = frameAt(`generated.js:${placeOf('trim')}`);
    expect(frame).toMatchObject({ match: 'exact', original: { source: 'größe.js' } });
    const call = callsIn(workspace);
    const [{ name, path }] = (await call('workspace')).opened;
    expect(name).toBe('Link 1');
    expect((await call('close', { path })).opened).toEqual([]);
  });

  test('uses its own map, and not the one that its code names', async () => {
    const named = linkOf(`${code}//# sourceMappingURL=data:,{}`, { ...map, file: 'dist/a.mjs' });
    const { frameAt } = await engineOn([named]);
    expect(frameAt(`a.mjs:${placeOf('trim')}`).original.source).toBe('größe.js');
  });

  test.each([
    ['as the Oxc and React Compiler playgrounds write it', link],
    ["with no slash, as Vue's writes it", link.replace('/#', '#')],
    ['percent-encoded', `${address}#${encodeURIComponent(fragment)}`],
    ['in URL-safe Base64', `${address}#${Buffer.from(fragment, 'base64').toString('base64url')}`],
    ['wrapped by a mail program', ` <${link.replace(/.{72}/g, '$&\r\n')}>\n`],
    ['in Markdown', `[the map](${link}).`],
    ['with lengths in UTF-16 units', linkOf(code, map, (text) => text.length)],
  ])('is read %s', (_, text) => {
    expect(fragment).toMatch(/[+/]/);
    expect(decodeVisualiserLink(text)).toEqual({ code, map: JSON.stringify(map) });
  });

  const encoded = (data: string) => `${address}#${btoa(data)}`;
  test.each([
    ['holds no code or map', address],
    ['is cut off: it holds 27 of the', `${address}#${fragment.slice(0, 41)}`],
    ['bytes of its map', link.slice(0, -20)],
    ['is cut off before its map', encoded('1\0a')],
    ['was shortened for display', `${link.slice(0, 70)}…`],
    ['character 5 after its "#" is "!", which is not Base64', `${address}#AAAA!AAA`],
    ['the length of its code is missing', encoded('code')],
    ['more data follows its map', encoded('1\0a2\0{}more')],
    ['map cannot be used as a source map. It starts with "undefined"', linkOf('a', 'undefined')],
  ])('says that it %s', async (cause, text) => {
    await expect(engineOn([text])).rejects.toThrow(cause);
  });

  test('in a ticket is left to the reader of stack traces', () => {
    const trace = 'Error: no\n    at f (app.js:1:1)';
    const texts = [`${link}\n${trace}`, `${trace}\n${link}`, link.replace('evanw', 'other')];
    expect(texts.map(isVisualiserLink)).toEqual([false, false, false]);
  });
});
