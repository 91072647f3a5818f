import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { runJob } from '../../../main/tools/run-job';
import { callsOn } from '../../support/calls';
import { engineWith, problemsIn } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { limitTest, lowerLimits, numbered, resultTextFor, times } from './limit-test';

const mapTo = (fields: object) => mapOf([[[0, 0, 0, 0]]], fields);
const MAP = mapTo({ sourcesContent: ['run();'] });
const indexOf = (sections: object[]) => ({
  version: 3,
  sections: sections.map((section) => ({ offset: { line: 0, column: 0 }, ...section })),
});
const nested = (depth: number) => (depth === 0 ? MAP : indexOf([{ map: nested(depth - 1) }]));

limitTest('sectionDepth', 'deep sections are refused', async () => {
  const said = await resultTextFor({ 'app.js.map': nested(LIMITS.sectionDepth + 1) });
  expect(said).toContain('nest deeper than the limit of 100');
});

limitTest('sectionCount', 'sections that hold nothing count too', async () => {
  lowerLimits({ sectionCount: 50 });
  const said = await resultTextFor({
    'app.js.map': indexOf(Array(51).fill({ map: { sections: [] } })),
  });
  expect(said).toContain('more sections than the limit of 50');
});

limitTest('linkedSections', 'links that double at each level are refused', async () => {
  const said = await resultTextFor({
    'app.js.map': indexOf([{ url: '0.json' }]),
    ...numbered(60, (at) => [`${at}.json`, indexOf(Array(2).fill({ url: `${at + 1}.json` }))]),
    '60.json': indexOf([]),
  });
  expect(said).toContain('more sections than the limit of 10000');
});

limitTest('chainLength', 'a long chain stops', async () => {
  const chain = numbered(LIMITS.chainLength + 1, (at) => [
    `${at || 'app'}.js.map`,
    mapTo({ sources: [`${at + 1}.js`] }),
  ]);
  expect(await resultTextFor(chain)).toContain('longer than the limit of 1000 maps');
});

limitTest(
  'followedSources',
  'with more, a look-up follows chains but a list does not',
  async () => {
    const filesWith = (count: number) => ({
      'app.js.map': mapTo({ sources: times(count, (at) => `parts/${at}.js`) }),
      'parts/0.js.map': mapTo({ sources: ['first.ts'] }),
    });
    const listed = async (count: number) =>
      JSON.stringify(await (await callsOn(filesWith(count)))('listSources'));
    expect(await listed(LIMITS.followedSources)).toContain('first.ts');
    expect(await listed(LIMITS.followedSources + 1)).not.toContain('first.ts');
    expect(await resultTextFor(filesWith(LIMITS.followedSources + 1))).toContain('first.ts');
  },
);

async function nameAround(code: string) {
  const map = mapOf([[[0, 0, 0, 13]]], { sourcesContent: [`function f(){g();${code}}`] });
  const { original } = (await engineWith({ 'app.js.map': map })).frameAt('app.js:1:1');
  expect(original).toMatchObject({ line: 1, column: 14 });
  return original.function;
}

limitTest(
  'parsedSourceBytes',
  'a large source loses function names, but not positions',
  async () => {
    expect(await nameAround(' '.repeat(LIMITS.parsedSourceBytes - 100))).toBe('f');
    expect(await nameAround(' '.repeat(LIMITS.parsedSourceBytes))).toBeNull();
  },
);

limitTest(
  'sourceDepth',
  'a deeply nested source loses function names, but not positions',
  async () => {
    const brackets = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    expect(await nameAround(brackets(LIMITS.sourceDepth - 10))).toBe('f');
    expect(await nameAround(brackets(LIMITS.sourceDepth))).toBeNull();
    expect(await nameAround(brackets(1_000_000))).toBeNull();
  },
);

limitTest('listedProblems', 'the rest are counted', () => {
  const map = mapOf([times(100_000, (at) => [at, 7, 0, 0])]);
  const [problem] = problemsIn({ 'app.js.map': map });
  expect([problem.count, problem.occurrences.length]).toEqual([100_000, LIMITS.listedProblems]);
});

limitTest('writtenPathCharacters', 'a source loses its outer folders', () => {
  const sources = [`${'folder/'.repeat(100_000)}a.js`];
  const root = folderWith({ 'app.js.map': { ...MAP, sources } });
  const inputs = [{ path: `${root}/app.js.map` }];
  const job = { tool: 'extract-sources', inputs, output: `${root}/out`, replaces: false } as const;
  const path = runJob(job).written[0].slice(`${root}/out/`.length);
  expect(path).toMatch(/^(folder\/){90,}a\.js$/);
  expect(path.length).toBeLessThanOrEqual(LIMITS.writtenPathCharacters);
});

test('a range that ends at a far section is not walked line by line', () => {
  const far = { offset: { line: 2 ** 40, column: 0 }, map: MAP };
  const folder = folderWith({
    'app.js.map': indexOf([{ map: { ...MAP, rangeMappings: 'A' } }, far]),
  });
  const { status, stdout } = spawnSync(
    process.execPath,
    ['--max-old-space-size=384', '--import', 'tsx', 'test/support/ask-everything.ts', folder],
    { encoding: 'utf8', timeout: 50_000 },
  );
  expect(stdout).toContain('linkFromOriginal: answered');
  expect(stdout).not.toContain('internal-error');
  expect(status).toBe(0);

  const inputs = [{ path: `${folder}/app.js.map` }];
  const job = { tool: 'flatten', inputs, output: `${folder}/flat.map`, replaces: false } as const;
  expect(() => runJob(job)).toThrow('too far for one plain map');
});
