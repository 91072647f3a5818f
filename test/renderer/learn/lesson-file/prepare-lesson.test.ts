import { readFileSync } from 'node:fs';
import { typescript } from 'monaco-editor/languages/features/typescript/lib/typescriptServices';
import { expect, test } from 'vitest';
import { answerCall } from '../../../../app/engine/engine';
import { compile } from '../../../../renderer/learn/compiler/compile';
import { loadExample } from '../../../../renderer/learn/example-engine';
import { prepareLesson } from '../../../../renderer/learn/lesson-file/prepare-lesson';
import { engineOn } from '../../../support/engine';
import { SAMPLE_BUNDLE, SAMPLE_MAP } from '../../../support/sample';

const { workspace } = await engineOn([]);
const call = (method, request) => answerCall(workspace, method, request);
const SHIPPED = readFileSync('assets/lessons/lost-names.yaml', 'utf8');

function prepare(text: string) {
  return prepareLesson({ name: 'a.yaml', text }, call, (request) => compile(typescript, request));
}

async function hintForSelecting({ file, task }, code: string, pickedIn = 'generated') {
  const example = await loadExample(call, file.example, file.files, file.path);
  return task.check(await example.lookUp(file.find(code)), pickedIn);
}

function lessonWithBundle(step: string, map = JSON.stringify(SAMPLE_MAP)) {
  const block = (text: string) => `|\n${text.replace(/^/gm, '    ')}`;
  const example = `  name: shop.js\n  bundle: ${block(SAMPLE_BUNDLE)}\n  map: ${block(map)}`;
  return `mapscope-lesson: 1\ntitle: Shop\nsteps:\n  - { title: One, ${step} }\nexample:\n${example}`;
}

test('the shipped lesson takes right answers and refuses wrong ones', async () => {
  const { id, steps } = await prepare(SHIPPED);
  const [reading, finding, answering] = steps;
  expect(id).toBe('file-where-did-my-names-go');
  expect(reading.text).toHaveLength(2);
  expect(reading.task).toBeUndefined();
  expect(await hintForSelecting(finding, 'r/2')).toBeNull();
  expect(await hintForSelecting(finding, 'r/2', 'original')).toContain('Generated editor');
  expect(await hintForSelecting(finding, 'e.age')).toBe(
    'That is `visitor`, at `tickets.ts:7:7`. It was the second parameter.',
  );
  expect(answering.task.check(' 7 ')).toBeNull();
  expect(answering.task.check('6')).toContain('status bar');
});

test('a given bundle and map are used as they are, with Windows line endings too', async () => {
  const text = lessonWithBundle('find: cents, file: pricing.ts, line: 20');
  const [step] = (await prepare(text.replaceAll('\n', '\r\n'))).steps;
  expect(step.file.text.trim()).toBe(SAMPLE_BUNDLE.trim());
  expect(await hintForSelecting(step, 'cents*')).toBeNull();
  expect(await hintForSelecting(step, 'Math.round')).toContain('pricing.ts:21');
});

test('a string is found with or without its quotes, and a name only whole in any script', async () => {
  const source = "export const f = (größe, größer) => g('no name', größer - größe);";
  const steps = ['no name', "'no name'", 'größe'].map((find) => `  - { title: A, find: ${find} }`);
  const head = `mapscope-lesson: 1\ntitle: A\nexample:\n  minify: false\n  source: ${source}`;
  const [bare, quoted, name] = (await prepare(`${head}\nsteps:\n${steps.join('\n')}`)).steps;
  expect(await hintForSelecting(bare, 'no name')).toBeNull();
  expect(await hintForSelecting(quoted, 'no name')).toBeNull();
  expect(await hintForSelecting(name, 'größe);')).toBeNull();
  expect(await hintForSelecting(name, 'größer -')).toBe('That came from `example.ts:1:50`.');
});

test.each([
  ['source: src/cart.ts', '"source" of the example names a file.'],
  ['bundle: app.min.js', '"bundle" of the example names a file.'],
  ['bundle: run()', '"bundle" of the example has no inline map'],
])('an example of %j is refused', async (example, sentence) => {
  const text = `mapscope-lesson: 1\ntitle: A\nexample:\n  ${example}\nsteps:\n  - title: A`;
  await expect(prepare(text)).rejects.toThrow(`line 4: ${sentence}`);
});

