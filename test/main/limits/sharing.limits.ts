import { expect } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { callsOn } from '../../support/calls';
import { engineOn } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { linkOf, shareAndOpen } from '../../support/sharing';
import { limitTest, lowerLimits } from './limit-test';

function buildWithSource(length: number) {
  const map = mapOf([[[0, 0, 0, 0]]], { sourcesContent: ['a'.repeat(length)] });
  return { 'app.js': 'a', 'app.js.map': map };
}

limitTest('sharedBytes', 'a larger build is neither saved nor opened', async () => {
  const large = buildWithSource(4096);
  const { saved } = await shareAndOpen(large);
  lowerLimits({ sharedBytes: 4096 });
  await shareAndOpen(buildWithSource(3000));
  await expect(shareAndOpen(large)).rejects.toThrow(
    'limit of 4 KiB. Send its bundle and map as a zip',
  );
  const file = `${folderWith({ 'a.mapscope': saved.text })}/a.mapscope`;
  for (const input of [file, linkOf('a', large['app.js.map'])])
    await expect(engineOn([input])).rejects.toThrow('larger than the limit of 4 KiB');
});

limitTest('linkBytes', 'a longer link is not written', async () => {
  const linkTo = async (length: number) => (await callsOn(buildWithSource(length)))('shareAsLink');
  const fits = (LIMITS.linkBytes * 3) / 4;
  expect((await linkTo(fits - 1000)).bytes).toBeLessThan(LIMITS.linkBytes);
  await expect(linkTo(fits)).rejects.toThrow('longer than 2 MiB');
});
