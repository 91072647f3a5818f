import { minifySync } from '@swc/core';
import { minify_sync as terser } from 'terser';
import { describe, expect, test } from 'vitest';
import { crash } from '../../../support/crash';
import { engineWith } from '../../../support/engine';
import { mapOf, minify } from '../../../support/maps';

const SOURCE = `globalThis.send = function (order) {
  const courier = order.route.courier;
  courier.collect();
};
globalThis.print = function (labels, index) {
  return labels[index].render();
};
globalThis.count = function (set) {
  return /'/.test(set) || set.entries('all');
};`;

const MINIFIERS = {
  swc: () => minifySync(SOURCE, { toplevel: true, sourceMap: true, inlineSourcesContent: true }),
  terser: () =>
    terser({ 'source.js': SOURCE }, { toplevel: true, sourceMap: { includeSources: true } }),
};

async function translate(files: Record<string, unknown>, report: string) {
  const [{ translatedMessage }] = (await engineWith(files)).report(report).traces;
  return translatedMessage?.replace(/^TypeError: | is not a function$/g, '') ?? null;
}

describe.each(Object.entries(MINIFIERS))('a message about code that %s has moved', (_, build) => {
  const { code, map } = build();
  const mapText = String(map);
  const noSources = { ...JSON.parse(mapText), sourcesContent: undefined };

  // The answer with everything, with no source text, and with no bundle.
  test.each([
    ['send({ route: { courier: {} } })', ['courier.collect', null, null]],
    [
      'print([{}], 0)',
      ['labels[index].render', null, expect.stringMatching(/^labels\[\w]\.render$/)],
    ],
    ['count({})', ['set.entries', 'set.entries', 'set.entries']],
  ])('%s shows only what the source has', async (call, expected) => {
    expect(code).toContain('.route.courier.collect()');
    const report = crash(code, call);
    expect([
      await translate({ 'app.js': code, 'app.js.map': mapText }, report),
      await translate({ 'app.js': code, 'app.js.map': noSources }, report),
      await translate({ 'app.js.map': mapText }, report),
    ]).toEqual(expected);
  });
});

describe('a variable whose mapping is that of the variable it was inlined into', () => {
  const code = 'function f(t){t.route.collect()}';
  const at = (text: string, line: number, column: number) => [code.indexOf(text), 0, line, column];
  const files = (call: string) => ({
    'app.js': code,
    'app.js.map': mapOf(
      [
        [
          at('function', 0, 0),
          at('t.route', 2, 0),
          at('route', 1, 20),
          at('collect', 2, call.indexOf('collect')),
        ],
      ],
      { sourcesContent: [`function send(order) {\nconst route = order.route;\n${call};\n}`] },
    ),
  });
  const inFirefox = (message: string) => `TypeError: ${message}\nf@app.js:1:15`;

  test.each([
    ['t is undefined', 'route.collect()', null],
    ['t.route is undefined', 'route.collect()', 'order.route is undefined'],
    ['t.route.collect is not a function', 'route.collect()', 'route.collect'],
    ['t.route.collect is not a function', 'pick(route).collect()', null],
  ])('%s, at %s', async (message, call, expected) => {
    expect(await translate(files(call), inFirefox(message))).toBe(expected);
  });
});

test.each([
  ['return (order as Order).route!.collect<void>()', 'order.route.collect'],
  ['return order\n    // By road.\n    .route\n    .collect()', 'order.route.collect'],
])('types, comments and line breaks do not hide a name: %j', async (body, expected) => {
  const { code, map } = minify(`globalThis.send = (order) => {\n  ${body};\n};`, 'source.ts');
  const report = crash(code, 'send({ route: {} })');
  expect(await translate({ 'app.js': code, 'app.js.map': map }, report)).toBe(expected);
});
