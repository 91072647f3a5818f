import { describe, expect, test } from 'vitest';
import { engineWith } from '../../../support/engine';
import { mapOf, minify } from '../../../support/maps';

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
    ['Row.svelte', '{#if line}\n  {line.price.cents}\n{/if}', 1, 3, '(template)'],
    ['cart.html', '@if (line) {\n  {{ line.price.cents }}\n}', 1, 5, '(template)'],
    ['cart.html', 'To pay:\n<b>{{ total() }}</b>', 1, 6, '(template)'],
    ['App.vue', 'const row = "<p></p>";\nrender(row);', 1, 0, '(top level)'],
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

test('a damaged list of names costs the function its name, and nothing else', async () => {
  const map = mapOf(
    [
      [
        [0, 0, 0, 0],
        [9, 0, 0, 9, 0],
        [13, 0, 1, 2],
      ],
    ],
    { names: ['total'] },
  );
  const { frameAt } = await engineWith({
    'app.js': 'function t(){u()}',
    'app.js.map': JSON.stringify(map).replace('"total"', '"to\\tal",,"x"'),
  });
  const frame = frameAt('t (app.js:1:14)');
  expect(frame).toMatchObject({ match: 'exact', original: { line: 2, function: null } });
});

test('a scope that has the minified name gives only a guess', async () => {
  const isGuessed = async (name: string, printed: string) => {
    const map = mapOf([[[0, 0, 0, 20]]], { names: [name], scopes: 'BAAA,BFAAA,CAf,CBH' });
    const { original } = (await engineWith({ 'app.js.map': map })).frameAt(
      `${printed} (app.js:1:1)`,
    );
    expect(original).toMatchObject({ function: name, functionFrom: 'scopes' });
    return original.functionGuessed;
  };
  expect(await isGuessed('t', 't')).toBe(true);
  expect(await isGuessed('add', 't')).toBe(false);
  expect(await isGuessed('total', 'total')).toBe(false);
});

test('a function inside eval does not name the one that called eval', async () => {
  const { frameAt } = await engineWith({ 'app.js.map': mapOf([[[0, 0, 0, 0]]]) });
  const { original } = frameAt('render (eval at t (app.js:1:1), <anonymous>:3:4)');
  expect(original).toMatchObject({ line: 1, function: null });
});

test('a decorator runs outside the constructor, unlike the value of its field', async () => {
  const text = 'function make() {\nclass Cart {\n@watch() total = sum()\n}}';
  const { frameAt } = await engineWith({
    'app.js.map': mapOf(
      [
        [
          [0, 0, 2, 1],
          [9, 0, 2, 17],
        ],
      ],
      { sources: ['a.ts'], sourcesContent: [text] },
    ),
  });
  expect([frameAt('app.js:1:1').label, frameAt('app.js:1:10').label]).toEqual(['make', 'Cart']);
});
