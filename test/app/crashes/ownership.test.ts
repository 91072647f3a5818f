import { cpSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { describeOwnership } from '../../../app/api/present/ownership-text';
import { withOwnership } from '../../../app/crashes/ownership';
import { symbolicate } from '../../../app/symbolicate/symbolicate';
import { engineOn } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { newRepository, sampleRepository } from '../../support/git';
import { mapOf } from '../../support/maps';
import { crashedRelease, laterRelease } from '../../support/releases';
import { SAMPLE_BUILD, SAMPLE_CRASH, SAMPLE_MAP } from '../../support/sample';

async function ownershipsOf(build: string, checkout: string, text = SAMPLE_CRASH) {
  const { workspace } = await engineOn([build], { sources: [checkout] });
  const { traces } = await withOwnership(workspace, await symbolicate(workspace, text));
  return traces[0].frames.map(({ ownership }) => ownership);
}

test('each trusted frame gets its own commit and owners', async () => {
  const { folder, first, culprit, url } = sampleRepository();
  const found = await ownershipsOf(SAMPLE_BUILD, folder);
  expect(describeOwnership(found[0])).toEqual([
    `Last changed by Pricing Team on 2024-03-02: Read prices from the price list (${culprit.slice(0, 8)})`,
    'Owned by @shop/checkout',
    url,
  ]);
  expect(found[1].commit.hash).toBe(first);
  expect(found[2]).toBeUndefined();
  expect(found[5].owners).toEqual(['@shop/web']);
});

test('a doubted build and a library name nobody', async () => {
  const { folder } = sampleRepository();
  const map = { ignoreList: [...SAMPLE_MAP.sources.keys()] };
  for (const files of [laterRelease('dist'), crashedRelease('dist', { map })])
    expect(new Set(await ownershipsOf(folderWith(files), folder))).toEqual(new Set([undefined]));
});

test('the checkout around a build is not used unless it is named', async () => {
  const { folder } = sampleRepository();
  cpSync(SAMPLE_BUILD, `${folder}/dist`, { recursive: true });
  const { workspace } = await engineOn([`${folder}/dist`]);
  const findOwnership = vi.spyOn(workspace, 'findOwnership');
  const report = await symbolicate(workspace, SAMPLE_CRASH);
  expect(await withOwnership(workspace, report)).toBe(report);
  expect(findOwnership).not.toHaveBeenCalled();
});

test('a line separator that git does not count does not shift the line', async () => {
  const { folder, commit } = newRepository();
  const [comment, crash, after] = ['/*\u2028*/\n', 'crash();\n', 'after();\n'];
  commit('first', { 'a.js': comment + after });
  const text = comment + crash + after;
  commit('culprit', { 'a.js': text });
  const map = mapOf([[[0, 0, 2, 0]]], { sources: ['a.js'], sourcesContent: [text] });
  const build = folderWith({ 'app.js': 'crash();', 'app.js.map': map });
  const [ownership] = await ownershipsOf(build, folder, 'Error\n    at app.js:1:1');
  expect(ownership.commit.subject).toBe('culprit');
});
