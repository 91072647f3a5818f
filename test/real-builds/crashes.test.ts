import { beforeAll, describe, expect, test } from 'vitest';
import { validateBuild } from '../../app/inspect/validate/validate';
import { engineOn } from '../support/engine';
import { foundFrames, trueFrames } from './compare';
import { crash, crashUnbuilt, createProject, PIPELINES } from './pipelines';

const unbuilt = crashUnbuilt();

test('every scenario of the unbuilt program crashes', () => {
  expect(Object.keys(unbuilt)).toHaveLength(18);
});

describe.each(Object.keys(PIPELINES))('built by %s', (pipeline) => {
  let stacks: Record<string, string>;
  let engine: Awaited<ReturnType<typeof engineOn>>;
  beforeAll(async () => {
    const root = createProject();
    await PIPELINES[pipeline](root);
    stacks = crash(`${root}/dist/app.js`);
    engine = await engineOn([`${root}/dist`]);
  });

  test('validation reports no false problem', () => {
    const { workspace } = engine;
    const problems = workspace.catalog.builds.flatMap((build) =>
      validateBuild(workspace.files, build, workspace.stageOf(build)),
    );
    expect(problems.map(({ code }) => code)).toEqual(
      pipeline.includes('chained') ? ['intermediate-stage'] : [],
    );
  });

  test('most true frames are recovered with confidence', () => {
    const recovered = Object.keys(unbuilt).flatMap((scenario) => {
      const found = foundFrames(engine.frames(stacks[scenario]));
      return trueFrames(unbuilt[scenario]).map((frame) => found.includes(frame));
    });
    expect(recovered.filter(Boolean).length / recovered.length).toBeGreaterThan(0.75);
  });

  test.each(Object.keys(unbuilt))('%s reads as the crash of the unbuilt code', (scenario) => {
    const truth = trueFrames(unbuilt[scenario]);
    const found = foundFrames(engine.frames(stacks[scenario]));
    expect(found[0]).toBe(truth[0]);
    // A minifier may inline a caller away, and down-levelling wraps an async function in itself.
    const withoutLine = (frame = '') => frame.replace(/:\d+/, '');
    const unwrapped = found.filter(
      (frame, at) => withoutLine(frame) !== withoutLine(found[at - 1]),
    );
    expect(truth).toEqual(expect.arrayContaining(unwrapped));
  });
});
