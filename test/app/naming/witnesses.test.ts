import { describe, expect, test } from 'vitest';
import { engineWith } from '../../support/engine';
import { mapOf, minify } from '../../support/maps';

describe('in a component file', () => {
  const VUE = `<template>\n  <!-- <script> -->\n  <p @click="count.value++">é</p>\n</template>\n<script lang="ts" generic="T extends Map<K, V>">\nfunction load(id: T) {\n  fetch(id)\n}\n</script>\n<script setup>\nuseStore()\n</script>`;
  const SVELTE =
    '<script>\n  const add = () => cart.push(1)\n</script>\n{#if cart}<button on:click={add} />{/if}';

  test.each([
    ['App.vue', VUE, 6, 2, 'load'],
    ['App.vue', VUE, 10, 0, 'setup'],
    ['App.vue?vue&type=template', VUE, 2, 13, '(template)'],
    ['App.vue?vue&type=script', 'export function mounted() {\n  f()\n}', 1, 2, 'mounted'],
    ['Cart.svelte', SVELTE, 1, 25, 'add'],
  ])('%s %# is named', async (source, text, line, column, label) => {
    const { frameAt } = await engineWith({
      'app.js.map': mapOf([[[0, 0, line, column]]], { sources: [source], sourcesContent: [text] }),
    });
    expect(frameAt('app.js:1:1').label).toBe(label);
  });
});

describe('with no sources', () => {
  const SOURCE = `
    function lineTotal(line) { return line.price.cents }
    function once(compute) { return compute().first }
    export const all = [(line) => lineTotal(line).amount, lineTotal, once, once(() => window.shop.locale)];`;
  const { code, map, placeOf } = minify(SOURCE, 'a.js', { format: 'esm' });
  const bare = { ...map, sourcesContent: undefined };
  const minified = /function (\w+)\(\w+\)\{return \w+\.price/.exec(code)[1];
  const direct = `TypeError\n    at ${minified} (app.js:${placeOf('cents')})\n    at app.js:${placeOf(/\w+\(\w+\)\.amount/.exec(code)[0])}`;

  test("the bundle's function gives the name, marked as a guess", async () => {
    const [frame] = (await engineWith({ 'app.js': code, 'app.js.map': bare })).frames(direct);
    expect(frame).toMatchObject({
      match: 'exact',
      original: { function: 'lineTotal', functionFrom: 'bundle', functionGuessed: true },
    });
  });

  test("with no bundle either, the caller's call site does", async () => {
    const [frame] = (await engineWith({ 'app.js.map': bare })).frames(direct);
    expect(frame.original).toMatchObject({
      function: 'lineTotal',
      functionFrom: 'call-site',
      functionGuessed: true,
    });
  });

  test.each([[{ 'app.js': code }], [{}]])(
    'the parameter that a callback was called through is only its label',
    async (bundle) => {
      const trace = `TypeError\n    at app.js:${placeOf('locale')}\n    at app.js:${placeOf(/\w+\(\)\.first/.exec(code)[0])}`;
      const [frame] = (await engineWith({ ...bundle, 'app.js.map': bare })).frames(trace);
      expect(frame).toMatchObject({ label: 'called as compute', original: { function: null } });
    },
  );
});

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
