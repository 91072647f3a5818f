import { describe, expect, test } from 'vitest';
import { engineWith } from '../../../support/engine';
import { minify } from '../../../support/maps';

describe('a message gets its identifiers back', () => {
  const { code, map, placeOf } = minify(
    'export function other(unrelated) { return unrelated.user }\nexport function greet(session, rows, index) {\n  return session.user.id + rows[index].format();\n}',
  );
  const [, session, rows, index] = /greet\((\w),(\w),(\w)\)/.exec(code);
  const translate = async (message: string, site: string, files: object = { 'app.js': code }) =>
    (await engineWith({ ...files, 'app.js.map': map })).report(
      `${message}\ngreet@app.js:${placeOf(site)}`,
    ).traces[0];

  test.each([
    [
      `TypeError: ${session}.user is undefined`,
      `${session}.user.id`,
      'TypeError: session.user is undefined',
    ],
    [
      `TypeError: can't access property "id", ${session}.user is undefined`,
      `${session}.user.id`,
      `TypeError: can't access property "id", session.user is undefined`,
    ],
    [
      `TypeError: undefined is not an object (evaluating '${session}.user.id')`,
      '.id',
      "TypeError: undefined is not an object (evaluating 'session.user.id')",
    ],
    [
      `TypeError: ${rows}[${index}].format is not a function`,
      'format',
      'TypeError: rows[index].format is not a function',
    ],
    [`Error: ${session} was not ${rows} good sign`, 'format', null],
  ])('%s', async (message, site, translatedMessage) => {
    expect(await translate(message, site)).toMatchObject({ message, translatedMessage });
  });

  test('with no bundle, from the line of the source', async () => {
    const trace = await translate(
      `TypeError: ${session}.user is undefined`,
      `${session}.user.id`,
      {},
    );
    expect(trace.translatedMessage).toBe('TypeError: session.user is undefined');
  });
});

describe('a short name that stands for two things', () => {
  const { code, map, placeOf } = minify(
    'export function ids(cart) {\n  return cart.items.filter((line) => line.isOn).map(function (item) { return item.id });\n}',
  );
  // terser often reuses a name in an inner scope, and esbuild never does, so this source has
  // one-letter names.
  const shadowed = code.replace(/\b[a-z]\b/g, 'e');
  const translate = async (message: string, ...frames: string[]) =>
    (await engineWith({ 'app.js': shadowed, 'app.js.map': map })).report(
      [`TypeError: ${message}`, ...frames.map((frame) => `    at ${frame}`)].join('\n'),
    ).traces[0].translatedMessage;
  const at = (site: string) => `ids (app.js:${placeOf(site)})`;

  test.each([
    ['e.items.filter is not a function', 'filter', 'cart.items.filter is not a function'],
    [
      'e.items.filter(...).map is not a function',
      'map',
      'cart.items.filter(...).map is not a function',
    ],
    [
      "null is not an object (evaluating 'e.items.filter(e=>e.isOn).map(function(e){return e.id})')",
      'map',
      "null is not an object (evaluating 'cart.items.filter(line=>line.isOn).map(function(item){return item.id})')",
    ],
  ])('%s', async (message, site, translated) => {
    expect(await translate(message, at(site))).toBe(`TypeError: ${translated}`);
  });

  test.each([
    ['a file with no build', 't (https://cdn.example.com/vendor.js:1:500)'],
    ['evaluated code', `t (eval at ids (app.js:${placeOf('filter')}), <anonymous>:1:5)`],
  ])('is left alone where the error was thrown in %s', async (_, thrower) => {
    expect(await translate('e.items is not iterable', thrower, at('filter'))).toBeNull();
  });

  test('is read at the caller of a native function', async () => {
    expect(await translate('e.items is not iterable', 'new Map (<anonymous>)', at('filter'))).toBe(
      'TypeError: cart.items is not iterable',
    );
  });
});
