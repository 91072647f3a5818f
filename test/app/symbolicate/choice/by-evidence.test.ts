import { describe, expect, test } from 'vitest';
import { codes, engineWith } from '../../../support/engine';
import {
  buildTwoFileProgram,
  crashOf,
  describeFrames,
  EXPECTED_FRAMES,
} from '../../../support/two-file-program';
import { buildUnmangledProgram } from '../../../support/unmangled-program';

describe('a file whose name matches no build', () => {
  const { code, map, files } = buildTwoFileProgram();
  const trace = crashOf(code, 'https://example.com/api/script?id=7');

  test.each([
    ['a bundle', files('dist')],
    ['a map with a name of its own', { 'maps/0f3a91.js.map': map }],
  ])('is answered from %s that fits, and says so', async (_, open) => {
    const { report } = await engineWith({ ...open, ...buildUnmangledProgram().files });
    const [{ frames, builds }] = report(trace).traces;
    expect(describeFrames(frames)).toEqual(EXPECTED_FRAMES);
    expect([frames[0].match, ...codes(frames[0])]).toEqual(['approximate', 'name-mismatch']);
    expect(builds[0].chosen.basis).toBe('fit');
  });

  test('stays unresolved where nothing fits, with the next step', async () => {
    const [frame] = (await engineWith(buildUnmangledProgram().files)).frames(trace);
    expect(frame.match).toBe('unresolved');
    expect(frame.reasons[0].text).toContain('Open the HTML as it was served');
  });

  test('stays unresolved where one frame fits, as it could by luck', async () => {
    const caller = trace.split('\n').at(-1);
    const [frame] = (await engineWith(files('dist'))).frames(`Error: no\n${caller}`);
    expect(frame.match).toBe('unresolved');
  });
});
