import { expect, test } from 'vitest';
import { callsOn } from '../../../support/calls';
import { mapOf, minify } from '../../../support/maps';

const span = (line: number, from: number, to: number) => ({
  start: { line, column: from },
  end: { line, column: to },
});

async function chained() {
  const call = await callsOn({
    'app.js': 'f(a),f(b)',
    'app.js.map': mapOf(
      [
        [
          [0, 0, 0, 0],
          [2, 0, 0, 5],
          [5, 0, 1, 0],
          [7, 0, 1, 5],
        ],
      ],
      { sources: ['mid.js'] },
    ),
    'mid.js.map': mapOf(
      [
        [
          [0, 0, 0, 2],
          [5, 0, 0, 8],
        ],
        [
          [0, 0, 0, 2],
          [5, 0, 0, 8],
        ],
      ],
      {
        sources: ['a.ts', 'unused.ts'],
        sourcesContent: ['  greet(name)', ''],
      },
    ),
  });
  return { call, sources: await call('listSources', {}) };
}

test('generated code links through a chain to its original', async () => {
  const { call } = await chained();
  expect(await call('linkFromGenerated', { position: { line: 0, column: 6 } })).toMatchObject({
    original: { source: { displayName: 'a.ts' } },
    originalSpan: span(0, 2, 8),
    generatedSpans: [span(0, 0, 2), span(0, 5, 7)],
    place: 1,
  });
});

test('original code links back to every place that it became', async () => {
  const { call, sources } = await chained();
  const link = (column: number) =>
    call('linkFromOriginal', { source: sources[0].key, position: { line: 0, column } });
  expect((await link(4)).generatedSpans).toEqual([span(0, 0, 2), span(0, 5, 7)]);
  expect(await link(0)).toMatchObject({ match: 'unmapped', generatedSpans: [] });
});

test('a build opens on the first mapping into code that is not a library', async () => {
  const segments = [
    [0, 0, 0, 0],
    [4, 1, 3, 0],
    [8, 1, 1, 0],
  ];
  const sources = ['node_modules/lib/index.js', 'own.js'];
  const call = await callsOn({ 'app.js.map': mapOf([segments], { sources }) });
  expect(await call('entryOf', {})).toEqual({ line: 0, column: 8 });
});

test('a source that the build dropped can still be opened', async () => {
  const { call, sources } = await chained();
  expect(await call('linkFromSource', { source: sources[1].key })).toMatchObject({
    match: 'unmapped',
    generatedSpans: [],
  });
});

test('a link between a bundle and a map of different builds is approximate', async () => {
  const call = await callsOn({
    'app.js':
      'f()\n//# debugId=11111111-1111-4111-8111-111111111111\n//# sourceMappingURL=app.js.map',
    'app.js.map': mapOf([[[0, 0, 0, 0]]], { debugId: '22222222-2222-4222-8222-222222222222' }),
  });
  const position = { line: 0, column: 0 };
  const inDoubt = { match: 'approximate', reasons: [{ code: 'debug-id-mismatch' }] };
  expect(await call('linkFromGenerated', { position })).toMatchObject(inDoubt);
  expect(await call('linkFromOriginal', { source: '0', position })).toMatchObject(inDoubt);
});

test('a link into a bundle that a banner has moved is approximate, from either side', async () => {
  const functions = Array.from(
    { length: 60 },
    (_, n) => `export function step${n}(job) { return job.field${n} + measure(job.weight); }`,
  );
  const { code, map } = minify(functions.join('\n'));
  for (const [banner, match] of [
    ['', /exact|within/],
    ['/* licence */', /approximate/],
  ] as const) {
    const call = await callsOn({ 'app.js': banner + code, 'app.js.map': map });
    const links = [
      await call('linkFromGenerated', { position: { line: 0, column: code.indexOf('field30') } }),
      await call('linkFromOriginal', { source: '0', position: { line: 30, column: 30 } }),
    ];
    for (const link of links) expect(link.match).toMatch(match);
    if (banner) expect(links[0].reasons[0].code).toBe('map-mismatch');
  }
});

test('a mapping before the start of its line is shown from that start', async () => {
  const call = await callsOn({
    'app.js': 'f(a)',
    'app.js.map': { ...mapOf([]), mappings: 'DAAA,GAAE' },
  });
  const link = await call('linkFromGenerated', { position: { line: 0, column: 0 } });
  expect(link.generatedSpans).toEqual([span(0, 0, 2)]);
});

test('a long source links back from every line, in whatever order the build put them', async () => {
  const LINES = 1500;
  const lineAt = (place: number) => (place * 7) % LINES;
  // Each original line is in the bundle twice: once on each generated line.
  const segments = Array.from({ length: LINES }, (_, place) => [place, 0, lineAt(place), 2]);
  const call = await callsOn({ 'app.js.map': mapOf([segments, segments]) });
  for (let place = 0; place < LINES; place++) {
    const position = { line: lineAt(place), column: 3 };
    const { generatedSpans } = await call('linkFromOriginal', { source: '0', position });
    expect(generatedSpans).toEqual([span(0, place, place + 1), span(1, place, place + 1)]);
  }
});
