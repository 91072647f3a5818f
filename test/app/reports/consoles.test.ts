import { describe, expect, test } from 'vitest';
import { parseReport } from '../../../app/reports/parse-report';
import { traceKey } from '../../../app/symbolicate/fit/trace-key';
import { lines, outlineWithGaps, tracesIn } from './read';

const APP = 'https://ferry.test/js/app.js?v=2';
const read = (...rows: string[]) => outlineWithGaps(lines(...rows));

describe('Chrome', () => {
  test("in minified code, the console's own trace is kept as text", () => {
    const own = lines('t @ app.js:1', 'await in t', 'load', '(anonymous) @ app.js:1');
    const report = parseReport(
      lines('app.js:1 Uncaught Error: full', '    at t (app.js:1:44)', own),
    );
    expect(report).toMatchObject({ traces: [{ frames: [{ column: 44 }] }], textAfter: own });
  });

  test('where lines tell functions apart, it belongs to the same crash', () => {
    const text = lines('Uncaught Error: full', '    at board (a.ts:30:9)', 'board @ a.ts:30');
    expect(tracesIn(text).map(({ relation }) => relation)).toEqual([undefined, 'console-trace']);
  });

  test("the next entry's trace is its own, and a button's label costs no frame", () => {
    const first = ['Uncaught Error: full', '    at app.js:1:44Understand this error'];
    expect(
      read(...first, 'app.js:1 No crew', 't @ app.js:1', 'e @ app.js:2Understand this warning'),
    ).toEqual([
      ['Error: full', '- app.js:1:44'],
      ['app.js:1 No crew', 't app.js:1:-', 'e app.js:2:-'],
    ]);
  });

  test('a blank line, or a line for each cell, makes no frames of it', () => {
    const own = ['t', '@', 'a.js:1', 'e @ a.js:1', 'n @ a.js:1', '', 'r @ a.js:1'];
    expect(read('Uncaught Error: full', '    at t (a.js:1:44)', ...own)).toEqual([
      ['Error: full', 't a.js:1:44'],
    ]);
  });

  test('any name may head a row, and an event between rows is a gap', () => {
    const rows = ['at @ a.js:3', '(匿名) @ a.js:4', '<Deck>', './node_modules/@dock/a.js @ a.js:5'];
    expect(read('Uncaught Error: full', ...rows)).toEqual([
      ['Error: full', 'at a.js:3:-', '- a.js:4:-', '… ./node_modules/@dock/a.js a.js:5:-'],
    ]);
  });
});

describe('Firefox', () => {
  const stack = lines(`    t ${APP}:1`, `    e ${APP}:1`);
  const columns = (...rows: string[]) =>
    tracesIn(lines(...rows)).map(({ frames }) => frames.map(({ column }) => column));

  test.each(['app.js:1:44', '3 app.js:1:44', `${APP}:1:44`, '    React 4\napp.js:1:44'])(
    "the last line, %j, has the first frame's column",
    (location) => {
      expect(columns('Uncaught (in promise) Error: full', stack, location)).toEqual([[44, null]]);
    },
  );

  test('it may stand on the last row, or above the first', () => {
    expect(columns('Uncaught Error: full', `${stack} app.js:1:44`)).toEqual([[44, null]]);
    expect(columns('Uncaught Error: full', 'app.js:1:44', stack)).toEqual([[44, null]]);
  });

  test('it makes a trace of one row, whatever is above that', () => {
    const row = `    t [${APP}:1](${APP}:1)`;
    expect(columns('Uncaught Error: full', 'and late', row, 'app.js:1:44')).toEqual([[44]]);
  });

  test('older versions give it after the message', () => {
    expect(columns('TypeError: t is null app.js:1:44', stack)).toEqual([[44, null]]);
  });

  test('the location of a call to console.error, or in another file, is not taken', () => {
    expect(columns('Error: full', stack, 'app.js:1:900')).toEqual([[null, null]]);
    expect(columns('Uncaught Error: full', stack, 'lib.js:1:44')).toEqual([[null, null]]);
  });

  test('crashes that differ only in that column do not share an answer', () => {
    const key = (location: string) =>
      traceKey(tracesIn(lines('Uncaught Error: full', stack, location))[0]);
    expect(key('app.js:1:44')).not.toBe(key('app.js:1:90'));
  });

  test('where the first frames are folded, the last line is the one that threw', () => {
    expect(read('Uncaught Error: full', '    React 4', `    t ${APP}:1`, 'lib.js:2:90')).toEqual([
      ['Error: full', '- lib.js:2:90', `… t ${APP}:1:-`],
    ]);
  });

  test("the console's own trace under that line adds nothing", () => {
    const own = lines(`    t ${APP}:1`, '    (Async: promise callback)', `    e ${APP}:1`);
    expect(columns('Uncaught Error: full', stack, 'app.js:1:44', own)).toEqual([[44, null]]);
  });

  test.each([' ', '\n'])(
    'under a stack logged as text, the location after %j is no frame',
    (gap) => {
      const logged = lines(`t@${APP}:1:44`, `@${APP}:1:54`);
      expect(columns('Error: full', `${logged}${gap}app.js:1:900`)).toEqual([[44, 54]]);
    },
  );

  test('a minified name may be a word or a number', () => {
    const names = ['on', 'at', '12', 't'];
    expect(read('Uncaught Error: full', ...names.map((name) => `    ${name} ${APP}:1`))).toEqual([
      ['Error: full', ...names.map((name) => `${name} ${APP}:1:-`)],
    ]);
  });
});

