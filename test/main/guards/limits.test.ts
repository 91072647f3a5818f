import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../app/api/limits';
import { mapscope } from '../../support/command';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { zipOf } from '../../support/zip';

const HEAP = '--max-old-space-size=384';
/** Only against a hang. */
const TIMEOUT = 100_000;
const MAP = mapOf([[[0, 0, 0, 0]]], { sourcesContent: ['run();'] });
const START = { line: 0, column: 0 };
const indexOf = (sections: object[]) => ({
  version: 3,
  sections: sections.map((section) => ({ offset: START, ...section })),
});

/** All that the command says of one frame in `app.js`, with little memory. */
function saidOf(folder: string, ...more: string[]) {
  const { status, stdout, stderr } = mapscope(['symbolicate', '--json', '-a', folder, ...more], {
    input: 'Error\n    at app.js:1:1',
    env: { NODE_OPTIONS: HEAP },
    timeout: TIMEOUT,
  });
  expect([0, 1], stderr).toContain(status);
  return stdout + stderr;
}

/** Sets the unpacked size that each entry declares. */
function declaring(size: number, zip: Buffer) {
  for (let at = zip.indexOf('PK\x01\x02'); at !== -1; at = zip.indexOf('PK\x01\x02', at + 1))
    zip.writeUInt32LE(size, at + 24);
  return zip;
}

function numbered(count: number, entry: (index: number) => [string, unknown]) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
}

const nested = (depth: number) => (depth === 0 ? MAP : indexOf([{ map: nested(depth - 1) }]));

const PAST_A_LIMIT: Record<string, [files: () => Record<string, unknown>, said: string]> = {
  'a large entry': [
    () => ({ 'a.zip': declaring(LIMITS.fileBytes + 1, zipOf({ 'app.js.map': MAP })) }),
    'larger than the limit of 1 GiB',
  ],
  'an entry that is larger than it declares': [
    () => ({ 'a.zip': declaring(10, zipOf({ 'app.js.map': ' '.repeat(2 ** 20) })) }),
    'cannot be unpacked',
  ],
  'many large entries': [
    () => ({
      'a.zip': declaring(LIMITS.fileBytes, zipOf(numbered(17, (at) => [`${at}.map`, MAP]))),
    }),
    'larger than the limit of 16 GiB',
  ],
  'deep folders in an archive': [
    () => ({ 'a.zip': zipOf({ [`${'a/'.repeat(30_000)}app.js.map`]: MAP }) }),
    'nest deeper than the limit of 100',
  ],
  'deep sections': [
    () => ({ 'app.js.map': nested(LIMITS.sectionDepth + 1) }),
    'nest deeper than the limit of 100',
  ],
  'linked sections that double at each level': [
    () => ({
      'app.js.map': indexOf([{ url: '0.json' }]),
      ...numbered(60, (at) => [`${at}.json`, indexOf(Array(2).fill({ url: `${at + 1}.json` }))]),
      '60.json': indexOf([]),
    }),
    'more sections than the limit of 10000',
  ],
  'a long chain': [
    () => ({
      'app.js.map': mapOf([[[0, 0, 0, 0]]], { sources: ['0.js'] }),
      ...numbered(LIMITS.chainLength, (at) => [
        `${at}.js.map`,
        mapOf([[[0, 0, 0, 0]]], { sources: [`${at + 1}.js`] }),
      ]),
    }),
    'longer than the limit of 1000 maps',
  ],
  'a source too large to parse': [
    () => ({
      'app.js.map': { ...MAP, sourcesContent: [`a;\n${' '.repeat(LIMITS.parsedSourceBytes)}`] },
    }),
    'source-unparsable',
  ],
};

test.each(Object.keys(PAST_A_LIMIT))('%s meets its limit, in little memory', (name) => {
  const [files, said] = PAST_A_LIMIT[name];
  expect(saidOf(folderWith(files()))).toContain(said);
});

test('a huge map or report is refused', () => {
  const folder = folderWith({ 'app.js.map': MAP, 'crash.txt': '' });
  truncateSync(`${folder}/app.js.map`, LIMITS.fileBytes + 1);
  truncateSync(`${folder}/crash.txt`, LIMITS.reportBytes + 1);
  expect(saidOf(folder)).toContain('larger than the limit of 1 GiB');
  expect(saidOf(folder, `${folder}/crash.txt`)).toContain('larger than the limit of 64 MiB');
});

test('a range that ends at a far section is not walked line by line', () => {
  const far = { offset: { line: 2 ** 40, column: 0 }, map: MAP };
  const folder = folderWith({
    'app.js.map': indexOf([{ map: { ...MAP, rangeMappings: 'A' } }, far]),
  });
  const { status, stdout } = spawnSync(
    process.execPath,
    [HEAP, '--import', 'tsx', 'test/support/ask-everything.ts', folder],
    { encoding: 'utf8', timeout: TIMEOUT },
  );
  expect(stdout).toContain('linkFromOriginal: answered');
  expect(stdout).not.toContain('internal-error');
  expect(status).toBe(0);

  const flatten = mapscope(['flatten', `${folder}/app.js.map`, '-o', `${folder}/flat.map`], {
    env: { NODE_OPTIONS: HEAP },
    timeout: TIMEOUT,
  });
  expect(flatten.stderr).toContain('too far for one plain map');
});
