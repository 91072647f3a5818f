import { afterEach, expect, test, vi } from 'vitest';
import { answerCall } from '../../../../app/engine/engine';
import { MapSource } from '../../../../app/maps/map-source';
import { callsOn } from '../../../support/calls';
import { engineWith, problemsIn } from '../../../support/engine';
import { mapOf, minify } from '../../../support/maps';

afterEach(() => vi.restoreAllMocks());

/** On this clock every step is a long one, so that a test does not depend on the machine's speed. */
function pauseAtEveryStep() {
  let now = Date.now();
  vi.spyOn(Date, 'now').mockImplementation(() => {
    now += 10;
    return now;
  });
}

const VALID = 'CAAAA,'.repeat(5000);

// Long runs of valid segments take a faster path than the short maps of the other tests.
test.each([
  ['', 'empty-segment'],
  ['AAA', 'invalid-segment-length'],
  ['AAAAAA', 'invalid-segment-length'],
  ['AAé', 'invalid-base64'],
  ['AAAg', 'unfinished-vlq'],
  ['BAAA', 'negative-column'],
  ['ADAA', 'negative-source'],
  ['ACAA', 'unknown-source'],
  ['AADA', 'negative-original-line'],
  ['AAAD', 'negative-original-column'],
  ['AAAAD', 'negative-name'],
  ['AAAAC', 'unknown-name'],
])('%j is found deep in a long line, as %s', (value, code) => {
  const mappings = `${VALID}A;;${VALID}${value},${VALID}A`;
  const map = { version: 3, sources: ['a.js'], names: ['a'], mappings };
  const errors = problemsIn({ 'a.map': map }).filter(({ severity }) => severity === 'error');
  expect(errors.map((error) => error.code)).toEqual([code]);
  expect(errors[0].text).toContain(`Line 3, segment 5001 (${JSON.stringify(value)})`);
});

test('the mappings of an unsorted map are checked in the order of the code', () => {
  const map = { version: 3, sources: ['a.js'], sourcesContent: ['a'], mappings: 'IAAK,FAAC' };
  const problem = problemsIn({ 'a.map': map }).find(({ code }) => code === 'past-source-end');
  expect(problem.text).toContain('The mapping at 1:3 points at a.js:1:7');
});

test('sources whose mappings alternate are each read at most twice', () => {
  const segments = Array.from({ length: 100 }, (_, index) => [2 * index, index % 2, 0, 0]);
  const map = mapOf([segments], { sources: ['a.js', 'b.js'], sourcesContent: ['a', 'b'] });
  const reading = vi.spyOn(MapSource.prototype, 'embeddedText');
  expect(problemsIn({ 'a.map': map })).toEqual([]);
  expect(reading.mock.calls.length).toBeLessThanOrEqual(4);
});

test('hovers and pastes are answered all through a validation', async () => {
  const functions = Array.from({ length: 2000 }, (_, at) => `function run${at}(a) { a.go() }`);
  const { code, map, placeOf } = minify(functions.join('\n'));
  const call = await callsOn({ 'app.js': code, 'app.js.map': map });
  pauseAtEveryStep();

  let isValidating = true;
  const problems = call('validate', { onlyIfQuick: false }).finally(() => {
    isValidating = false;
  });
  const text = `Error\n    at app.js:${placeOf('go()')}`;
  let answered = 0;
  for (; isValidating; answered++) {
    await new Promise(setImmediate);
    await call('linkFromGenerated', { position: { line: 0, column: 9 } });
    if (answered % 50 === 0) expect((await call('symbolicate', { text })).traces).toHaveLength(1);
  }
  expect(await problems).toEqual([]);
  // A step checks about a thousand mappings, or reads one of 600 samples.
  expect(answered).toBeGreaterThan(600 + map.mappings.split(',').length / 1024);
});

test('a validation stops when one of the reopened build takes its place', async () => {
  const { code, map } = minify('function add(first, second) { return first + second }');
  const { workspace } = await engineWith({ 'app.js': code, 'app.js.map': map });
  const [{ id, root }] = workspace.catalog.builds;
  const validate = () => answerCall(workspace, 'validate', { build: id, onlyIfQuick: false });
  pauseAtEveryStep();

  const outdated = validate();
  workspace.addSourceFolder(root);
  const current = validate();
  expect(await outdated).toMatchObject({ ok: false, error: { code: 'cancelled' } });
  expect(await current).toEqual({ ok: true, value: [] });
});

test('a mapping deep in a long line is checked against its source', () => {
  const run = 'CAAA,'.repeat(3000);
  const mappings = `${run}${'CACA,CADA,'.repeat(100)}${run}A`;
  const map = { version: 3, sources: ['a.js'], sourcesContent: ['a'], mappings };
  const problem = problemsIn({ 'a.map': map }).find(({ code }) => code === 'past-source-end');
  expect(problem.count).toBe(100);
  expect(problem.text).toContain('The mapping at 1:3002 points at a.js:2:1');
});

test.each([
  ['a source that is mapped', '"sourcesContent":["\\x","b"]'],
  ['a source that is not', '"sourcesContent":["a","\\x"]'],
  ['the names', '"names":["\\x"]'],
  ['the mappings', '"mappings":"AAAA,\tCAAA"'],
  ['an unknown field', '"extra":[1,,2]'],
])('invalid JSON in %s is the only problem reported', (_, field) => {
  const text = `{"version":3,"file":1,"sources":["a.js","b.js"],"mappings":"AAAA,CAAA",${field}}`;
  expect(problemsIn({ 'a.map': text }).map(({ code }) => code)).toEqual(['invalid-json']);
});
