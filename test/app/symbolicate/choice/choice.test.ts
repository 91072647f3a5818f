import { describe, expect, test } from 'vitest';
import { withoutHash } from '../../../../app/artifacts/builds/names';
import { codes, engineWith } from '../../../support/engine';
import { minify } from '../../../support/maps';
import { crashedRelease, laterRelease, sentryEvent } from '../../../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../../../support/sample';
import { buildUnmangledProgram } from '../../../support/unmangled-program';

const ID = '85314830-023f-4cf1-a267-535f4e37bb17';
const RIGHT = { original: { function: 'lineTotal', line: 20, column: 31 } };
const onlyMaps = (files: object) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => name.endsWith('.map')));
/** The same bundle from a source that has an extra line at its top. */
const MOVED = {
  mappings: SAMPLE_MAP.mappings.replace('MAOA', 'MAQA'),
  sourcesContent: SAMPLE_MAP.sourcesContent.map((text) => `\n${text}`),
};

async function traceWith(files: object, text = SAMPLE_CRASH, options = {}) {
  return (await engineWith(files)).report(text, options).traces[0];
}

test.each([
  ['their bundles', (files) => files],
  ['their maps alone', onlyMaps],
])('among releases of one name, %s show which crashed', async (_, offer) => {
  const { frames, builds } = await traceWith(
    offer({ ...laterRelease('r1'), ...crashedRelease('r2'), ...laterRelease('r3', 'other()') }),
  );
  expect(frames[0]).toMatchObject({ ...RIGHT, match: 'exact' });
  expect(builds).toMatchObject([
    {
      chosen: { name: expect.stringMatching(/^r2/), why: 'The frames match it best.' },
      runnerUp: { name: expect.stringMatching(/^r[13]/) },
      doubts: [],
    },
  ]);
});

test('a build that beats an identical bundle by having a map says so', async () => {
  const { builds } = await traceWith({ ...crashedRelease('r2'), 'r1/shop.min.js': SAMPLE_BUNDLE });
  expect(builds[0].chosen.why).toBe('Of those that match, it has a map.');
});

test('the wrong release makes every answer approximate, and strictness withholds them', async () => {
  const answered = (await traceWith(laterRelease('.'))).frames.filter(({ original }) => original);
  expect(answered.length).toBeGreaterThan(4);
  expect(new Set(answered.map((frame) => `${frame.match} ${codes(frame)[0]}`))).toEqual(
    new Set(['approximate poor-fit']),
  );

  const strict = await traceWith(laterRelease('.'), SAMPLE_CRASH, { strict: true });
  expect(strict.frames.filter(({ original }) => original)).toEqual([]);
  expect(strict.frames[0]).toMatchObject({ match: 'unresolved', reasons: [{ code: 'poor-fit' }] });
});

test('the longest path wins, unless the trace does not fit it', async () => {
  const nameWith = async (files: object) => (await traceWith(files)).builds[0].chosen.name;
  expect(await nameWith({ ...crashedRelease('a/other'), ...crashedRelease('b/assets') })).toBe(
    'b/assets/shop.min.js',
  );
  expect(await nameWith({ ...crashedRelease('a/other'), ...laterRelease('b/assets') })).toBe(
    'a/other/shop.min.js',
  );
});

test('a tie matters only where it changes the answer, and the user can break it', async () => {
  expect(MOVED.mappings).not.toBe(SAMPLE_MAP.mappings);
  expect(
    (await traceWith({ ...crashedRelease('r1'), ...crashedRelease('r2') })).frames[0].match,
  ).toBe('exact');

  const { report } = await engineWith({
    ...crashedRelease('r1'),
    ...crashedRelease('r2', { map: MOVED }),
  });
  const [tied] = report(SAMPLE_CRASH).traces;
  expect([tied.frames[0].match, codes(tied.frames[0])]).toEqual(['approximate', ['build-tie']]);
  const [decided] = report(SAMPLE_CRASH, {
    decide: () => ({ build: tied.builds[0].runnerUp.id }),
  }).traces;
  expect(decided.frames[0]).toMatchObject({ match: 'exact', original: { line: 21 } });
});

test('the frames of one trace prefer one release', async () => {
  const source = 'export function schedule(job) {\n  return job.run();\n}';
  const vendor = (folder: string, top: string) => {
    const { code, map } = minify(top + source);
    return { [`${folder}/vendor.js`]: code, [`${folder}/vendor.js.map`]: map };
  };
  const files = {
    ...laterRelease('r1/assets'),
    ...vendor('r1/lib', ''),
    ...crashedRelease('r2/assets'),
    ...vendor('r2/lib', '\n\n'),
  };
  const { frames, builds } = await traceWith(
    files,
    `${SAMPLE_CRASH}    at https://shop.example.com/lib/vendor.js:${minify(source).placeOf('run')}`,
  );
  expect(frames.at(-1)).toMatchObject({ match: 'exact', original: { line: 4 } });
  expect(builds[1].chosen.why).toContain('other frames');
});

describe('a file that only shares its name with a build', () => {
  const [head, , callback] = SAMPLE_CRASH.split('\n');
  const strangerAt = (url: string) => callback.replace('https://shop.example.com/assets', url);

  test.each([
    ['in a package', `${head}\n${strangerAt('/srv/node_modules/router/lib')}`],
    ['beside the real one', SAMPLE_CRASH + strangerAt('https://cdn.example.org/widget')],
  ])('%s is not taken for it', async (_, text) => {
    const { frames } = await traceWith(crashedRelease('dist'), text);
    expect(frames.at(-1)).toMatchObject({
      match: 'unresolved',
      reasons: [{ text: expect.stringContaining('another file') }],
    });
  });

  test('a program that is itself installed as a package is still found', async () => {
    const text = SAMPLE_CRASH.replaceAll(
      'https://shop.example.com/assets',
      '/usr/lib/node_modules/till/dist',
    );
    expect((await traceWith(crashedRelease('2.4'), text)).frames[0]).toMatchObject({
      ...RIGHT,
      match: 'exact',
    });
  });
});

