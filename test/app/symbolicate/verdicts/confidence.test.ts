import { describe, expect, test } from 'vitest';
import { withRelatedTraces } from '../../../../app/reports/crashes';
import { parseReport } from '../../../../app/reports/parse-report';
import { Symbolicator } from '../../../../app/symbolicate/symbolicator';
import { codes, engineWith } from '../../../support/engine';
import { buildFourBugRelease, LATER_CODE } from '../../../support/four-bug-program';
import { crashedRelease, laterRelease, sentryEvent } from '../../../support/releases';
import { SAMPLE_CRASH, SAMPLE_MAP } from '../../../support/sample';
import { buildTwoFileProgram, crashOf } from '../../../support/two-file-program';

const ID = '85314830-023f-4cf1-a267-535f4e37bb17';
const NO_SOURCES = { 'shop.min.js.map': { ...SAMPLE_MAP, sourcesContent: undefined } };
const ONE_FRAME = 'TypeError: no price\n    at shop.min.js:1:169';

async function buildOf(files: Record<string, unknown>, text = SAMPLE_CRASH) {
  const [{ builds, frames }] = (await engineWith(files)).report(text).traces;
  return { ...builds[0], matches: new Set(frames.map(({ match }) => match)) };
}

describe('a build is', () => {
  test("proven by the report's debug ID", async () => {
    const files = crashedRelease('dist', { map: { debugId: ID } });
    expect(await buildOf(files, sentryEvent(ID))).toMatchObject({ confidence: 'proven' });
  });

  test('confirmed by a whole trace that fits its bundle', async () => {
    const build = await buildOf(crashedRelease('dist'));
    expect(build).toMatchObject({ confidence: 'confirmed', confidenceNext: null });
  });

  test('unconfirmed by one frame, which stays trusted', async () => {
    const build = await buildOf(crashedRelease('dist'), ONE_FRAME);
    expect(build).toMatchObject({ confidence: 'unconfirmed', matches: new Set(['exact']) });
    expect(build.confidenceNext).toContain('paste the whole trace');
  });

  test('unconfirmed as a map with no sources, and says what to add', async () => {
    const build = await buildOf(NO_SOURCES, ONE_FRAME);
    expect(build.confidence).toBe('unconfirmed');
    expect(build.confidenceNext).toContain('add the bundle shop.min.js');
  });

  test('doubted as another release, and then no frame is trusted', async () => {
    const { confidence, matches } = await buildOf(laterRelease('dist'));
    expect(confidence).toBe('doubted');
    expect([matches.has('exact'), matches.has('within')]).toEqual([false, false]);
  });

  test('given no confidence where none was chosen', async () => {
    expect(await buildOf({})).toMatchObject({ chosen: null, confidence: null });
  });
});

describe('releases that fit equally well', () => {
  const { code, files } = buildTwoFileProgram();
  const trace = crashOf(code, 'https://example.com/main.js');

  test('and give the same code are named as a range', async () => {
    const build = await buildOf(
      { ...files('1.9.0'), ...files('1.10.0'), ...files('1.8.2') },
      trace,
    );
    expect(build).toMatchObject({ doubts: [], confidence: 'unconfirmed' });
    expect(build.tie.releases).toEqual(['1.8.2', '1.9.0', '1.10.0']);
    expect(build.tie.text).toContain('from 1.8.2 to 1.10.0');
  });

  test('and give it other line numbers say so, and are doubted', async () => {
    const commented = buildTwoFileProgram({ above: '// A note.\n' });
    const build = await buildOf({ ...files('1.0.0'), ...commented.files('1.1.0') }, trace);
    expect(build.tie.releases).toEqual(['1.0.0', '1.1.0']);
    expect(build.doubts).toMatchObject([
      { code: 'build-tie', text: expect.stringContaining('line numbers') },
    ]);
  });
});

describe('the other traces with the same URL', () => {
  const open = buildFourBugRelease('dist');
  const misfit = buildFourBugRelease('dist', LATER_CODE).crash('noTax');
  const fitting = open.crash('noTax');
  const silent = `TypeError: no\n    at ${/https:[^)\n]+/.exec(fitting.split('\n')[2])[0]}`;

  test('cast doubt on one that is too short to tell', async () => {
    const { report } = await engineWith(open.files);
    expect(report(silent).traces[0].builds[0].confidence).toBe('unconfirmed');
    const [{ frames }] = report(`${silent}\n\n${misfit}`).traces;
    expect([frames[0].match, ...codes(frames[0])]).toEqual(['approximate', 'other-traces']);
  });

  test('cast none on one that confirms the build, since a deploy may lie between them', async () => {
    const { traces } = (await engineWith(open.files)).report(`${fitting}\n\n${misfit}`);
    expect(traces.map(({ builds }) => builds[0].confidence)).toEqual(['confirmed', 'doubted']);
  });

  test('count in a log too', async () => {
    const symbolicator = new Symbolicator((await engineWith(open.files)).workspace);
    const levels = [];
    for (const printed of withRelatedTraces(
      parseReport([silent, misfit, silent].join('\n\n')).traces,
    ))
      levels.push((await symbolicator.answer(printed)).builds[0].certainty.level);
    expect(levels).toEqual(['unconfirmed', 'doubted', 'doubted']);
  });
});
