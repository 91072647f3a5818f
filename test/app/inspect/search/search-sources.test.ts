import { basename } from 'pathe';
import { expect, test, vi } from 'vitest';
import { EMPTY_QUERY } from '../../../../app/api/calls/query';
import { searchSources } from '../../../../app/inspect/search/search-sources';
import { engineWith } from '../../../support/engine';
import { mapOf } from '../../../support/maps';

const SOURCES = {
  'node_modules/lib/index.js': 'exports.total = 1;',
  'src/a.ts': `\uFEFFlet total;\r\n    return ${'x'.repeat(30)} + total + 1;`,
  'src/missing.ts': null,
  'src/on-disk.ts': null,
};

async function searcher(moreFiles = {}) {
  const map = mapOf([[[0, 1, 0, 0]]], {
    sources: Object.keys(SOURCES),
    sourcesContent: Object.values(SOURCES),
  });
  const { workspace } = await engineWith({
    'app.js.map': map,
    'src/on-disk.ts': '// Total',
    ...moreFiles,
  });
  const build = workspace.catalog.builds.find(({ id }) => id.endsWith('app.js.map')).id;
  const query = { ...EMPTY_QUERY, text: 'total' };
  return (options = {}) =>
    searchSources(workspace, {
      build,
      query,
      withLibraries: false,
      from: 0,
      limit: 100,
      ...options,
    });
}

/** With a clock that moves this far each time that it is read. */
async function withClock<T>(step: number, work: () => Promise<T>) {
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => {
    now += step;
    return now;
  });
  return work().finally(() => clock.mockRestore());
}

const names = ({ found }) => found.map(({ source }) => source.displayName);

test('own sources are searched, from the map or from disk, and the rest are counted', async () => {
  const page = await withClock(0, await searcher());
  expect(page).toMatchObject({ withoutText: 1, librariesLeftOut: 1, next: null, isCapped: false });
  expect(names(page)).toEqual(['src/a.ts', 'src/on-disk.ts']);
  expect(page.found[0].matches).toEqual([
    { position: { line: 0, column: 4 }, before: 'let ', text: 'total', after: ';' },
    {
      position: { line: 1, column: 44 },
      before: `…${'x'.repeat(17)} + `,
      text: 'total',
      after: ' + 1;',
    },
  ]);
});

test('libraries come last, and the limit is reported only when a match was left out', async () => {
  const search = await searcher();
  const all = await withClock(0, () => search({ withLibraries: true, limit: 4 }));
  expect(names(all)).toEqual(['src/a.ts', 'src/on-disk.ts', 'node_modules/lib/index.js']);
  expect(all.isCapped).toBe(false);
  const capped = await withClock(0, () => search({ limit: 1 }));
  expect(capped).toMatchObject({
    isCapped: true,
    next: null,
    found: [{ matches: [{ text: 'total' }] }],
  });
});

test('a slow search comes in pages that together cover every source', async () => {
  const search = await searcher();
  const pages = [];
  for (let from = 0; from !== null; from = pages.at(-1).next)
    pages.push(await withClock(1000, () => search({ from })));
  expect(pages.map(names)).toEqual([['src/a.ts'], [], ['src/on-disk.ts']]);
});

test('every chunk is searched: own code first, and a source that chunks share only once', async () => {
  const lazy = mapOf([], {
    sources: ['src/a.ts', 'src/lazy.ts'],
    sourcesContent: [SOURCES['src/a.ts'], 'total'],
  });
  const search = await searcher({ 'lazy.js.map': lazy, 'plain.js': 'total' });
  const page = await withClock(0, () => search({ withLibraries: true }));
  expect(page.found.map(({ build, source }) => [basename(build), source.displayName])).toEqual([
    ['app.js.map', 'src/a.ts'],
    ['app.js.map', 'src/on-disk.ts'],
    ['lazy.js.map', 'src/lazy.ts'],
    ['app.js.map', 'node_modules/lib/index.js'],
  ]);
  expect(page.withoutMap).toBe(1);
});

test('a new search cancels the one under way', async () => {
  const search = await searcher();
  const [first, second] = await withClock(10, () => Promise.allSettled([search(), search()]));
  expect(first).toMatchObject({ status: 'rejected', reason: { code: 'cancelled' } });
  expect(second.status).toBe('fulfilled');
});
