import { describe, expect, test } from 'vitest';
import { codes, engineWith } from '../../support/engine';
import { buildUnmangledProgram, summariseFrames } from '../../support/unmangled-program';

// Each engine points at another token of the same fault, and each must give the fault's line.

const { at, map, open } = buildUnmangledProgram();
const SAFARI = `TypeError: undefined is not an object (evaluating 'lantern.parts.find(part=>part.isWick).flame')`;

describe("Safari's dot", () => {
  const trace = `${SAFARI}\nbrightness@${at('isWick)‸.flame')}\nlightAll@${at('+brightness‸(')}`;
  const right = ['brightness:4 within', 'lightAll:19 within'];

  test('gives the line of the property, and not of its object', async () => {
    expect(summariseFrames((await open()).frames(trace))).toEqual(right);
  });

  test('does so from the map alone', async () => {
    expect(summariseFrames((await engineWith({ 'app.js.map': map })).frames(trace))).toEqual(right);
  });
});

test("Safari's frame for a failed destructuring is approximate, since it points past it", async () => {
  const trace = `TypeError: Right side of assignment cannot be destructured
brightness@${at('isWick)‸.flame')}`;
  const [{ match, reasons }] = (await open()).frames(trace);
  expect([match, reasons[0].code]).toEqual(['approximate', 'after-fault']);
});

test("Safari's async frame at the start of its function raises no doubt", async () => {
  const trace = `${SAFARI}
brightness@${at('isWick)‸.flame')}
lightAll@${at('+brightness‸(')}
async keepWatch@${at('keepWatch‸(lanterns')}`;
  const [{ builds, frames }] = (await open()).report(trace).traces;
  expect(builds[0]).toMatchObject({ doubts: [], chosen: { fit: { fitting: 3 } } });
  expect(frames[2].original.function).toBe('keepWatch');
});

test("older Safari's columns after a block comment need no correction", async () => {
  const comment = '/*! Lanterns 1.0\n * A licence */';
  const { code } = buildUnmangledProgram();
  const [, lastLine] = comment.split('\n');
  const { frames } = await engineWith({
    'app.js': comment + code,
    'app.js.map': {
      version: 3,
      sections: [{ offset: { line: 1, column: lastLine.length }, map }],
    },
  });
  const onSecondLine = (marked: string) => at(marked, comment.length).replace(':1:', ':2:');
  const trace = `${SAFARI}
brightness@${onSecondLine('isWick)‸.flame')}
lightAll@${onSecondLine('+brightness‸(')}`;
  expect(summariseFrames(frames(trace))).toEqual(['brightness:4 within', 'lightAll:19 within']);
});

describe('a frame at the start of a statement', () => {
  const start = `chooseFuel@${at('{‸return lantern.isLarge')}`;

  test.each([
    [`can't access property "whale", shelf.oils is undefined`, 11],
    [`can't access property "count", shelf.candles is undefined`, 13],
    ['shelf.candles is undefined', 13],
  ])('is moved to the code in: %s', async (message, line) => {
    const frames = (await open()).frames(`TypeError: ${message}\n${start}`);
    expect(summariseFrames(frames)).toEqual([`chooseFuel:${line} within`]);
  });

  test('is moved to the quoted property from the map alone', async () => {
    const { frames } = await engineWith({ 'app.js.map': map });
    const message = `TypeError: can't access property "whale", shelf.oils is undefined`;
    expect(summariseFrames(frames(`${message}\n${start}`))).toEqual(['chooseFuel:11 within']);
  });

  test('is approximate where nothing is quoted and the statement spans lines', async () => {
    const [frame] = (await open()).frames(`TypeError: can't convert symbol to number\n${start}`);
    expect([frame.match, ...codes(frame)]).toEqual(['approximate', 'statement-start']);
  });

  test("does not discredit the build in V8's style, as after a dev server's own map", async () => {
    const trace = `TypeError: Cannot read properties of undefined (reading 'flame')
    at brightness (${at('{‸return lantern.parts')})
    at lightAll (${at('{‸return night.started')})
    at keepWatch (${at('{‸return await night')})`;
    const [{ builds, frames }] = (await open()).report(trace).traces;
    expect(builds[0].doubts).toEqual([]);
    expect(frames.map(({ original }) => original.line)).toEqual([4, 19, 24]);
  });
});

describe('columns after wide characters', () => {
  const wide = buildUnmangledProgram({ above: `export const signs = '${'🏮'.repeat(20)}'; ` });

  test('may be code points in Firefox', async () => {
    const trace = `TypeError: can't access property "flame", lantern.parts.find(...) is undefined
brightness@${wide.at('parts.‸find(', -20)}
lightAll@${wide.at('+‸brightness(', -20)}
keepWatch@${wide.at('await ‸lightAll(', -20)}`;
    expect(summariseFrames((await wide.open()).frames(trace))).toEqual([
      'brightness:4 within',
      'lightAll:19 exact',
      'keepWatch:24 exact',
    ]);
  });

  test('are UTF-8 bytes in Hermes', async () => {
    const trace = `TypeError: Cannot read property 'flame' of undefined, js engine: hermes
    at brightness (${wide.at('isWick)‸.flame', 40)})
    at lightAll (${wide.at('+brightness‸(', 40)})`;
    expect(summariseFrames((await wide.open()).frames(trace))).toEqual([
      'brightness:4 within',
      'lightAll:19 within',
    ]);
  });
});
