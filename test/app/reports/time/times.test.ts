import { expect, test } from 'vitest';
import { parseReport } from '../../../../app/reports/parse-report';
import { DATE_FORMATS, findTime } from '../../../../app/reports/time/find-time';
import { toIsoTime } from '../../../../app/reports/time/log-time';

const isoOf = (time) => (time ? toIsoTime(time) : null);

test.each([
  ['2026-01-02T03:04:05.678Z', '2026-01-02T03:04:05.678Z'],
  ['[2026-01-02T03:04:05.123456789+01:30]', '2026-01-02T01:34:05.123Z'],
  ['2026-01-02 03:04:05 -0800', '2026-01-02T11:04:05.000Z'],
  ['2026-01-02 03:04:05 UTC', '2026-01-02T03:04:05.000Z'],
  ['2026-01-02 03:04:05,120 ERROR', '2026-01-02T03:04:05.120'],
  ['2026-01-02 03:04:05 CST', '2026-01-02T03:04:05.000'],
  ['2026-01-02 03:04', '2026-01-02T03:04:00.000'],
  ['10.0.0.1 - - [02/Jan/2026:03:04:05 +0100]', '2026-01-02T02:04:05.000Z'],
  ['Fri Jan 02 2026 03:04:05 GMT+0100 (CET)', '2026-01-02T02:04:05.000Z'],
  ['Fri Jan  2 03:04:05 2026', '2026-01-02T03:04:05.000'],
  ['1/2/2026, 12:04:05 AM', '2026-01-02T00:04:05.000'],
  ['1/2/2026, 3:04:05\u202fPM', '2026-01-02T15:04:05.000'],
  ['1/2/2026, 03:04:05', '03:04:05.000'],
  ['Feb 29 03:04:05 web-1 node[7]:', '--02-29T03:04:05.000'],
  ['01-02 03:04:05.678  1234  1250 E', '--01-02T03:04:05.678'],
  ['[23:59:59.999]', '23:59:59.999'],
  ['app.js:12:34', null],
  ['app.js:12:34:56', null],
  ['12:34', null],
  ['25:00:00', null],
  ['2026-02-30T03:04:05Z', null],
  ['2026-13-01T03:04:05Z', null],
])('%s is %s', (text, iso) => {
  expect(isoOf(findTime(text))).toBe(iso);
});

test.each(DATE_FORMATS.flatMap(({ examples }) => examples))('%j is 13 January', (date) => {
  expect(isoOf(findTime(`${date}03:04:05`))).toMatch(/^(?:2026|-)-01-13T03:04:05/);
});

const TIMES = ['2026-01-02T03:04:05.000Z', '2026-01-03T04:05:06.000Z'];
const STACK =
  'Error: expired at 1999-09-09T09:09:09Z\n    at total (app.js:1:2)\n    at run (app.js:1:9)';
const LINES = STACK.split('\n');
const json = JSON.stringify;
const each = (entry: (time: string) => string) => TIMES.map(entry).join('\n');
const sentryFrames = [{ filename: 'app.js', lineno: 1, colno: 2 }];

test.each<[string, string]>([
  ['a prefix on the message', each((time) => `${time} ERROR ${STACK}`)],
  ['a prefix on each line', each((time) => STACK.replace(/^/gm, `web-1  | ${time} `))],
  ['a prefix that is not a known one', each((time) => `(api) at=${time} ${STACK}`)],
  ["pino's milliseconds", each((time) => json({ time: Date.parse(time), err: { stack: STACK } }))],
  ['@timestamp', each((time) => json({ '@timestamp': time, time: 12, message: STACK }))],
  [
    "a Sentry event's seconds",
    each((time) =>
      json({
        timestamp: Date.parse(time) / 1000,
        breadcrumbs: [{ timestamp: 1e9 }],
        exception: {
          values: [{ type: 'Error', value: 'x', stacktrace: { frames: sentryFrames } }],
        },
      }),
    ),
  ],
  [
    'events in an export that has a time of its own',
    json({ time: '2027-01-01T00:00:00Z', events: TIMES.map((date) => ({ date, stack: STACK })) }),
  ],
  [
    "Docker's record for each line",
    each((time) => LINES.map((log) => json({ log: `${log}\n`, time })).join('\n')),
  ],
  [
    "CloudWatch's list of lines",
    json({
      events: TIMES.flatMap((time) =>
        LINES.map((message) => ({ timestamp: Date.parse(time), message })),
      ),
    }),
  ],
  ['a CSV column before the stack', `id,time,stack\n${each((time) => `7,${time},"${STACK}"`)}`],
  [
    'a CSV column after the stack',
    `stack,note,time\n${each((time) => `"${STACK}",due by 2020-02-02T02:02:02Z,"${time}"`)}`,
  ],
  ['logfmt', each((time) => `time=${time} level=error stack=${json(STACK)}`)],
])('the time is read from %s', (_, log) => {
  expect(parseReport(log, { withTimes: true }).traces.map(({ time }) => isoOf(time))).toEqual(
    TIMES,
  );
  expect(parseReport(log).traces.map(({ time }) => time)).toEqual([undefined, undefined]);
});

test('a time in a message is not the time of the crash', () => {
  expect(parseReport(STACK, { withTimes: true }).traces).toMatchObject([
    expect.not.objectContaining({ time: expect.anything() }),
  ]);
});
