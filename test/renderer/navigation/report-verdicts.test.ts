import { expect, test } from 'vitest';
import { findFrames } from '../../../app/inspect/search/find-places';
import { symbolicate } from '../../../app/symbolicate/symbolicate';
import { withReportVerdicts } from '../../../renderer/navigation/report-verdicts';
import { engineWith } from '../../support/engine';
import { laterRelease } from '../../support/releases';
import { SAMPLE_CRASH } from '../../support/sample';

test('a pasted frame shares the doubt that the crash on screen has about its build', async () => {
  const { workspace } = await engineWith(laterRelease('.'));
  const [message, innermost, ...outer] = SAMPLE_CRASH.split('\n');
  const pasted = findFrames(workspace, innermost);

  const whole = await symbolicate(workspace, SAMPLE_CRASH);
  expect(withReportVerdicts(whole, pasted)).toEqual([whole.traces[0].frames[0]]);
  const others = await symbolicate(workspace, [message, ...outer].join('\n'));
  const [frame] = withReportVerdicts(others, pasted);
  expect([frame.match, frame.reasons[0].code]).toEqual(['approximate', 'poor-fit']);
  expect(withReportVerdicts(null, pasted)).toBe(pasted);
});
