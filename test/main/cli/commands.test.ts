import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mapscope } from '../../support/command';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { crashedRelease, laterRelease } from '../../support/releases';
import { SAMPLE_BUILD, SAMPLE_CRASH, SAMPLE_MAP } from '../../support/sample';

const SYMBOLICATE = ['symbolicate', '--artifacts', SAMPLE_BUILD];
const BUNDLE = `${SAMPLE_BUILD}/shop.min.js`;

describe('symbolicate', () => {
  test('prints a line of JSON for each report, in order, a failed one included', () => {
    const cwd = folderWith({ 'crash.txt': SAMPLE_CRASH, 'prose.txt': 'Nothing here.' });
    const { status, json } = mapscope(
      [...SYMBOLICATE, 'crash.txt', 'absent.txt', 'prose.txt', '--json'],
      { cwd },
    );
    const [crash, absent, prose] = json();

    expect(crash.input).toBe('crash.txt');
    expect(crash.traces[0].message).toBe(
      "TypeError: Cannot read properties of undefined (reading 'cents')",
    );
    expect(crash.traces[0].frames[0]).toMatchObject({
      generated: {
        file: 'https://shop.example.com/assets/shop.min.js',
        line: 1,
        column: 112,
        function: 'l',
      },
      original: { source: '../src/cart/pricing.ts', line: 20, column: 31, function: 'lineTotal' },
      match: 'exact',
      reasons: [],
    });
    expect(crash.traces[0].frames[2]).toMatchObject({ generated: { line: null }, original: null });
    expect(absent).toEqual({
      input: 'absent.txt',
      error: { code: 'not-found', text: 'There is no file or folder at absent.txt.' },
    });
    expect(prose).toEqual({ input: 'prose.txt', traces: [], textAfter: 'Nothing here.' });
    expect(status).toBe(1);
  });

  test('reads standard input, and shows the source with a caret', () => {
    const { status, stdout } = mapscope(SYMBOLICATE, { input: SAMPLE_CRASH });
    expect(stdout).toMatch(/^Crashed in lineTotal, at src\/cart\/pricing\.ts, line 20\.\n/);
    expect(stdout).toContain('● lineTotal  src/cart/pricing.ts:20:31  Found');
    expect(stdout).toContain(
      `> 20 │   const cents = product.price.cents * quantity;\n         │${' '.repeat(31)}^`,
    );
    expect(status).toBe(0);
  });

  test('uses colour only when asked to, and never the escape codes of a report', () => {
    const input = SAMPLE_CRASH.replace('TypeError', 'Type\u001b]0;title\u0007Error');
    expect(mapscope(SYMBOLICATE, { input }).stdout).not.toContain('\u001b');
    expect(mapscope(SYMBOLICATE, { input, env: { FORCE_COLOR: '1' } }).stdout).toContain(
      '\u001b[32mFound',
    );
  });

  test('says once that a build is missing, however many frames need it', () => {
    expect(
      mapscope(['symbolicate'], { input: SAMPLE_CRASH }).stdout.match(/Looked for/g),
    ).toHaveLength(1);
  });

  test('a missing artifact is reported, and the others are still used', () => {
    const { status, stdout, stderr } = mapscope([...SYMBOLICATE, '--artifacts', 'absent'], {
      input: SAMPLE_CRASH,
    });
    expect([status, stderr]).toEqual([1, 'mapscope: There is no file or folder at absent.\n']);
    expect(stdout).toContain('lineTotal');
  });
});

describe('symbolicate, among releases', () => {
  const cwd = folderWith({ ...crashedRelease('2.4'), ...laterRelease('2.5') });
  const run = (...flags: string[]) =>
    mapscope(['symbolicate', '-a', '.', ...flags], { cwd, input: SAMPLE_CRASH });
  const firstFrame = (...flags: string[]) => run('--json', ...flags).json()[0].traces[0].frames[0];

  test('says which build won, why, and the runner-up', () => {
    expect(run().stdout).toMatch(
      /Build: 2\.4\/shop\.min\.js \(all 8 frames match\), confirmed\. The frames match it best\. Next best: 2\.5/,
    );
  });

  test('--build overrides the choice, --correct moves the frames, and --strict withholds them', () => {
    expect(run('--build', '2.5').stdout).toMatch(/! .*probably not the build[\s\S]*Add --correct/);
    expect(firstFrame('--build', '2.5', '--correct')).toMatchObject({
      match: 'approximate',
      original: { line: 20 },
    });
    expect(firstFrame('--build', '2.5/shop.min.js', '--strict')).toMatchObject({
      match: 'unresolved',
      original: null,
    });
  });
});