test.each(['C#/dist/shop.js', 'what?/shop.js', 'dist/my%20shop.js', 'dist/übér shop.js'])(
  'a plain path such as %s is found',
  async (path) => {
    const files = { [path]: SAMPLE_BUNDLE, [`${path}.map`]: SAMPLE_MAP };
    const text = SAMPLE_CRASH.replaceAll(
      'https://shop.example.com/assets/shop.min.js',
      `/srv/${path}`,
    );
    expect((await traceWith(files, text)).frames[0]).toMatchObject({ ...RIGHT, match: 'exact' });
  },
);

test('frames that cannot be in any build say why', async () => {
  const text = `${SAMPLE_CRASH}    at run (node:internal/timers:58:1)\n    at load (https://shop.example.com/assets/shop.min.js:0:0)`;
  expect((await traceWith(crashedRelease('.'), text)).frames.slice(-2).map(codes)).toEqual([
    ['native'],
    ['no-position'],
  ]);
});

test('a bytecode offset is not trusted to a map of JavaScript', async () => {
  const { frames } = await traceWith(
    crashedRelease('.'),
    'Error\n    at f (address at shop.min.js:1:113)',
  );
  expect([frames[0].match, codes(frames[0])]).toEqual(['approximate', ['not-bytecode-map']]);
});

test('a name that differs in its hash is only ever approximate', async () => {
  const { frames } = await traceWith(
    crashedRelease('.', { name: 'shop.77e0b1c2.js' }),
    SAMPLE_CRASH.replaceAll('shop.min', 'shop.4be1c07a'),
  );
  expect(frames[0]).toMatchObject({
    ...RIGHT,
    match: 'approximate',
    reasons: [{ code: 'similar-name' }],
  });
});

test.each([
  ['main.4be1c07a.chunk.js', 'main.chunk.js'],
  ['index-B9x_Qd-k.js', 'index.js'],
  ['chunk-5JQ2XW7A.js', 'chunk.js'],
  ['page-71c0e9d2aa01b3c4.js', 'page.js'],
  ['482.3fa9.min.js', '482.js'],
  ['user-settings.js', 'user-settings.js'],
])('%s without its hash is %s', (name, plain) => {
  expect(withoutHash(name)).toBe(plain);
});

describe('a correction is offered, and labelled once applied', () => {
  const recolumn = (change: (line: number, column: number) => string) =>
    SAMPLE_CRASH.replace(/:(\d+):(\d+)/g, (_, line, column) =>
      change(Number(line), Number(column)),
    );

  test.each([
    [
      'columns from 0',
      crashedRelease('.'),
      recolumn((line, column) => `:${line}:${column - 1}`),
      { kind: 'column-base', columns: -1 },
    ],
    [
      'columns from 0, with no bundle',
      onlyMaps(crashedRelease('.')),
      recolumn((line, column) => `:${line}:${column - 1}`),
      { kind: 'column-base' },
    ],
    [
      'a wrapper on the first line',
      crashedRelease('.'),
      recolumn((line, column) => `:${line}:${column + (line === 1 ? 62 : 0)}`),
      { lines: 0, columns: 62 },
    ],
    [
      'lines put above it',
      crashedRelease('.'),
      recolumn((line, column) => `:${line + 3}:${column}`),
      { lines: 3, columns: 0 },
    ],
    [
      'a banner that the map does not know',
      { ...crashedRelease('.'), './shop.min.js': `/*!\n*/\n${SAMPLE_BUNDLE}` },
      recolumn((line, column) => `:${line + 2}:${column}`),
      { lines: 2 },
    ],
  ])('for %s', async (_, files, text, correction) => {
    const offered = await traceWith(files, text);
    expect(offered.builds[0].correction).toMatchObject({ ...correction, applied: false });
    expect(offered.frames.filter(({ match }) => match === 'exact' || match === 'within')).toEqual(
      [],
    );
    const applied = await traceWith(files, text, { decide: () => ({ correct: true }) });
    expect(applied.frames[0]).toMatchObject({ ...RIGHT, match: 'approximate' });
    expect(codes(applied.frames[0])[0]).toBe('corrected');
  });
});

test('the right bundle beside the map of another release is not trusted', async () => {
  const files = { ...laterRelease('.'), './shop.min.js': SAMPLE_BUNDLE };
  expect(codes((await traceWith(files)).frames[0])[0]).toBe('map-mismatch');
});

describe('an unresolved frame explains itself', () => {
  const reasonWith = async (files: object, text = SAMPLE_CRASH) =>
    (await traceWith(files, text)).frames[0].reasons[0].text;

  test('what was looked for, where, and what came nearest', async () => {
    const { map } = buildUnmangledProgram();
    expect(await reasonWith({ 'shops.js.map': map, 'admin.js.map': map })).toMatch(
      /^Looked for a bundle or map named shop\.min\.js in mapscope-test-\w+ \(2 builds\)\. The nearest name is shops\.js\.map\./,
    );
  });

  test('a build with another debug ID is known to be wrong', async () => {
    const other = ID.replace('8', '9');
    expect(
      await reasonWith(crashedRelease('.', { map: { debugId: other } }), sentryEvent(ID)),
    ).toContain(`its debug ID is ${other}`);
  });

  test('the release that fits has no map', async () => {
    expect(await reasonWith({ ...laterRelease('r1'), 'r2/shop.min.js': SAMPLE_BUNDLE })).toContain(
      'names its map as shop.min.js.map',
    );
  });
});
