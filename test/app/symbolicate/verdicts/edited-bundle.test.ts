import { readFileSync } from 'node:fs';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import { minifySync } from '@swc/core';
import { minify_sync as terser } from 'terser';
import { describe, expect, test } from 'vitest';
import { codes, engineWith, lookUpIn, problemsIn } from '../../../support/engine';
import { mapOf, minify } from '../../../support/maps';

const LIBRARY = readFileSync('node_modules/picocolors/picocolors.js', 'utf8').replace(
  /^.*$/s,
  '{$&}',
);
const PLACEHOLDER = '__SERVICE_ADDRESS_OF_THE_DEPLOYMENT__';
const APP = `
globalThis.address = '${PLACEHOLDER}';
globalThis.send = function send(parcel, options) {
  const label = parcel.recipient.street.toUpperCase();
  return options.courier.collect(label, parcel.weight);
};`;
const START = 'globalThis.first = (list) => list.entries.slice(0, list.limit).reverse();\n';

const MINIFIERS = {
  esbuild: (source: string) => minify(source),
  terser: (source: string) =>
    terser({ 'source.js': source }, { sourceMap: { includeSources: true } }),
  swc: (source: string) => minifySync(source, { sourceMap: true, inlineSourcesContent: true }),
};

const placeIn = (code: string, text: string) => {
  const lines = code.slice(0, code.indexOf(text)).split('\n');
  return `${lines.length}:${lines.at(-1).length + 1}`;
};

describe.each(Object.entries(MINIFIERS))('a bundle from %s', (_, build) => {
  describe.each([
    ['late', START + LIBRARY + APP],
    ['early', START + APP + LIBRARY.repeat(4)],
  ])('with a placeholder %s in it', (_, source) => {
    const { code, map } = build(source);

    test('raises nothing while it is untouched', () => {
      const files = { 'app.js': code, 'app.js.map': map };
      expect(codes(lookUpIn(files)(placeIn(code, 'collect')))).toEqual([]);
      expect(problemsIn(files).map(({ code }) => code)).not.toContain('foreign-map');
    });

    test.each([
      [1, '1 column later'],
      [-1, '1 column earlier'],
      [-30, '30 columns earlier'],
      [400, '400 columns later'],
    ])('is doubted after an edit of %i characters, and not before it', (change, shift) => {
      const edited = code.replace(PLACEHOLDER, 'x'.repeat(PLACEHOLDER.length + change));
      const files = { 'app.js': edited, 'app.js.map': map };
      const at = lookUpIn(files);
      expect(codes(at(placeIn(edited, 'collect')))).toContain('map-mismatch');
      expect(at(placeIn(edited, 'entries'))).toMatchObject({ match: 'exact', reasons: [] });

      const { text } = problemsIn(files).find(({ code }) => code === 'foreign-map');
      expect(text).toContain(`is ${shift} than`);
      const [, column] = /at about \d+:(\d+)/.exec(text);
      const [, editEnd] = placeIn(code, '__"').split(':');
      expect(Math.abs(Number(column) - Number(editEnd))).toBeLessThan(40);
    });
  });
});

test('frames after several edits are approximate', async () => {
  const { code, map } = minify(APP.replace('send', 'post') + LIBRARY + APP);
  const edited = code.replaceAll(PLACEHOLDER, 'https://parcels.example');
  const { frameAt } = await engineWith({ 'app.js': edited, 'app.js.map': map });
  const frame = frameAt(`app.js:1:${edited.lastIndexOf('collect') + 1}`);
  expect([frame.match, codes(frame)[0]]).toEqual(['approximate', 'map-mismatch']);
});

test('an edit that adds a line is caught on the lines below it', () => {
  const { code, map } = minify(LIBRARY.repeat(4) + APP + START, 'source.js', { lineLimit: 60 });
  const edited = code.replace(PLACEHOLDER, 'one\\\ntwo');
  const files = { 'app.js': edited, 'app.js.map': map };
  expect(codes(lookUpIn(files)(placeIn(edited, 'collect')))).toContain('map-mismatch');
  expect(problemsIn(files).map(({ code }) => code)).toContain('foreign-map');
});

test('a run of stray mappings raises nothing where the map lines up again after it', () => {
  const { code, map } = minify(APP + LIBRARY);
  const [line] = decode(map.mappings);
  const from = code.indexOf('recipient');
  const strays = [...code.slice(from, from + 80).matchAll(/(?<=\w)\w/g)].map(({ index }) => [
    from + index,
    ...[0, 0, index],
  ]);
  const mappings = encode([[...line, ...strays].sort(([a], [b]) => a - b)]);
  const files = { 'app.js': code, 'app.js.map': { ...map, mappings } };
  expect(codes(lookUpIn(files)(placeIn(code, 'collect')))).toEqual([]);
  expect(problemsIn(files).map(({ code }) => code)).not.toContain('foreign-map');
});

test('a small chunk with a few mappings inside its tokens raises nothing', () => {
  const source = 'function show(page){return page.header.title.trim()+page.footer.note.trim()}';
  const starts = [...source.matchAll(/\w+|\W/g)].map(({ index }) => [index, 0, 0, index]);
  const strays = ['unction', 'eturn', 'eader', 'ooter'].map((part) => [
    source.indexOf(part),
    0,
    0,
    0,
  ]);
  const segments = [...starts, ...strays].sort(([a], [b]) => a - b);
  const files = { 'app.js': source, 'app.js.map': mapOf([segments], { sourcesContent: [source] }) };
  expect(lookUpIn(files)(placeIn(source, 'title'))).toMatchObject({ match: 'exact', reasons: [] });
  expect(problemsIn(files)).toEqual([]);
});
