import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { answerCall } from '../../../app/engine/engine';
import { openWorkspace } from '../../../main/library';
import { mapscope } from '../../support/command';
import { codes, engineOn } from '../../support/engine';
import { folderWith, writeFiles } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { zipOf } from '../../support/zip';

const SECRET = 'secret();';
const CRASH = 'Error\n    at app.js:1:1';
const mapTo = (source: string, fields = {}) =>
  mapOf([[[0, 0, 0, 0]]], { sources: [source], ...fields });
const SECRET_MAP = mapTo('a.js', { sourcesContent: [SECRET] });
const linking = (url: string) => `run();\n//# sourceMappingURL=${url}`;
const sectionAt = (url: string) => ({
  version: 3,
  sections: [{ offset: { line: 0, column: 0 }, url }],
});

/** A project with a `dist`, and beside it a folder that was never opened. */
function projectBesideSecrets() {
  const root = folderWith({
    'private/key.js': SECRET,
    'private/key.js.map': SECRET_MAP,
    'shop/package.json': {},
    'shop/.env.js': SECRET,
    'shop/notes.txt': SECRET,
    'shop/src/own.js': 'own();',
    'shop/dist/readme.txt': '',
  });
  const dist = `${root}/shop/dist`;
  symlinkSync(`${root}/private/key.js`, `${dist}/link.ts`);
  symlinkSync(`${root}/private`, `${dist}/linked`);
  return { root, dist };
}

const ESCAPING_PATHS: Record<string, (root: string) => Record<string, unknown>> = {
  'a relative source': () => ({ 'app.js.map': mapTo('../../private/key.js') }),
  'an encoded source': () => ({ 'app.js.map': mapTo('..%2f..%5cprivate/key.js') }),
  'an absolute source': (root) => ({ 'app.js.map': mapTo(`${root}/private/key.js`) }),
  'a file URL': (root) => ({ 'app.js.map': mapTo(`file://${root}/private/key.js`) }),
  "a bundler's URL": () => ({ 'app.js.map': mapTo('webpack:///../private/key.js') }),
  'a source root': () => ({ 'app.js.map': mapTo('key.js', { sourceRoot: '../../private' }) }),
  'a link to a file': () => ({ 'app.js.map': mapTo('link.ts') }),
  'a link to a folder': () => ({ 'app.js.map': mapTo('linked/key.js') }),
  'a hidden file of the project': () => ({ 'app.js.map': mapTo('../.env.js') }),
  'a file of the project that is no code': () => ({ 'app.js.map': mapTo('../notes.txt') }),
  "a bundle's comment": () => ({ 'app.js': linking('../../private/key.js.map') }),
  "a section's URL": () => ({ 'app.js.map': sectionAt('../../private/key.js.map') }),
};

async function answersIn(dist: string, reach: 'project' | 'opened-only') {
  const { workspace, frameAt } = await engineOn([dist], { reach });
  const build = workspace.catalog.builds.find(({ id }) => id.includes('app.js'))?.id;
  const sources = await answerCall(workspace, 'listSources', { build });
  const around = { line: 0, column: 0 };
  const texts = (sources.ok ? sources.value : []).map(({ key }) =>
    answerCall(workspace, 'excerpt', { build, source: key, around }),
  );
  return JSON.stringify([frameAt('app.js:1:1'), await Promise.all(texts)]);
}

afterEach(() => vi.unstubAllEnvs());

describe.each(Object.keys(ESCAPING_PATHS))('%s', (way) => {
  test('reads nothing outside, for the window, the server or a map tool', async () => {
    const { root, dist } = projectBesideSecrets();
    const files = ESCAPING_PATHS[way](root);
    writeFiles(dist, files);
    expect(await answersIn(dist, 'project')).not.toContain(SECRET);
    expect(await answersIn(dist, 'opened-only')).not.toContain(SECRET);

    const output = `${root}/out.map`;
    const tool = mapscope(['embed-sources', `${dist}/${Object.keys(files)[0]}`, '-o', output]);
    const result = existsSync(output) ? readFileSync(output, 'utf8') : tool.stderr;
    expect(result).toMatch(/"version"|not among the opened files/);
    expect(result).not.toContain(SECRET);

    // Opening the parent folder allows the read, which proves that the path does lead to the
    // secret.
    if (way !== "a bundler's URL") expect(await answersIn(root, 'project')).toContain(SECRET);
  });
});

