import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import {
  emptyKnownBugs,
  parseKnownBugs,
  withBugEdit,
} from '../../../../app/api/storage/known-bugs-file';
import { folderWith } from '../../../support/folders';

const edit = (content: string, fields: object, time = '2026-05-01') =>
  withBugEdit(content, 'bugs.txt', fields, time);
const parse = (content: string) => parseKnownBugs(content, 'bugs.txt');

function merge(base: string, ours: string, theirs: string, ...options: string[]) {
  const cwd = folderWith({ base, ours, theirs });
  const args = ['merge-file', '-p', ...options, 'ours', 'base', 'theirs'];
  return spawnSync('git', args, { cwd, encoding: 'utf8' });
}

test("git merges two people's additions, even to an empty file and under neighbouring headings", () => {
  const base = emptyKnownBugs();
  const ids = ['bug-3f00000000', 'bug-4000000000', 'raw-4100000000'];
  const ours = edit(edit(base, { id: ids[0] }), { id: ids[2] });
  const { status, stdout } = merge(base, ours, edit(base, { id: ids[1] }));
  expect(status).toBe(0);
  expect(parse(stdout).map(({ id }) => id)).toEqual(ids);
});

test('a conflict names its line, and with both lines kept the later edit counts', () => {
  const id = 'bug-0000000001';
  const base = edit('', { id });
  const ours = edit(base, { id, note: 'later' }, '2026-05-03');
  const theirs = edit(base, { id, note: 'earlier' }, '2026-05-02');
  expect(() => parse(merge(base, ours, theirs).stdout)).toThrow(
    'Line 4 of bugs.txt is a marker of a merge conflict',
  );
  const both = merge(base, ours, theirs, '--union').stdout;
  expect(parse(both)).toMatchObject([{ note: 'later' }]);
  // This clock is behind both of theirs.
  const edited = edit(both, { id, ticket: 'T-1' }, '2026-04-01');
  expect(parse(edited)).toMatchObject([{ note: 'later', ticket: 'T-1' }]);
  expect(edited).toContain('"earlier"');
});

test('a save changes one line, and keeps unknown fields, comments and line ends', () => {
  const others = ['\uFEFF# Ours', '{ "id": "bug-bbbbbbbbbb",  "owner": "web" }'];
  const line = '{"id":"bug-aaaaaaaaaa","note":"old","ticket":"T-1","labels":["cart"]}';
  const saved = edit([...others, line].join('\r\n'), {
    id: 'bug-aaaaaaaaaa',
    note: 'two\n======= lines',
    ticket: '',
  });
  expect(saved.split('\r\n')).toEqual([
    ...others,
    '{"id":"bug-aaaaaaaaaa","note":"two\\n======= lines","labels":["cart"],"updated":"2026-05-01"}',
    '',
  ]);
});

test.each([
  ['bug-aaaaaaaaaa fixed', 'is not a JSON object'],
  ['[]', 'is not a JSON object'],
  ['{"note":"x"}', 'has a bad "id": it is missing.'],
  ['{"id":"3f9a1c20d4e7"}', 'has a bad "id": it is not a bug ID.'],
  ['{"id":"bug-aaaaaaaaaa","state":"done"}', 'has a bad "state": it must be "open", "fixed" or'],
  ['{"id":"bug-aaaaaaaaaa","fixedIn":2.5}', 'has a bad "fixedIn": it must be a string.'],
])('the line %s is refused, for reading and for saving', (line, problem) => {
  const content = `# 00\n\n${line}\n`;
  expect(() => parse(content)).toThrow(`Line 3 of bugs.txt ${problem}`);
  expect(() => edit(content, { id: 'bug-bbbbbbbbbb' })).toThrow('Line 3 of bugs.txt');
});
