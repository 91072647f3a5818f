import { describe, expect, test } from 'vitest';
import { framesIn, outline, tracesIn } from './read';

const APP = 'https://ferry.test/app.js';
const EXPECTED = [['TypeError: full', `board ${APP}:3:14`, `sail ${APP}:8:2`]];
const STACK = `TypeError: full\n    at board (${APP}:3:14)\n    at sail (${APP}:8:2)`;
const json = (value: unknown) => JSON.stringify(value);

/** The two frames, innermost first, under a service's names for the four fields. */
function frames(name: string, file: string, line: string, column: string) {
  return [
    { [name]: 'board', [file]: APP, [line]: 3, [column]: 14 },
    { [name]: 'sail', [file]: APP, [line]: 8, [column]: 2 },
  ];
}
const sentryFrames = () => frames('function', 'abs_path', 'lineno', 'colno').reverse();
const sentryError = (value: string, more = {}) => ({
  type: 'TypeError',
  value,
  stacktrace: { frames: sentryFrames() },
  ...more,
});

test.each([
  ['Sentry', { exception: { values: [sentryError('full')] } }],
  [
    "Sentry's web API",
    {
      entries: [
        {
          data: {
            values: [
              sentryError('full', {
                stacktrace: { frames: frames('function', 'absPath', 'lineNo', 'colNo').reverse() },
              }),
            ],
          },
        },
      ],
    },
  ],
  [
    'Rollbar',
    {
      trace: {
        exception: { class: 'TypeError', message: 'full' },
        frames: frames('method', 'filename', 'lineno', 'colno').reverse(),
      },
    },
  ],
  [
    'Bugsnag',
    {
      exceptions: [
        {
          errorClass: 'TypeError',
          errorMessage: 'full',
          stacktrace: frames('method', 'file', 'lineNumber', 'columnNumber'),
        },
      ],
    },
  ],
  [
    'Raygun',
    {
      Error: {
        ClassName: 'TypeError',
        Message: 'full',
        StackTrace: frames('MethodName', 'FileName', 'LineNumber', 'ColumnNumber'),
      },
    },
  ],
  [
    'Airbrake',
    {
      errors: [
        {
          type: 'TypeError',
          message: 'full',
          backtrace: frames('function', 'file', 'line', 'column'),
        },
      ],
    },
  ],
  [
    'Honeybadger',
    {
      error: {
        class: 'TypeError',
        message: 'full',
        backtrace: frames('method', 'file', 'number', 'column'),
      },
    },
  ],
  [
    'TraceKit',
    { name: 'TypeError', message: 'full', stack: frames('func', 'url', 'line', 'column') },
  ],
  [
    'Grafana Faro',
    { exceptions: [sentryError('full', { stacktrace: { frames: sentryFrames().reverse() } })] },
  ],
  [
    'OpenTelemetry',
    { attributes: [{ key: 'exception.stacktrace', value: { stringValue: STACK } }] },
  ],
  [
    'a stack with its message beside it',
    { name: 'TypeError', message: 'full', stack: `board@${APP}:3:14\nsail@${APP}:8:2` },
  ],
  [
    'the same stack as text and as frames',
    { stack: STACK, parsed: frames('functionName', 'fileName', 'lineNumber', 'columnNumber') },
  ],
  ['the same stack in two strings', { message: STACK, error: { stack: STACK } }],
])('%s', (_name, report) => {
  expect(outline(json(report))).toEqual(EXPECTED);
  expect(tracesIn(json(report))[0].relation).toBeUndefined();
});

describe('Sentry', () => {
  test('minified frames win, and get the debug IDs of their files', () => {
    const mapped = { frames: [{ abs_path: 'src/ferry.ts', lineno: 40, colno: 1, function: 'f' }] };
    const error = sentryError('full', {
      stacktrace: mapped,
      raw_stacktrace: { frames: sentryFrames() },
    });
    const images = [{ type: 'sourcemap', code_file: APP, debug_id: 'AB'.repeat(16) }];
    const event = json({ exception: { values: [error] }, debug_meta: { images } });
    expect(outline(event)).toEqual(EXPECTED);
    expect(framesIn(event)[1].debugId).toBe('abababab-abab-abab-abab-abababababab');
  });

  test('the outermost error comes first', () => {
    const member = sentryError('member', { mechanism: { source: 'errors[0]' } });
    const event = json({
      exception: { values: [member, sentryError('inner'), sentryError('outer')] },
    });
    expect(tracesIn(event).map(({ message, relation }) => [message, relation])).toEqual([
      ['TypeError: outer', undefined],
      ['TypeError: inner', 'cause'],
      ['TypeError: member', 'aggregated'],
    ]);
  });

  test('errors in breadcrumbs are not the crash', () => {
    const breadcrumbs = [{ message: 'Error: earlier\n    at f (a.js:1:2)' }];
    expect(outline(json({ breadcrumbs, exception: { values: [sentryError('full')] } }))).toEqual(
      EXPECTED,
    );
  });

  test('a Hermes column is already 1-based', () => {
    const frame = { filename: 'app:///index.android.bundle', lineno: 1, colno: 901, function: 'f' };
    const [read] = framesIn(
      json(sentryError('js engine: hermes', { stacktrace: { frames: [frame] } })),
    );
    expect([read.column, read.columnUnit]).toEqual([901, undefined]);
  });
});

test("Application Insights has the column only in a frame's text", () => {
  const parsedStack = [
    { method: 'board', fileName: APP, line: 3, assembly: `at async board (${APP}:3:14)` },
  ];
  expect(framesIn(json({ parsedStack }))).toMatchObject([{ column: 14, isAsync: true }]);
});

test('the DevTools protocol counts from zero', () => {
  const callFrames = [
    { functionName: '', scriptId: '5', url: APP, lineNumber: 0, columnNumber: 13 },
  ];
  expect(outline(json({ callFrames }))).toEqual([['', `- ${APP}:1:14`]]);
});

test("window.onerror's one location counts only where there is no stack", () => {
  const event = { message: 'Uncaught TypeError: full', filename: APP, lineno: 3, colno: 14 };
  expect(outline(json(event))).toEqual([['TypeError: full', `- ${APP}:3:14`]]);
  expect(outline(json({ ...event, error: { stack: STACK } }))).toEqual(EXPECTED);
});

test('a cause and a component stack follow their error, whatever the order of the keys', () => {
  const error = {
    cause: { stack: STACK },
    componentStack: `\n    at Seat (${APP}:5:1)`,
    stack: STACK,
  };
  expect(tracesIn(json(error)).map(({ relation }) => relation)).toEqual([
    undefined,
    'cause',
    'component-stack',
  ]);
});

test('the same crash in two events is two traces', () => {
  expect(outline(json({ events: [{ stack: STACK }, { stack: STACK }] }))).toEqual([
    ...EXPECTED,
    ...EXPECTED,
  ]);
});

test('a column that was cut off is left out', () => {
  const text = `{"stack":[{"function":"board","file":"${APP}","line":3,"column":1`;
  expect(outline(text)).toEqual([['', `board ${APP}:3:-`]]);
});

test('a store that writes every number with a point changes nothing', () => {
  const text = `{"stack":[{"function":"board","file":"${APP}","line":3.0,"column":14.0}]}`;
  expect(outline(text)).toEqual([['', `board ${APP}:3:14`]]);
});
