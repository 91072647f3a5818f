import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { resolve } from 'pathe';
import { expect, test } from 'vitest';
import { mapscope } from '../../support/command';
import { folderWith, writeFiles } from '../../support/folders';
import { RUSSIAN_CRASH, RUSSIAN_MESSAGE, UNSURE_CRASH } from '../../support/legacy-reports';
import { mapOf } from '../../support/maps';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../../support/sample';

const BUNDLE = `${SAMPLE_BUILD}/shop.min.js`;

/** A project with the package installed. */
function consumer(files: Record<string, unknown> = {}) {
  const cwd = folderWith(files);
  mkdirSync(`${cwd}/node_modules`);
  symlinkSync(resolve('.'), `${cwd}/node_modules/mapscope`, 'junction');
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return { cwd, node, library: createRequire(`${cwd}/index.js`)('mapscope') };
}

const USE = `(async () => {
  const workspace = await openWorkspace({ artifacts: [${JSON.stringify(SAMPLE_BUILD)}] });
  console.log(JSON.stringify([
    await workspace.symbolicate(${JSON.stringify(SAMPLE_CRASH)}),
    await workspace.lookup(${JSON.stringify(BUNDLE)}, { line: 1, column: 112 }),
    await workspace.validate(${JSON.stringify(BUNDLE)}),
  ]));
  await workspace.close();
})();`;

test.each([
  ['use.mjs', `import { openWorkspace } from 'mapscope';`],
  ['use.cjs', `const { openWorkspace } = require('mapscope');`],
])('%s gets the JSON of the command line', (name, opening) => {
  const { stdout, stderr } = consumer({ [name]: opening + USE }).node(name);
  const printed = [
    ['symbolicate', '-a', SAMPLE_BUILD],
    ['lookup', BUNDLE, '1:112'],
    ['validate', BUNDLE],
  ].map((args) => ({
    ...mapscope([...args, '--json'], { input: SAMPLE_CRASH }).json()[0],
    input: undefined,
  }));
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(printed);
  expect(printed[0].traces[0].frames[0].original.function).toBe('lineTotal');
});

test("a report may be a file's bytes, in a legacy code page", async () => {
  const workspace = await consumer().library.openWorkspace();
  expect((await workspace.symbolicate(RUSSIAN_CRASH)).traces[0].message).toBe(RUSSIAN_MESSAGE);
  expect((await workspace.symbolicate(UNSURE_CRASH)).warnings[0].code).toBe('encoding-guessed');
  await workspace.close();
});

test('it exports three things, and loads no Electron', () => {
  const { library } = consumer();
  expect(Object.keys(library).sort()).toEqual(['MapscopeError', 'openWorkspace', 'parseReport']);
  expect(readFileSync('dist/main/library.cjs', 'utf8')).not.toMatch(/require\("(?:electron|react)/);
  const generated = { file: 'a.js', line: 1, column: 2, function: 'f' };
  expect(library.parseReport('Error: no\n    at f (a.js:1:2)')).toStrictEqual({
    traces: [{ message: 'Error: no', frames: [{ generated }] }],
  });
});

test('every failure is a MapscopeError with a code', async () => {
  const { openWorkspace, parseReport, MapscopeError } = consumer().library;
  const root = folderWith({ 'bare.js': 'a' });
  const [workspace, closed] = [await openWorkspace(), await openWorkspace()];
  await closed.close();
  const calls = [
    ['not-found', () => openWorkspace({ artifacts: [`${root}/absent`] })],
    ['invalid-argument', () => openWorkspace({ artefacts: [] })],
    ['invalid-argument', () => openWorkspace({ network: { symbolServers: [{ url: 'nowhere' }] } })],
    ['invalid-argument', () => workspace.lookup(BUNDLE, { line: 0, column: 1 })],
    ['invalid-argument', async () => parseReport(null)],
    ['map-missing', () => workspace.validate(`${root}/bare.js`)],
    ['closed', () => closed.symbolicate('')],
  ] as const;
  for (const [code, call] of calls) {
    const error = await call().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(MapscopeError);
    expect(error.code).toBe(code);
  }
});

test('a looked-up file is read again once it changes, and never joins the artifacts', async () => {
  const workspace = await consumer().library.openWorkspace();
  const root = folderWith();
  for (const line of [1, 2000]) {
    writeFiles(root, { 'app.js.map': mapOf([[[0, 0, line - 1, 0]]]) });
    const { original } = await workspace.lookup(`${root}/app.js.map`, { line: 1, column: 1 });
    expect(original.line).toBe(line);
  }
  const { traces } = await workspace.symbolicate('Error\n    at f (app.js:1:1)');
  expect(traces[0].frames[0].match).toBe('unresolved');
});

test('it fetches from an allowed prefix, and otherwise makes no request', async () => {
  const asked: string[] = [];
  const server = createServer(({ url }, reply) => {
    asked.push(url);
    reply.end(readFileSync(url.endsWith('.map') ? `${BUNDLE}.map` : BUNDLE));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  const { cwd } = consumer({
    'use.mjs': `import { openWorkspace } from 'mapscope';
      const workspace = await openWorkspace(JSON.parse(process.argv[2]));
      const { traces } = await workspace.symbolicate('Error\\n    at f (${url}shop.min.js:1:112)');
      console.log(traces[0].frames[0].original?.path ?? 'none');`,
  });
  const env = { ...process.env, HOME: cwd, XDG_CACHE_HOME: cwd, LOCALAPPDATA: cwd };
  const pathWith = async (options: object) => {
    const args = ['use.mjs', JSON.stringify(options)];
    return (await promisify(execFile)(process.execPath, args, { cwd, env })).stdout.trim();
  };
  try {
    expect([await pathWith({}), asked]).toEqual(['none', []]);
    expect(await pathWith({ network: { allowedPrefixes: [{ url }] } })).toMatch(/\.ts$/);
  } finally {
    server.close();
  }
});

test('its types accept a right use, and reject wrong ones', () => {
  const right = `import { type Frame, MapscopeError, openWorkspace, parseReport } from 'mapscope';
export async function main(): Promise<unknown[]> {
  const workspace = await openWorkspace({ network: { symbolServers: [{ url: '' }] } });
  const frame: Frame = (await workspace.symbolicate('', { strict: true })).traces[0].frames[0];
  return [frame.original?.line, parseReport('').traces[0].message, MapscopeError.prototype.code];
}`;
  const wrong = `import { type BuildChoice, openWorkspace } from 'mapscope';
const workspace = await openWorkspace({ artifacts: 'dist' });
(await workspace.lookup('a.js', { line: 1, column: 1 })).original.line;`;
  const { node } = consumer({ 'right.mts': right, 'right.cts': right, 'wrong.mts': wrong });
  const tsc = (...files: string[]) =>
    node(
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      ...files,
    );
  expect(tsc('right.mts', 'right.cts')).toMatchObject({ status: 0, stdout: '' });
  expect(tsc('wrong.mts').stdout.match(/^wrong\.mts\(\d/gm)).toEqual(
    [1, 2, 3].map((line) => `wrong.mts(${line}`),
  );
});
