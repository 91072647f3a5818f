import { expect, test } from 'vitest';
import { answerCall } from '../../../app/engine/engine';
import { loadExample } from '../../../renderer/learn/example-engine';
import { LESSONS } from '../../../renderer/learn/lessons';
import { deltasOf } from '../../../renderer/learn/lessons/answers';
import { ExampleFile, filesOf } from '../../../renderer/learn/lessons/examples';
import { crashOf } from '../../../renderer/learn/lessons/lesson';
import { engineOn } from '../../support/engine';

const { workspace } = await engineOn([]);
const call = (method, request) => answerCall(workspace, method, request);

/** For each step: right tries, and wrong ones with a part of their hints. */
const TRIES: Record<string, [right: string[], wrong: Record<string, string>]> = {
  'Two texts and a list': [['n){', 'n))'], { 'n of': 'That is `item`', export: 'no source' }],
  'A look-up': [['9'], { '1': 'status bar', nine: 'one line number' }],
  'One digit': [['13', '+13'], { '26': 'sign', '-13': 'even', '0': 'table', a: 'whole' }],
  'More follows': [
    ['0 0 1 -16', '0, 0, +1, −16'],
    {
      '0 0 1 16': 'wrong sign',
      '0 0 1 -16 0': '4 numbers',
      '0 0 2 -16': 'Number 3',
      '0 0 1 33': 'last',
    },
  ],
  'Write one': [['oB'], { pB: 'is −20', o: 'not one number', OB: 'not one number', U: 'is +10' }],
  'Running totals': [['width *'], { result: 'right', 'height;': 'left', area: 'line 2' }],
  'A semicolon': [['3:3'], { '2:2': 'Add 1', '3:5': '`2:33`', '3': 'a line and a column' }],
  'One letter, two names': [['t.name'], { 't+t': 'That is `price`' }],
  'The fifth number': [['visits'], { price: 'entry 1', e: 'in the list' }],
  'A function becomes a machine': [['1', 'case 1:'], { '0': 'nearest', '': 'nearest' }],
  Helpers: [['__awaiter', 'TypeError'], { fetch: '`fetch`', 'switch(t.label': 'no helper' }],
  'Saying “no source”': [['switch(t.label'], { __awaiter: 'no mapping at all', json: '`json`' }],
  'Exact, or within': [
    [':1:44'],
    { ':1:34': '`exact`. The bracket lies later', ':1:45': 'earlier', ':1': 'Keep a column' },
  ],
  'An answer in doubt': [[':1'], { ':1:31': 'still has a column', ':7': 'Keep the file' }],
  'A chain': [['6'], { '11': 'one stage earlier', '1': 'among the stages' }],
  'An index map': [['1:59'], { '2:59': 'second section', '1:58': 'line is right' }],
  'The wrong map answers too': [
    ['1.0/seats.js', '1.1/seats.js'],
    { '2.0/seats.js': 'do not match' },
  ],
  'Only an ID can tell': [['6'], { '3': '`1.0/seats.js` says so', '40': 'debugId' }],
};

const STEPS = LESSONS.flatMap(({ steps }) => steps);

/** A try is code to select, an answer, a build to choose or a new end for the frame. */
async function hintFor(step, attempt: string) {
  const { file, task } = step;
  const example = await loadExample(call, file.example, filesOf(file.example), file.path);
  if (task.kind === 'answer') return task.check(attempt, example);
  if (task.kind === 'select')
    return task.check(await example.lookUp(file.find(attempt)), 'generated');
  const { text, builds } = crashOf(step);
  if (builds) return task.check(await example.symbolicate(text, attempt));
  return task.check(await example.symbolicate(text.replace(/:\d+:\d+/, attempt)));
}

test.each(STEPS)('$title takes right tries, and answers wrong ones with a hint', async (step) => {
  const [right, wrong] = TRIES[step.title];
  for (const attempt of right) expect(await hintFor(step, attempt), attempt).toBeNull();
  for (const [attempt, hint] of Object.entries(wrong))
    expect(await hintFor(step, attempt), attempt).toContain(hint);
});

test('no step is solved by the state that it starts in', async () => {
  for (const step of STEPS) {
    const { file, task, start } = step;
    const example = await loadExample(call, file.example, filesOf(file.example), file.path);
    const crash = crashOf(step);
    const shown = await (crash
      ? example.symbolicate(crash.text, crash.builds && file.path)
      : example.lookUp(start));
    const hint = await (task.kind === 'answer'
      ? task.check('', example)
      : task.check(shown, 'generated'));
    expect(hint, step.title).toEqual(expect.any(String));
  }
});

test('adding the deltas after the semicolon to the selected place gives the right answer', async () => {
  const step = STEPS.find(({ title }) => title === 'A semicolon');
  const area = await loadExample(call, 'area', filesOf('area'), 'area.js');
  const { line, column } = (await area.lookUp(step.start)).original.position;
  const [, , , lines, columns] = step.figure.replace('−', '-').split(/ +/).map(Number);
  expect(await hintFor(step, `${line + 1 + lines}:${column + 1 + columns}`)).toBeNull();
});

test('what the lessons state of their examples is so', async () => {
  const area = new ExampleFile('area', 'area.js');
  expect(area.segmentsOn(1)[0]).toMatch(/hD$/);
  expect(area.segmentsOn(0)[0]).toBe('AAAA');
  expect(['M', 'H', 'hD', 'AAgBC'].map(deltasOf)).toEqual([[6], [-3], [-48], [0, 0, 16, 1]]);

  const seats = await loadExample(call, 'seats', filesOf('seats'), 'seats.js');
  const { text } = crashOf(STEPS.find(({ title }) => title === 'Exact, or within'));
  const [exact] = (await seats.symbolicate(text)).frames;
  const [lineOnly] = (await seats.symbolicate(text.replace(/:\d+\)/, ')'))).frames;
  expect([exact.match, exact.original.position.line]).toEqual(['exact', 2]);
  expect(lineOnly.original.position.line).toBe(0);

  const releases = await loadExample(call, 'releases', filesOf('releases'), '2.0/seats.js');
  const wrong = await releases.symbolicate(filesOf('releases')['crash.txt'], '2.0/seats.js');
  expect(wrong.frames.map(({ match }) => match)).toEqual(Array(4).fill('approximate'));
  expect(wrong.frames[0]).toMatchObject({
    function: 'checkGroup',
    original: { position: { line: 2 } },
  });
  const ids = ['1.0', '1.1', '2.0'].map(
    (each) => new ExampleFile('releases', `${each}/seats.js`).map.debugId,
  );
  expect(new Set(ids).size).toBe(3);
});
