import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { withRelatedTraces } from '../../../../app/reports/crashes';
import { parseReport } from '../../../../app/reports/parse-report';
import { Symbolicator } from '../../../../app/symbolicate/symbolicator';
import { engineOn, engineWith } from '../../../support/engine';
import { minify } from '../../../support/maps';
import { SAMPLE_BUILD } from '../../../support/sample';

test('where the columns only count from 0, the doubt does not blame the build', async () => {
  const { report } = await engineOn([SAMPLE_BUILD]);
  const columnsFromZero = `TypeError: no price
    at Array.map (<anonymous>)
    at u (shop.min.js:1:168)
    at get total [as total] (shop.min.js:1:441)`;
  expect(report(columnsFromZero).traces[0].builds[0]).toMatchObject({
    correction: { kind: 'column-base' },
    doubts: [
      { code: 'poor-fit', text: expect.stringMatching(/^The frames match \S+ better at other/) },
    ],
  });
});

describe('a short trace in the wrong release', () => {
  const source = `export function total(cart) { return cart.price.cents; }
export function load(raw) { return JSON.parse(raw).theme; }
export function greet(user) { const send = user.mailer; send('hello', { loud: user.loud }); }
export function render(cart) {
  try { return total(cart); } catch (cause) { throw new Error('No total', { cause }); }
}`;
  const { code, map, placeOf } = minify(source);
  const at = (name: string, text: string) => `    at ${name} (app.js:${placeOf(text)})`;
  const matches = async (text: string) => {
    const { frames } = await engineWith({ 'app.js': code, 'app.js.map': map });
    return frames(text).flatMap(({ match }) => (match === 'unmapped' ? [] : match));
  };

  test('is not inside a function that has ended just before it', async () => {
    const parsing = 'SyntaxError: bad\n    at JSON.parse (<anonymous>)';
    expect(await matches(`${parsing}\n${at('load', 'parse')}`)).toEqual(['exact']);
    expect(await matches(`${parsing}\n${at('load', '"hello"')}`)).toEqual(['approximate']);
  });

  test('must be at a call, where a call failed', async () => {
    const callee = /(\w+)\("hello"/.exec(code)[1];
    const head = `TypeError: ${callee} is not a function`;
    expect(await matches(`${head}\n${at('greet', `${callee}("hello"`)}`)).toEqual(['exact']);
    expect(await matches(`${head}\n${at('greet', '{loud')}`)).toEqual(['approximate']);
  });

  test('must be at a call, where a plain Error was made', async () => {
    expect(await matches(`Error: No total\n${at('render', 'new Error')}`)).toEqual(['exact']);
    expect(await matches(`Error: No total\n${at('render', '"No total"')}`)).toEqual([
      'approximate',
    ]);
  });

  test('is not trusted where none of its frames fits', async () => {
    expect(await matches(`RangeError: far\n${at('greet', '{loud')}`)).toEqual(['approximate']);
  });

  test('is doubted with its cause, and not with a crash that only follows it', async () => {
    const outer = `Error: No total\n${at('render', 'new Error')}`;
    const misfit = `TypeError: no price\n${at('total', 'arse')}\n${at('render', 'ailer')}`;
    expect((await matches(`${outer}\n\n${misfit}`))[0]).toBe('exact');
    expect((await matches(`${outer}\nCaused by: ${misfit}`))[0]).toBe('approximate');
  });

  test('is doubted with its cause in a log, where the same trace alone came first', async () => {
    const { workspace } = await engineWith({ 'app.js': code, 'app.js.map': map });
    const outer = `Error: No total\n${at('render', 'new Error')}`;
    const log = `${outer}\n\n${outer}\nCaused by: Error: no\n${at('total', 'arse')}\n${at('render', 'ailer')}`;
    const symbolicator = new Symbolicator(workspace);
    const [alone, caused] = withRelatedTraces(parseReport(log).traces);
    expect((await symbolicator.answer(alone)).frames[0].match).toBe('exact');
    expect((await symbolicator.answer(caused)).frames[0].match).toBe('approximate');
  });
});

test.each([
  'cart.items++',
  'return ++cart.items',
  'cart.items += 2',
  'const { cart: { items } } = { cart }; return items + items',
  'return (([item]) => item + item)(cart)',
])('the one frame of a real crash in `%s` fits its own build', async (body) => {
  const { code, map } = minify(`function count(cart) { ${body} }`);
  const run = `${code};try { count() } catch (error) { error.stack }`;
  const [message, frame] = runInNewContext(run, {}, { filename: 'app.js' }).split('\n');
  const { frames } = await engineWith({ 'app.js': code, 'app.js.map': map });
  expect(frames(`${message}\n${frame}`)).toMatchObject([{ original: { line: 1 }, reasons: [] }]);
});
