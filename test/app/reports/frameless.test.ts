import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { LogSplitter } from '../../../app/reports/log-splitter';
import { parseReport } from '../../../app/reports/parse-report';
import { lines, outline, tracesIn } from './read';

const HIDDEN = 'Script error.';
const IMPORT =
  'TypeError: Failed to fetch dynamically imported module: https://a.test/c-4be1c07a.js';
const CHUNK = 'ChunkLoadError: Loading chunk 7 failed.\n(error: https://a.test/7.4be1c07a.js)';
const REACT =
  'Error: Minified React error #31; visit https://react.dev/errors/31?args[]=a%3A1&args[]=b for the full message.';
const STACK = 'Error: full\n    at total (app.js:1:2)';
const FULL = ['Error: full', 'total app.js:1:2'];
const json = JSON.stringify;

describe.each([HIDDEN, IMPORT, CHUNK, REACT])('%j is a crash', (message) => {
  const prefixed = (prefix) => message.replace(/^/gm, prefix);
  test.each(
    Object.entries({
      alone: message,
      'in a ticket': `Checkout is broken.\n\n${message}\n\nPlease help`,
      'from a console': `app.js:1 Uncaught (in promise) ${message}`,
      'after a label': `window.onerror: ${message}`,
      'after a log prefix': prefixed('2026-01-02T03:04:05Z ERROR [web] '),
      'after a level in lower case': `2026-01-02 03:04:05 error ${message}`,
      'quoted in an email': prefixed('> '),
      'in logfmt': `level=error msg=${json(message)} user=7`,
      'in CSV': `time,message,count\n2026-01-02T03:04:05Z,"${message}",3`,
      'as a record': json({ level: 'error', message }),
      'in a nested record': json({ msg: 'client error', err: { message, stack: message } }),
      'in a list of records': json({ results: [{ message: 'started' }, { message }] }),
      'from window.onerror': json({ message, filename: '', lineno: 0, colno: 0 }),
      'in a Sentry event': json({
        title: message,
        exception: { values: [{ type: 'error', value: message }] },
      }),
    }),
  )('%s', (_, text) => {
    expect(outline(text)).toEqual([[message]]);
  });

  test('among crashes that have stacks', () => {
    const expected = [FULL, [message], FULL, [message]];
    const crashes = [STACK, message, STACK, message];
    expect(outline(lines(...crashes))).toEqual(expected);
    expect(outline(lines(...crashes.map((error) => json({ error }))))).toEqual(expected);
    expect(outline(json(crashes.map((error) => ({ error }))))).toEqual(expected);
    expect(outline(json({ output: lines(...crashes) }))).toEqual(expected);
    expect(outline(lines(...crashes.map((cell) => `7,"${cell}"`)))).toEqual(expected);
  });

  test('that counts once if it is also given with its stack', () => {
    const stack = `${message}\n    at total (app.js:1:2)`;
    const expected = [[message, 'total app.js:1:2']];
    expect(outline(json({ message, stack }))).toEqual(expected);
    expect(outline(json({ error: { message }, stack: 'total@app.js:1:2' }))).toEqual(expected);
    if (message !== HIDDEN) expect(outline(`Title: ${message}\n\n${stack}`)).toEqual(expected);
  });
});

test.each([
  'Users say that they get Script error. all the time',
  'I think it is a Script error.',
  'Script error. is all that Sentry shows',
  '"Script error." keeps coming up',
  'Hello, Script error.',
  'Script error for "cart", needed by: main',
  'ChunkLoadError is what we see after each deploy',
  'We fixed the ChunkLoadError',
  'Should we retry on TypeError: Failed to fetch dynamically imported module in the router?',
  '2026-01-02T03:04:05Z INFO ignoring Script error.',
  'Minified React error #310 means that a hook ran late',
  'NG0201',
  'See: https://svelte.dev/e/effect_orphan',
  "if (error.name === 'ChunkLoadError') reload();",
  json({ ignoreErrors: ['ResizeObserver', HIDDEN, 'ChunkLoadError'] }),
  json({ ignoreErrors: ['ResizeObserver', HIDDEN, 'ChunkLoadError'] }, null, 2),
  json({ breadcrumbs: [{ message: HIDDEN, category: 'console' }] }),
  json({ search: HIDDEN }),
])('%j only mentions a message', (text) => {
  expect(parseReport(text)).toEqual({ traces: [], textAfter: text });
});

test('the text around a message is kept, and its time is read', () => {
  const row = '7,Script error.,2026-01-02T03:04:05Z';
  const time = { kind: 'utc', milliseconds: Date.UTC(2026, 0, 2, 3, 4, 5) };
  expect(parseReport(lines('id,message,time', row), { withTimes: true })).toEqual({
    traces: [{ message: HIDDEN, frames: [], textBefore: 'id,message,time\n7,', time }],
    textAfter: ',2026-01-02T03:04:05Z',
  });
  const record = json({ time: '2026-01-02T03:04:05Z', message: `Uncaught ${IMPORT}` });
  expect(parseReport(record, { withTimes: true }).traces).toMatchObject([
    { message: IMPORT, time },
  ]);
});

test("a record's class, location and component stack stay with its message", () => {
  const [name, message] = ['ChunkLoadError', 'Loading chunk 7 failed.'];
  expect(outline(json({ name, message, stack: '' }))).toEqual([[`${name}: ${message}`]]);
  expect(outline(json({ message: REACT, filename: 'app.js', lineno: 1, colno: 2 }))).toEqual([
    [REACT, '- app.js:1:2'],
  ]);
  const record = json({ error: REACT, componentStack: '\n    at Cart (app.js:1:2)' });
  expect(tracesIn(record)).toMatchObject([{ message: REACT }, { relation: 'component-stack' }]);
});

test('a message with no stack can be a cause', () => {
  expect(tracesIn(lines(STACK, `Caused by: ${IMPORT}`))).toMatchObject([
    { message: 'Error: full' },
    { message: IMPORT, relation: 'cause' },
  ]);
});

test('"Script error." does not become the message of the Firefox stack below it', () => {
  const text = lines(HIDDEN, 'total@https://a.test/app.js:1:2');
  const expected = [[HIDDEN], ['', 'total https://a.test/app.js:1:2']];
  expect(outline(text)).toEqual(expected);
  expect(outline(json({ output: text }))).toEqual(expected);
});

test("a long log is not cut between the two lines of webpack's message", () => {
  const splitter = new LogSplitter({ messageLines: 2, maxBlockLength: LIMITS.reportBytes });
  const blocks = [splitter.push(`start\n${CHUNK}\nserved\n`), splitter.finish()];
  expect(blocks.flatMap(outline)).toEqual([[CHUNK]]);
});
