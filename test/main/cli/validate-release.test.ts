import { describe, expect, test } from 'vitest';
import { mapscope } from '../../support/command';
import { folderWith } from '../../support/folders';
import { crashedRelease, laterRelease } from '../../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_MAP } from '../../support/sample';
import { zipOf } from '../../support/zip';

const ID = '85314830-023f-4cf1-a267-535f4e37bb17';
const OTHER_ID = '11111111-023f-4cf1-a267-535f4e37bb17';
const UNLINKED = SAMPLE_BUNDLE.replace(/\/\/# sourceMappingURL.*\n?/, '');

function validate(files, ...args: string[]) {
  return mapscope(['validate', ...args], { cwd: folderWith(files) });
}

/** The files that have each problem, by its code. */
function filesByCode({ problems }) {
  return Object.fromEntries(problems.map(({ code, files }) => [code, files]));
}

function withId(folder: string, name: string, debugId: string) {
  return crashedRelease(folder, { name, map: { debugId }, tail: `//# debugId=${debugId}\n` });
}

function laterWithId(folder: string, debugId: string) {
  const [[script, code], [mapPath, map]] = Object.entries(laterRelease(folder));
  return {
    [script]: `${code}//# debugId=${debugId}\n`,
    [mapPath]: { ...JSON.parse(map), debugId },
  };
}

describe('a release', () => {
  const faulty = {
    ...crashedRelease('dist', { name: 'main.3c4d5e6f.js' }),
    'dist/main.1a2b3c4d.js.map': SAMPLE_MAP,
    'dist/plain.js': UNLINKED,
    'dist/lost.js': `${UNLINKED}//# sourceMappingURL=lost.js.map`,
    'dist/lost.css': 'a{color:red}\n/*# sourceMappingURL=lost.css.map */',
    'dist/renamed.js': SAMPLE_BUNDLE,
    'dist/renamed.js.map': SAMPLE_MAP,
    'dist/swapped.js': UNLINKED,
    'dist/swapped.js.map': laterRelease('next')['next/shop.min.js.map'],
  };

  test('has the same faults in a folder and in a zip, with one result for each argument', () => {
    const files = { ...faulty, 'release.zip': zipOf(faulty), ...crashedRelease('good') };
    const { status, json } = validate(files, 'dist', 'release.zip', 'good', '--json');
    const [folder, zip, good] = json();
    expect(filesByCode(folder)).toEqual({
      'no-map': ['plain.js'],
      'map-missing': ['lost.css', 'lost.js', 'renamed.js'],
      'leftover-map': ['main.1a2b3c4d.js.map'],
      shifted: ['swapped.js'],
    });
    expect(folder).toMatchObject({
      input: 'dist',
      valid: true,
      summary: { scripts: 5, scriptsWithMap: 3, mapsWithoutBundle: 1, debugIds: 0 },
    });
    expect(folder.problems.map(({ severity }) => severity)).toEqual(Array(4).fill('warning'));
    expect(Object.keys(filesByCode(zip)).sort()).toEqual(Object.keys(filesByCode(folder)).sort());
    expect(filesByCode(zip)['no-map']).toEqual(['dist/plain.js']);
    expect(good).toMatchObject({ input: 'good', valid: true, problems: [] });
    expect(status).toBe(0);
  });

  test('raises nothing on files that need no map, or whose map is elsewhere in it', () => {
    const files = {
      'dist/js/shop.min.js': SAMPLE_BUNDLE,
      'dist/maps/shop.min.js.map': {
        ...SAMPLE_MAP,
        sources: SAMPLE_MAP.sources.with(0, '../a.js'),
      },
      'dist/a.js': SAMPLE_MAP.sourcesContent[0],
      'dist/facade.js': '/* MIT */export{a as start}from"./js/shop.min.js";import"./b.js";',
      'dist/facade.cjs': '"use strict";\nconst a = require("./a.js");\nexports.b = a.b;\n',
      'dist/page.js': '(self.webpackChunk=self.webpackChunk||[]).push([[7],{5:()=>{}},e=>e.O()]);',
      'dist/_ssgManifest.js': 'self.__SSG_MANIFEST=new Set([]);',
      'dist/style.css': 'a{color:red}',
      'dist/index.d.ts.map': { version: 3, sources: ['gone.ts'], mappings: 'AAAA' },
      'dist/linker.map': 'Memory Configuration',
    };
    expect(validate(files, 'dist', '--fail-on', 'warning')).toMatchObject({
      status: 0,
      stdout:
        'dist: passed, no problems\n  5 scripts, 1 with a map, 4 with no code to map. No debug IDs.\n',
    });
  });

  test('expects a map for any code after the imports, however short', () => {
    const files = {
      'dist/a.js': 'import a from"./b.js";a()',
      'dist/b.cjs': 'require("./a.js").start()',
      'dist/c.js': '(self.webpackChunk=self.webpackChunk||[]).push([[7],{5:()=>{a()}}]);',
      'dist/manifest.js': 'loadManifest()',
    };
    expect(filesByCode(validate(files, 'dist', '--json').json()[0])).toEqual({
      'no-map': ['a.js', 'b.cjs', 'c.js', 'manifest.js'],
    });
  });

  test('prints a fault of 200 chunks once, after the summary', () => {
    const chunks = Array.from({ length: 200 }, (_, index) => [`dist/c${100 + index}.js`, 'go()']);
    const cwd = folderWith(Object.fromEntries(chunks));
    expect(mapscope(['validate', 'dist'], { cwd }).stdout.split('\n')).toEqual([
      'dist: valid, 1 warning',
      '  200 scripts, 0 with a map. No debug IDs.',
      '  warning  c100.js: This script has no source map, so its stack frames cannot be looked up.  no-map',
      '           Also in c101.js, c102.js, c103.js and 196 more files.',
      '',
    ]);
    const [{ problems }] = mapscope(['validate', 'dist', '--json'], { cwd }).json();
    expect(problems).toMatchObject([{ count: 200, files: { length: 200 } }]);
    expect(problems[0].occurrences).toHaveLength(20);
    expect(problems[0].occurrences[1].file).toBe('c101.js');
  });

  test('fails on a map or an archive that cannot be read, and still checks the rest', () => {
    const files = {
      'dist/a.js': 'go()',
      'dist/b.js': 'go()',
      'dist/b.js.map': '<!doctype html><title>404</title>',
      'dist/old.zip': 'PK\x03\x04 cut off',
    };
    const { status, json } = validate(files, 'dist', '--json');
    expect([status, json()[0].valid]).toEqual([1, false]);
    expect(json()[0].problems).toMatchObject([
      { severity: 'error', code: 'invalid-archive', text: expect.stringContaining('old.zip') },
      { severity: 'error', code: 'html-page', files: ['b.js'] },
      { severity: 'warning', code: 'no-map' },
    ]);
  });

  test("takes a copy of Next.js's static folder for one release", () => {
    const files = {
      'copy/chunks/main.js': 'go()',
      'copy/chunks/next/dist/client/error.js': 'go()',
    };
    expect(validate(files, 'copy', '--json').json()[0].releases).toHaveLength(1);
  });

  test('fails if there is nothing to check', () => {
    const files = { 'empty/readme.txt': '', 'styles/a.css': 'a{}', 'dist/a.js': 'go()' };
    const { status, json } = validate(files, 'empty', 'styles', 'dist', '--exclude=*.js', '--json');
    expect(json().map(({ input, error }) => [input, error.code])).toEqual([
      ['empty', 'empty-folder'],
      ['styles', 'empty-folder'],
      ['dist', 'empty-folder'],
    ]);
    expect(json()[2].error.text).toContain('other than those excluded');
    expect(status).toBe(1);
  });
});

describe('debug IDs', () => {
  test('are expected of every script once one has them, in the script and in its map', () => {
    const files = {
      ...withId('dist', 'a.js', ID),
      ...withId('dist', 'copy-of-a.js', ID),
      ...crashedRelease('dist', { name: 'none.js' }),
      ...crashedRelease('dist', { name: 'in-map.js', map: { debugId: ID } }),
      ...crashedRelease('dist', { name: 'in-comment.js', tail: `//# debugId=${ID}` }),
      ...crashedRelease('dist', {
        name: 'other.js',
        map: { debugId: ID },
        tail: `//# debugId=${OTHER_ID}`,
      }),
      'dist/snippet.js': `${UNLINKED};id="sentry-dbid-${ID}"`,
      'dist/snippet.js.map': SAMPLE_MAP,
    };
    expect(filesByCode(validate(files, 'dist', '--json').json()[0])).toEqual({
      'debug-id-missing': ['in-comment.js', 'in-map.js', 'none.js'],
      'debug-id-mismatch': ['other.js'],
    });
  });

  test('are expected of a release with none only on request', () => {
    const [result] = validate(
      crashedRelease('dist'),
      'dist',
      '--require-debug-ids',
      '--json',
    ).json();
    expect(filesByCode(result)).toEqual({ 'debug-id-missing': ['shop.min.js'] });
  });

  test('are judged for each release of a folder, and may not be repeated across them', () => {
    const files = {
      ...crashedRelease('releases/1.0.0'),
      ...withId('releases/1.1.0', 'shop.min.js', ID),
      ...laterWithId('releases/1.2.0', ID),
    };
    const { status, stdout } = validate(files, 'releases', '--fail-on', 'warning');
    expect(stdout.split('\n').slice(0, 6)).toEqual([
      'releases: failed, 1 warning',
      '  3 scripts, 3 with a map. 2 debug IDs.',
      '  3 releases:',
      '    1.0.0: passed, no problems',
      '    1.1.0: passed, no problems',
      '    1.2.0: failed, 1 warning',
    ]);
    expect(stdout).toMatch(/1\.2\.0\/shop.* also that of 1\.1\.0\/shop.*debug-id-repeated\n$/);
    expect(status).toBe(1);
    expect(validate(files, 'releases', '--json').json()[0].releases).toMatchObject([
      { name: '1.0.0', valid: true, codes: [] },
      { name: '1.1.0', codes: [] },
      { name: '1.2.0', codes: ['debug-id-repeated'], summary: { debugIds: 1 } },
    ]);
  });
});

describe('as a gate', () => {
  // Tailwind's minified output has a null `sourceRoot`.
  const cwd = folderWith({
    ...crashedRelease('dist', { map: { sourceRoot: null } }),
    'dist/vendor/lost.js': `${UNLINKED}//# sourceMappingURL=lost.js.map`,
  });
  const run = (args: string) => mapscope(['validate', ...args.split(' ')], { cwd });

  test.each([
    ['dist', 1],
    ['dist --ignore invalid-field', 0],
    ['dist --ignore invalid-field --fail-on warning', 1],
    ['dist --ignore invalid-field --ignore map-missing --fail-on warning', 0],
    ['dist --ignore invalid-field --exclude vendor/ --fail-on warning', 0],
    ['dist/vendor/lost.js --ignore map-missing', 1],
    ['dist --fail-on info', 2],
    ['dist --ignore constructor', 2],
  ])('validate %s exits with %i', (args, status) => {
    expect(run(args).status).toBe(status);
  });

  test('names a misspelt code, and checks nothing', () => {
    expect(run('dist --ignore no-map,invalid-feild')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('No problem has the code "invalid-feild"'),
    });
  });

  test('says which codes waived nothing in any input', () => {
    const codes = 'invalid-field,map-missing,bundle-missing';
    expect(run(`dist dist/shop.min.js --ignore ${codes}`)).toMatchObject({
      status: 0,
      stderr:
        'mapscope: --ignore bundle-missing had no effect, since no problem with that code was found.\n',
    });
  });

  test('still lists what it ignored, and does not call an invalid map valid', () => {
    expect(run('dist/shop.min.js --ignore invalid-field').stdout).toBe(
      'dist/shop.min.js: passed, 1 problem ignored\n  ignored  1 time  invalid-field\n',
    );
    expect(run('dist dist/shop.min.js --ignore invalid-field --json').json()).toMatchObject([
      { valid: false, passed: true, problems: [{ ignored: true }, { code: 'map-missing' }] },
      { valid: false, passed: true, problems: [{ code: 'invalid-field', ignored: true }] },
    ]);
  });
});
