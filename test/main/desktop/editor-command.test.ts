import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import {
  commandFor,
  fillPlaceholders,
  parseCommand,
} from '../../../main/desktop/editor/editor-command';
import { callsOn as callsOnFolder } from '../../support/calls';
import { callsOnFile } from '../../support/file-calls';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { zipOf } from '../../support/zip';

const AT = { line: 19, column: 30 };

const EXTENSION = process.platform === 'win32' ? '.exe' : '';

function install(...programs: string[]) {
  const names = programs.map((program) => program + EXTENSION);
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, ''])));
  for (const name of names) chmodSync(`${folder}/${name}`, 0o755);
  vi.stubEnv('PATH', folder);
  return folder;
}

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['vscode', 'code', ['--goto', '/a.ts:20:31']],
  ['cursor', 'cursor', ['--goto', '/a.ts:20:31']],
  ['webstorm', 'webstorm', ['--line', '20', '--column', '31', '/a.ts']],
  ['sublime', 'subl', ['/a.ts:20:31']],
  ['zed', 'zed', ['/a.ts:20:31']],
])('%s is found on the path', (editor, program, args) => {
  const folder = install(program);
  const command = commandFor({ editor, command: '' });
  expect([command.program, fillPlaceholders(command, '/a.ts', AT)]).toEqual([
    join(folder, program + EXTENSION),
    args,
  ]);
});

test('a file’s name stays one argument, whatever it holds', () => {
  install('my editor');
  const name = '/a b/--wait "$(x)" ; $& {line}.ts';
  const command = parseCommand('"my editor" +{line}:{column} --file={file} $HOME');
  expect(fillPlaceholders(command, name, AT)).toEqual(['+20:31', `--file=${name}`, '$HOME']);
});

test.each([
  ['', 'one line'],
  ['edit {file}\n--more', 'one line'],
  ['edit', 'Put {file}'],
  ['{file}', 'must start with'],
  ['edit {file} | tee', 'without a shell'],
  ['/bin/sh -c {file}', 'could run the file'],
  ['xdg-open {file}', 'could run the file'],
  ['edit -e "open {file}"', 'argument of its own'],
  ['edit +{file}', 'argument of its own'],
  ['absent {file}', 'was not found'],
])('the command %j is refused', (command, why) => {
  install('edit');
  expect(() => parseCommand(command)).toThrow(why);
});

test('only a file that may be read, and is on disk, is offered to the editor', async () => {
  const map = (source: string) =>
    mapOf([[[0, 0, 0, 0]]], { sources: [source], sourcesContent: ['a;\nb;\n'] });
  const find = (source: string, files: object) =>
    callsOnFile({ 'dist/a.js.map': map(source), ...files }).call('fileOnDisk', { source: '0' });

  expect(await find('a.ts', { 'dist/a.ts': 'a;\r\nb;\r\n' })).toMatchObject({ isAsBuilt: true });
  expect(await find('a.ts', { 'dist/a.ts': 'b;\na;\n' })).toMatchObject({ isAsBuilt: false });
  await expect(find('../../a.ts', {})).rejects.toThrow('not among the opened files');
  await expect(find('.env', { 'dist/.env': 'a;\nb;\n' })).rejects.toThrow('not among');
  const zipped = await callsOnFolder({
    'a.zip': zipOf({ 'a.js.map': map('a.ts'), 'a.ts': 'a;\nb;\n' }),
  });
  await expect(zipped('fileOnDisk', { source: '0' })).rejects.toThrow('not among');
});
