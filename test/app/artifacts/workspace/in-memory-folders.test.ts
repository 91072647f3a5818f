import { expect, test } from 'vitest';
import { stageId } from '../../../../app/api/stage-id';
import { unwrap } from '../../../../app/base/failure';
import { LIMITS } from '../../../../app/base/limits';
import { START } from '../../../../app/base/position';
import { answerCall } from '../../../../app/engine/engine';
import { filesOf } from '../../../../renderer/learn/lessons/examples';
import { engineOn } from '../../../support/engine';
import { folderWith } from '../../../support/folders';
import { SAMPLE_BUILD, SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../../../support/sample';

const SAMPLE = { 'shop.min.js': SAMPLE_BUNDLE, 'shop.min.js.map': JSON.stringify(SAMPLE_MAP) };

async function engine(paths: string[] = [], sources: string[] = []) {
  const { workspace } = await engineOn(paths, { sources });
  const call = async (method: string, request: object) =>
    unwrap(await answerCall(workspace, method, request));
  const put = (folder: string, texts: Record<string, string>) => {
    const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
    return call('putInMemory', { folder, files });
  };
  return { workspace, call, put };
}

test('a chain in memory is followed, and its later stage is a build too', async () => {
  const { call, put } = await engine();
  const builds = await put('chain', filesOf('chain'));
  const { id: build } = builds.find(({ name }) => name === 'price.min.js');
  const position = { line: 0, column: 16 };
  const link = await call('linkFromGenerated', { build, position });
  expect(link.stages.map(({ file }) => file)).toEqual(['price.min.js', 'price.js']);
  expect(link.original).toMatchObject({
    source: { displayName: 'price.ts' },
    position: { line: 5, column: 16 },
  });
  const later = stageId(build, link.stages[1].key);
  const excerpt = await call('excerpt', { build: later, source: null, around: START });
  expect(excerpt.name).toBe('price.js');
  expect(await call('validate', { build, onlyIfQuick: false })).toMatchObject([
    { code: 'intermediate-stage' },
  ]);
});

test('an index map in memory answers from the right section', async () => {
  const { call, put } = await engine();
  const [{ id: build }] = await put('joined', filesOf('joined'));
  const link = await call('linkFromGenerated', { build, position: { line: 1, column: 16 } });
  expect(link.original).toMatchObject({ name: 'withTax', source: { displayName: 'basket.ts' } });
});

test('builds in memory and opened builds never answer for each other', async () => {
  const matches = ({ traces }) => new Set(traces[0].frames.map(({ match }) => match));
  const empty = await engine();
  const [{ id }] = await empty.put('shop', SAMPLE);
  const text = SAMPLE_CRASH;
  expect(await empty.call('workspace', {})).toEqual({ opened: [], sourceFolders: [] });
  const report = await empty.call('symbolicate', { text });
  expect(matches(report)).not.toContain('exact');
  const decisions = [{ key: report.traces[0].builds[0].key, build: id }];
  expect(matches(await empty.call('symbolicate', { text, decisions }))).not.toContain('exact');
  expect(matches(await empty.call('symbolicateInMemory', { folder: 'shop', text }))).toContain(
    'exact',
  );

  const opened = await engine([SAMPLE_BUILD]);
  await opened.put('other', filesOf('price'));
  const inMemory = await opened.call('symbolicateInMemory', { folder: 'other', text });
  expect(matches(inMemory)).not.toContain('exact');
});

test('replacing a folder changes its answers, and disturbs no opened build', async () => {
  const { workspace, call, put } = await engine([SAMPLE_BUILD]);
  const [{ id: opened }] = workspace.catalog.builds;
  const stage = workspace.stageById(opened);
  const events = [];
  workspace.subscribe((event) => events.push(event));
  for (const code of ['first()', 'second()']) {
    const [{ id: build }] = await put('live', { ...filesOf('area'), 'area.js': code });
    const { rows } = await call('excerpt', { build, source: null, around: START });
    expect(rows[0].text).toBe(code);
  }
  expect(events).toEqual([]);
  expect(workspace.stageById(opened)).toBe(stage);
});

test('a map in memory cannot reach a file on disk, even an opened one', async () => {
  const folder = folderWith({ 'own.ts': 'own()', ...SAMPLE });
  const { call, put } = await engine([folder], [folder]);
  const sources = [
    `${folder}/own.ts`,
    `../..${folder}/own.ts`,
    `file://${folder}/own.ts`,
    'own.ts',
  ];
  const [linked, lone] = await put('reach', {
    'a.js': `a()\n//# sourceMappingURL=${folder}/shop.min.js.map`,
    'b.js': 'own()',
    'b.js.map': JSON.stringify({ version: 3, sources, names: [], mappings: 'AAAA' }),
  });
  expect(linked.state).toBe('no-map');
  for (const source of sources.keys()) {
    const request = { build: lone.id, source: String(source), around: START };
    await expect(call('excerpt', request)).rejects.toMatchObject({ code: 'source-missing' });
  }
});

test('too much text, or a name outside the folder, is refused and loses nothing', async () => {
  const { call, put } = await engine();
  const [{ id: build }] = await put('kept', filesOf('area'));
  const many = Array.from({ length: LIMITS.memoryFiles + 1 }, (_, index) => [`${index}.js`, '']);
  await expect(put('kept', Object.fromEntries(many))).rejects.toThrow('at most 32 files');
  const large = { 'a.js': 'é'.repeat(LIMITS.memoryBytes / 2 + 1) };
  await expect(put('kept', large)).rejects.toMatchObject({ code: 'too-large' });
  for (const name of ['../a.js', '/a.js', 'a/../b.js', 'a\0.js', ''])
    await expect(put('kept', { [name]: '' })).rejects.toThrow('plain path');
  await expect(put('../kept', filesOf('area'))).rejects.toThrow('plain name');
  expect(await call('listSources', { build })).toHaveLength(1);
});