test.each([
  ['../src/own.js', true],
  ['../../private/key.js', false],
])('the command line and the library agree on whether %s is read', async (source, isRead) => {
  const { dist } = projectBesideSecrets();
  writeFiles(dist, { 'app.js.map': mapTo(source) });
  const printed = mapscope(['symbolicate', '-a', dist], { input: CRASH }).stdout;
  expect(/own\(\)|secret\(\)/.test(printed)).toBe(isRead);
  const workspace = await openWorkspace({ artifacts: [dist] });
  const [frame] = (await workspace.symbolicate(CRASH)).traces[0].frames;
  expect(codes(frame).includes('source-missing')).toBe(!isRead);
});

test('a map in the home folder reaches its neighbours, and not the projects below', async () => {
  const { root } = projectBesideSecrets();
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, root);
  writeFiles(root, { 'near.js': SECRET, 'app.js.map': mapTo('private/key.js') });
  expect(await answersIn(`${root}/app.js.map`, 'project')).not.toContain(SECRET);
  writeFiles(root, { 'app.js.map': mapTo('near.js') });
  expect(await answersIn(`${root}/app.js.map`, 'project')).toContain(SECRET);
});

test('a home folder that is named through a link is still no project', async () => {
  const { root } = projectBesideSecrets();
  const link = `${folderWith()}/home`;
  symlinkSync(root, link, 'junction');
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, link);
  writeFiles(root, { 'app.js.map': mapTo('private/key.js') });
  expect(await answersIn(`${root}/app.js.map`, 'project')).not.toContain(SECRET);
});

test('an entry cannot climb out of its archive', async () => {
  const { root, dist } = projectBesideSecrets();
  const entries = { '../../../private/app.js.map': mapTo('../../../../private/key.js') };
  writeFiles(dist, { 'a.zip': zipOf(entries) });
  const { workspace } = await engineOn([`${dist}/a.zip`]);
  expect(workspace.catalog.builds.map(({ id }) => id)).toEqual([
    `${dist}/a.zip!/private/app.js.map`,
  ]);
  expect(await answersIn(`${dist}/a.zip`, 'project')).not.toContain(SECRET);
  expect(existsSync(`${root}/private/app.js.map`)).toBe(false);
});

test.skipIf(process.platform === 'win32')('a pipe is never opened, so nothing waits on it', () => {
  const dist = folderWith({ 'app.js.map': mapTo('pipe.js'), 'b.js': linking('pipe.js') });
  execFileSync('mkfifo', [`${dist}/pipe.js`]);
  const input = `${CRASH}\n    at b.js:1:1`;
  const run = mapscope(['symbolicate', '-a', dist, '--json'], { input, timeout: 60_000 });
  const reasons = run.json()[0].traces[0].frames.map((frame) => codes(frame)[0]);
  expect(reasons).toEqual(['source-missing', 'map-missing']);
});

test('a bundle cannot choose a file outside its folder to be replaced in place', () => {
  const { root, dist } = projectBesideSecrets();
  writeFiles(root, { 'shop/other/a.js.map': SECRET_MAP });
  writeFiles(dist, { 'app.js': linking('../other/a.js.map') });
  const other = () => readFileSync(`${root}/shop/other/a.js.map`, 'utf8');
  const strip = ['strip-sources', `${dist}/app.js`, '--in-place'];
  expect(mapscope(strip).stderr).toMatch(/outside the folder of the input.*--force/);
  expect(other()).toContain(SECRET);
  expect(mapscope([...strip, '--force']).status).toBe(0);
  expect(other()).not.toContain(SECRET);
});
