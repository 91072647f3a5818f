import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Triage } from '../../../app/crashes/triage/triage';
import { parseReport } from '../../../app/reports/parse-report';
import { FramePool } from '../../../app/symbolicate/frame-pool';
import { symbolicate } from '../../../app/symbolicate/symbolicate';
import { Symbolicator } from '../../../app/symbolicate/symbolicator';
import { engineWith } from '../../support/engine';
import { buildFourBugRelease, LATER_CODE, withAtSigns } from '../../support/four-bug-program';

const first = buildFourBugRelease('1.0');
const second = buildFourBugRelease('2.0', LATER_CODE);
const crashes = (['noPrice', 'noTax', 'badCount', 'badRefund'] as const).map(first.crash);

function answer(symbolicator: Symbolicator, text: string) {
  return symbolicator.answer({ trace: parseReport(text).traces[0], relatedTraces: [] });
}

test('two stacks share the answer for a frame that they have in common', async () => {
  const symbolicator = new Symbolicator((await engineWith(first.files)).workspace);
  const noPrice = await answer(symbolicator, first.crash('noPrice'));
  const noTax = await answer(symbolicator, first.crash('noTax'));
  expect(noTax.frames.map(({ label }) => label)).toEqual([
    'price',
    'sell',
    'globalThis.bugs.noTax',
  ]);
  expect(noPrice.frames[2].label).toBe('globalThis.bugs.noPrice');
  expect(noTax.frames[1]).toBe(noPrice.frames[1]);
});

const map = JSON.parse(first.files['1.0/till.js.map']);
const withoutSources = JSON.stringify({ ...map, sourcesContent: undefined });

test.each([
  ['the right release', first.files],
  ['the wrong release', second.files],
  ['both releases', { ...first.files, ...second.files }],
  ['a map alone', { '1.0/till.js.map': first.files['1.0/till.js.map'] }],
  ['a map with no sources', { '1.0/till.js.map': withoutSources }],
])('against %s, earlier stacks do not change the answer for a frame', async (_, files) => {
  const { workspace } = await engineWith(files);
  const symbolicator = new Symbolicator(workspace);
  const message = fc.constantFrom(...crashes.map((crash) => crash.split('\n')[0]));
  const frame = fc.constantFrom(
    ...crashes.flatMap((crash) => crash.split('\n').slice(1)),
    '    at Array.map (<anonymous>)',
  );
  const stack = fc
    .tuple(message, fc.array(frame, { minLength: 2, maxLength: 4 }), fc.boolean())
    .map(([head, frames, isV8]) => {
      const text = [head, ...frames].join('\n');
      return isV8 ? text : `${head}\n${withAtSigns(text)}`;
    });
  let compared = 0;
  for (const text of [...crashes, ...fc.sample(stack, { numRuns: 60, seed: 1 })]) {
    const [alone] = (await symbolicate(workspace, text)).traces;
    if (!alone) continue;
    const inLog = await answer(symbolicator, text);
    // Earlier stacks are meant to count in one way: many that do not fit make a build suspect.
    if (inLog.builds.some(({ doubts }) => doubts[0]?.code === 'other-traces')) continue;
    expect(inLog, text).toEqual(alone);
    compared++;
  }
  expect(compared).toBeGreaterThan(30);
});

test('a frame that recurs, in its trace or in a cause, is a new object each time', async () => {
  const triage = new Triage(new Symbolicator((await engineWith(first.files)).workspace));
  const crash = first.crash('noPrice');
  await triage.feed(`${crash}\n${crash.split('\n').at(-1)}\nCaused by: ${first.crash('noTax')}`);
  await triage.endLog();
  const { traces } = await triage.withCrash(triage.grouping.summarise(1).groups[0]);
  const frames = traces.flatMap((trace) => trace.frames);
  expect(frames).toHaveLength(7);
  expect(new Set(frames.map(({ raw }) => raw)).size).toBe(7);
});

const FRAME = { function: 'a', file: 'a.js', line: 1, column: 2, text: 'at a (a.js:1:2)' };

test.each(
  Object.entries({
    function: 'b',
    file: 'b.js',
    line: 2,
    column: 3,
    columnBase: 0,
    columnUnit: 'utf8',
    wasmOffset: 4,
    isAsync: true,
    isConstructor: true,
    isEval: true,
    followsGap: true,
    debugId: 'id',
    textAfter: 'note',
    text: 'a@a.js:1:2',
  }),
)('the pool tells frames apart by %s', (field, value) => {
  const pool = new FramePool(10);
  const other = { ...FRAME, [field]: value };
  const pooled = [pool.get(FRAME), pool.get(other)];
  expect(pooled.map(({ frame }) => frame)).toEqual([FRAME, other]);
  expect(pool.get({ ...FRAME })).toBe(pooled[0]);
  expect(pool.get({ ...other })).toBe(pooled[1]);
});

test('a full pool drops the frame that was used longest ago, and never reuses its ID', () => {
  const pool = new FramePool(2);
  const ids = ['a', 'b', 'a', 'c', 'a', 'b'].map((text) => pool.get({ ...FRAME, text }).id);
  expect(ids).toEqual([0, 1, 0, 2, 0, 3]);
});