describe('Safari', () => {
  test('names that are words, and the older wording of a line', () => {
    expect(
      read('[Error] No seats', '\terror (a.js:1:4)', '\tat (a.js:1:9)', '\tt (a.js, line 2)'),
    ).toEqual([['No seats', 'error a.js:1:4', 'at a.js:1:9', 't a.js:2:-']]);
  });

  test('an anonymous function has no name in any language', () => {
    expect(read('[Error] Error: full', '\t(анонимная функция) (a.js:1:4)')).toEqual([
      ['Error: full', '- a.js:1:4'],
    ]);
  });

  test('with its tabs lost, a native function does not end the trace', () => {
    expect(read('[Error] Error: full', 't (a.js:1:4)', 'forEach', 'e (a.js:1:9)')).toEqual([
      ['Error: full', 't a.js:1:4', '… e a.js:1:9'],
    ]);
  });

  test('the calls that logged an error or rejected a promise did not throw it', () => {
    expect(read('Error: full — a.js:1:4', '\tt (a.js:1:90)')).toEqual([
      ['Error: full — a.js:1:4', '- a.js:1:4', '… t a.js:1:90'],
    ]);
    expect(read('[Error] Unhandled Promise Rejection: Error: full', '\tt (a.js:1:90)')).toEqual([
      ['Error: full', '… t a.js:1:90'],
    ]);
  });
});

describe('an entry that was copied without its stack', () => {
  test.each([
    'Uncaught TypeError: t is null app.js:1:44',
    'TypeError: t is null      app.js:1:44',
    'app.js:1 Uncaught TypeError: t is null (at app.js:1:44)',
  ])('%j gives one frame', (entry) => {
    expect(read('On load:', entry, 'Uncaught Error: full', '    at t (app.js:1:9)')).toEqual([
      ['TypeError: t is null', '- app.js:1:44'],
      ['Error: full', 't app.js:1:9'],
    ]);
  });

  test.each([
    'Error: cannot compile app.js:1:44',
    'TypeError: wrong argument in app.js:1:44',
    'Uncaught Error: cannot read src/app.js:1:44',
    'Uncaught Error: no answer from ferry.test:80:1',
  ])('%j only mentions a location', (text) => {
    expect(read(text)).toEqual([]);
  });
});

const MODULE = '[project]/src/deck.ts [app-client] (ecmascript)';

test.each([
  ['t @ a.js:3', `${MODULE} @ a.js:4`],
  [`t@${APP}:3:1`, `${MODULE}@${APP}:4:1`],
  ['t\nsrc/a.ts (3:1)', `${MODULE}\nsrc/deck.ts (4:1)`],
])("after %j, Turbopack's name for a module is read whole", (...rows) => {
  const traces = tracesIn(lines('Error: full', ...rows));
  expect(traces).toMatchObject([{ frames: [{ function: 't' }, { function: MODULE, line: 4 }] }]);
});

test("Next.js's copy of a native frame is no gap, and React Native's brackets are no part of a message", () => {
  const stack = ['    at Array.map (<anonymous>:null:null)', '    at t (a.ts:3:1)'];
  expect(read(' ERROR  [TypeError: full]', ...stack)).toEqual([
    ['TypeError: full', 'Array.map -:-:-', 't a.ts:3:1'],
  ]);
});
