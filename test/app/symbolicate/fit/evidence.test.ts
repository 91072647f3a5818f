import { describe, expect, test } from 'vitest';
import { logOddsOfNoMove } from '../../../../app/symbolicate/fit/odds';
import { engineWith } from '../../../support/engine';
import { mapOf } from '../../../support/maps';
import { buildUnmangledProgram, URL } from '../../../support/unmangled-program';

const { at, map, files } = buildUnmangledProgram();
const READING = (name: string) =>
  `TypeError: Cannot read properties of undefined (reading '${name}')`;

async function isDoubted(trace: string, open: Record<string, unknown> = files) {
  const [build] = (await engineWith(open)).report(trace).traces[0].builds;
  return build.confidence === 'doubted';
}

describe('one V8 frame', () => {
  const OWN = 'RangeError: too dark';

  test.each([
    [OWN, 'lightAll', 'hours!‸==0', true],
    [OWN, 'lightAll', 'log.ap‸ply(', true],
    [OWN, 'lightAll', 'log.‸apply(', false],
    [READING('flame'), 'brightness', 'night.‸darkness', true],
    [READING('darkness'), 'brightness', 'night.‸darkness', false],
    [READING('hours'), 'brightness', 'night.‸darkness', true],
    ["TypeError: Cannot set properties of null (setting 'ended')", 'lightAll', 'started‸=', true],
    [
      "TypeError: Cannot set properties of null (setting 'started')",
      'lightAll',
      'started‸=',
      false,
    ],
  ])('with %j in %s, at %s, is doubted: %s', async (message, name, place, wanted) => {
    expect(await isDoubted(`${message}\n    at ${name} (${at(place)})`)).toBe(wanted);
  });
});

test('a caller must call the alias that its callee was reached by', async () => {
  const { report } = await engineWith(files);
  const fitting = (alias: string) => {
    const trace = `Error: no\n    at Array.n [as ${alias}] (lib.js:1:9)\n    at ${at('parts.‸find(')}`;
    return report(trace).traces[0].builds[1].confidence;
  };
  expect(fitting('find')).not.toBe('doubted');
  expect(fitting('forEach')).not.toBe('confirmed');
});

test("an engine's message inside the app's own quotes nothing at the throw", async () => {
  const trace = `Error: No light: ${READING('flame')}\n    at lightAll (${at('log.‸apply(')})`;
  expect(await isDoubted(trace)).toBe(false);
});

describe('a map with no bundle', () => {
  const alone = { 'app.js.map': map };
  const trace = (shift: number) => `${READING('darkness')}
    at brightness (${at('night.‸darkness', shift)})
    at lightAll (${at('+‸brightness(', shift)})`;

  test('fits its own crash', async () => {
    expect(await isDoubted(trace(0), alone)).toBe(false);
  });

  test.each([-5, 2, 11])('is doubted where the code has moved by %i columns', async (shift) => {
    expect(await isDoubted(trace(shift), alone)).toBe(true);
  });

  test('is doubted where the frames are past its last line', async () => {
    expect(await isDoubted(trace(0).replaceAll(`${URL}:1:`, `${URL}:40:`), alone)).toBe(true);
  });
});

describe('Hermes bytecode', () => {
  const source = 'function ring() {\n  bell.strike();\n}\nfunction wake() {\n  ring();\n}\n';
  const release = (offsets: number[]) => ({
    'index.bundle.map': mapOf(
      [
        [
          [offsets[0], 0, 1, 13],
          [offsets[1], 0, 4, 6],
        ],
      ],
      { sourcesContent: [source], names: ['ring'], x_hermes_function_offsets: { 0: [0] } },
    ),
  });
  const trace = `TypeError: undefined is not a function
    at ring (address at index.bundle:1:40)
    at wake (address at index.bundle:1:75)`;

  test('fits where each offset has a mapping in the printed function', async () => {
    expect(await isDoubted(trace, release([40, 75]))).toBe(false);
  });

  test('is doubted where the offsets miss the mappings', async () => {
    expect(await isDoubted(trace, release([33, 68]))).toBe(true);
  });

  test('is doubted where an offset is mapped into another function', async () => {
    expect(await isDoubted(trace, release([5, 40]))).toBe(true);
  });
});

describe('the odds that no code has moved', () => {
  const frames = (...weights: number[]) =>
    weights.map((weight, column) => ({ position: { line: 0, column }, weight }));

  test('are not raised much by frames before one that has no evidence', () => {
    expect(logOddsOfNoMove(frames(9, 9, 0))).toBeLessThan(2);
  });

  test('are raised by a frame after it, since an edit would have moved that one too', () => {
    expect(logOddsOfNoMove(frames(0, 9, 9))).toBeGreaterThan(logOddsOfNoMove(frames(9, 9, 0)) + 1);
  });
});
