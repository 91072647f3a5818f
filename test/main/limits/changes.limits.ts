import { expect } from 'vitest';
import { diffLines } from '../../../app/base/text/line-diff';
import { withChanges } from '../../../app/crashes/changes/crash-changes';
import { symbolicate } from '../../../app/symbolicate/symbolicate';
import { engineWith } from '../../support/engine';
import { releasesOf, SAFE_LINE_TOTAL, SUBTOTAL, shop } from '../../support/shop-releases';
import { limitTest, lowerLimits, times } from './limit-test';

async function changesOfCrash() {
  const releases = { '1.0.0': shop(SAFE_LINE_TOTAL + SUBTOTAL), '2.0.0': shop() };
  const { files, trace } = releasesOf(releases, '2.0.0');
  const { workspace } = await engineWith(files);
  const report = await withChanges(workspace, await symbolicate(workspace, trace));
  return report.traces[0].changes;
}

limitTest('comparedFunctions', 'the other frames are counted', async () => {
  lowerLimits({ comparedFunctions: 1 });
  const { changes, warnings } = await changesOfCrash();
  expect(changes.functions.map(({ label }) => label)).toEqual(['lineTotal']);
  expect(warnings).toContain('The comparison leaves out 3 frames.');
});

limitTest('changedLines', 'the other lines are counted', async () => {
  lowerLimits({ changedLines: 2 });
  const [{ lines, omittedLines }] = (await changesOfCrash()).changes.functions;
  expect([lines.length, omittedLines]).toEqual([2, 4]);
});

limitTest('diffEdits', 'texts with nothing in common are given up on', () => {
  const lines = (count: number, word: string) => times(count, (index) => `${word}${index}`);
  expect(diffLines(lines(1000, 'a'), lines(1000, 'b'))).toHaveLength(2);
  expect(diffLines(lines(50_000, 'a'), lines(50_000, 'b'))).toBeNull();
});