describe('lookup', () => {
  test.each([BUNDLE, `${BUNDLE}.map`])('answers each position in %s', (file) => {
    expect(mapscope(['lookup', file, '1:112', '99:1', '--json']).json()).toMatchObject([
      {
        original: { source: '../src/cart/pricing.ts', line: 20, column: 31, name: null },
        match: 'exact',
      },
      { original: null, match: 'unmapped', reasons: [{ code: 'past-end' }] },
    ]);
  });

  test('a bundle with no map fails each position', () => {
    const cwd = folderWith({ 'app.js': 'f()\n//# sourceMappingURL=gone.map' });
    const { status, json } = mapscope(['lookup', 'app.js', '1:1', '1:2', '--json'], { cwd });
    const failure = {
      input: 'app.js',
      error: { code: 'map-missing', text: expect.stringContaining('gone.map') },
    };
    expect([status, json()]).toEqual([1, [failure, failure]]);
  });
});

test.each([
  [[]],
  [['explode']],
  [['symbolicate', '--what']],
  [['lookup', BUNDLE]],
  [['lookup', BUNDLE, '0:1']],
  [['serve', '--port', 'x']],
])('%j is wrong usage', (args) => {
  expect(mapscope(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/usage/i),
  });
});

describe('validate', () => {
  const cwd = folderWith({
    'bad.map': { version: 3, sources: [], mappings: 'A,F' },
    'range.map': {
      version: 3,
      sources: ['a.js'],
      sourcesContent: ['ab'],
      mappings: 'AAAA',
      rangeMappings: 'B',
    },
  });

  test('gives one result for each file, and fails on an error', () => {
    const { status, json } = mapscope(['validate', BUNDLE, 'bad.map', 'absent.map', '--json'], {
      cwd,
    });
    expect(json()).toMatchObject([
      { input: BUNDLE, valid: true, problems: [] },
      {
        input: 'bad.map',
        valid: false,
        problems: [{ severity: 'error', code: 'negative-column' }],
      },
      { input: 'absent.map', error: { code: 'not-found' } },
    ]);
    expect([status, mapscope(['validate', 'bad.map'], { cwd }).status]).toEqual([1, 1]);
  });

  test('takes the encoding of range mappings', () => {
    const run = (encoding: string) =>
      mapscope(['validate', 'range.map', '--range-encoding', encoding], { cwd });
    expect(run('vlq1')).toMatchObject({ status: 0, stdout: 'range.map: valid, no problems\n' });
    expect(run('vlq0').stdout).toContain('selects segment 2 of a line with 1 segment');
  });
});

test('--help and --version', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(mapscope(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(mapscope(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('symbolicate'),
  });
});

describe('size', () => {
  const sources = [
    'src/\u001b[2Jmain.js',
    'node_modules/ms/index.js',
    'node_modules/a/node_modules/ms/index.js',
    'src/b.js',
    'src/c.js',
  ];
  const files = {
    'app.js': `${'x'.repeat(999)}\n`,
    'app.js.map': mapOf([[0, 500, 800, 995, 997].map((column, source) => [column, source, 0, 0])], {
      sources,
    }),
  };

  test('prints a tree that adds up to each file, a failed one included', () => {
    const { status, json } = mapscope(['size', 'app.js', 'absent.js', '--json'], {
      cwd: folderWith(files),
    });
    const [app, absent] = json();
    expect(app).toMatchObject({ input: 'app.js', bytes: 1000, measured: 'file', reasons: [] });
    expect(app.children).toMatchObject([
      { kind: 'folder', name: 'src', bytes: 504 },
      { kind: 'folder', name: 'node_modules', bytes: 495 },
      { kind: 'line-ends', bytes: 1 },
    ]);
    expect(app.children[0].children[1]).toEqual({
      kind: 'file',
      name: 'b.js',
      path: 'src/b.js',
      bytes: 2,
    });
    expect(app.duplicates[0].copies[0]).toEqual({
      path: 'node_modules/ms',
      version: null,
      bytes: 300,
    });
    expect(absent.error.code).toBe('not-found');
    expect(status).toBe(1);
  });

  test('sums the small entries for people, unless all are asked for', () => {
    const cwd = folderWith(files);
    const { stdout } = mapscope(['size', 'app.js'], { cwd });
    expect(stdout).toMatch(/4 +0\.4% +… 2 smaller/);
    expect(stdout).toContain('ms is bundled 2 times');
    expect(stdout).not.toContain('\u001b');
    expect(mapscope(['size', 'app.js', '--all'], { cwd }).stdout).toMatch(/2 +0\.2% +c\.js/);
  });
});

test.each(['text', 'ticket', 'markdown', 'csv'])(
  '%s says what would settle an unconfirmed build',
  (format) => {
    const folder = folderWith({ 'shop.min.js.map': { ...SAMPLE_MAP, sourcesContent: undefined } });
    const args = [
      'symbolicate',
      '--artifacts',
      folder,
      ...(format === 'text' ? [] : ['--format', format]),
    ];
    const { stdout } = mapscope(args, { input: 'TypeError: no price\n    at shop.min.js:1:169' });
    expect(stdout).toMatch(/(?:unconfirmed|may be from)[\s\S]*add the bundle/);
  },
);