test('a bundle with an inline map needs no other', async () => {
  const map = Buffer.from(JSON.stringify(SAMPLE_MAP)).toString('base64');
  const text = lessonWithBundle('find: cents')
    .replace(/\n {2}map: .*/s, '')
    .replace('shop.min.js.map', `data:application/json;base64,${map}`);
  expect(await hintForSelecting((await prepare(text)).steps[0], 'cents*')).toBeNull();
});

test("a list's items keep their own lines", async () => {
  const [{ text }] = (await prepare(lessonWithBundle('text: "a\\n-1\\n\\n- b\\n- c\\n2. d"')))
    .steps;
  expect(text).toEqual(['a\n-1', '- b', '- c', '2. d']);
});

test('an answer stays the text that was written', async () => {
  const [{ task }] = (await prepare(lessonWithBundle('ask: Which?, answer: [1.10, no]'))).steps;
  expect(['1.10', 'no', '1.1', 'false'].map((typed) => task.check(typed) === null)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  ['mapscope-lesson: 1', 'name: CI', 'a.yaml is not a lesson.'],
  ['lesson: 1', 'lesson: 2', 'line 2: "mapscope-lesson" is 2, so this lesson needs a newer'],
  ['lesson: 1', 'lesson: one', 'line 2: "mapscope-lesson" must be 1.'],
  ['title: Where', 'tilte: Where', 'line 3: "tilte" is not a field of a lesson.'],
  ['- title: Find a parameter\n   ', '-', 'line 28: "title" of step 2 is missing.'],
  ['hint: It was', 'hint: Look: it was', 'line 34: a value has a colon and a space'],
  ['hint: It was', 'hint: `It` was', 'line 34: a value starts with a sign'],
  ['hint: It was', 'hint: It was #2,', 'line 34: a # starts a comment'],
  ['hint: It was', 'hint: &nbsp It was', 'line 34: a value starts with & or !'],
  ['hint: It was', 'hint: !!js/function It was', 'line 34: a value starts with !'],
  ['hint: It was', "hint: 'Tis", 'line 34: a value starts with a quote that is not closed'],
  ['hint: It was', 'hint: "It" was', 'line 34: this is not valid YAML (Unexpected scalar'],
  ['find: fullPrice', 'find: *fullPrice', 'line 33: a value starts with *'],
  ['find: fullPrice', 'find: [fullPrice]', 'line 33: "find" of step 2 must be text.'],
  ['find: fullPrice', 'find: Price', 'line 33: "find" of step 2 is "Price", which is not in the'],
  ['find: fullPrice', 'find: fullPrice\n    line: 7', 'which is not on line 7 of the example'],
  ['find: fullPrice', 'find: interface', 'line 33: "find" of step 2 is "interface", but no gen'],
  ['    find: fullPrice\n', '', 'line 32: "ask" of step 2 needs "find" or "answer".'],
  ['find: fullPrice', 'find: age\n    answer: 1', 'line 34: "answer" of step 2 cannot go with'],
  ['start: ticketPrice', 'start: fullPrice', 'line 26: "start" of step 1 is "fullPrice", which'],
  ['panel: mapping', 'panel: console', 'line 31: "panel" of step 2 must be one of mapping,'],
  ['age < 12', 'age < ', 'line 15: "source" of the example does not compile. Expression expected.'],
  ['name: tickets', 'name: ../tickets', 'line 7: "name" of the example must be a plain file name'],
  ['name: tickets', 'bundle: f()', 'line 7: "bundle" of the example cannot go with "source".'],
])('with %j changed to %j, the error names the cause and the line', async (old, now, sentence) => {
  await expect(prepare(SHIPPED.replace(old, now))).rejects.toMatchObject({
    code: 'bad-lesson',
    message: expect.stringContaining(sentence),
  });
});

test('a map that is cut, or has no sources, is named as the cause', async () => {
  const cut = prepare(lessonWithBundle('find: cents', JSON.stringify(SAMPLE_MAP).slice(0, 200)));
  await expect(cut).rejects.toThrow(/"map" of the example cannot be used\. [^<]*JSON/);
  const bare = JSON.stringify({ ...SAMPLE_MAP, sourcesContent: undefined });
  await expect(prepare(lessonWithBundle('find: cents', bare))).rejects.toThrow(
    'The map lacks the text of 5 sources.',
  );
});
