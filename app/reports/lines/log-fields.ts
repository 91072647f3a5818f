import { type Rule, regex, TIMESTAMP } from '../grammar';

/** `[native code]`, `[...]`, `[4 frames hidden]`, `[cause]` and the like are part of a trace. */
const TRACE_TEXT_IN_BRACKETS =
  /native code|\.\.\.|…|\d+ (?:\w+ )?frame|truncated\]|cause\]|errors\]|Vue warn|\w*Error: /;

/**
 * The fields that a log prefix is made of, in the order in which they are tried. A field may be
 * followed by a colon, and must then be followed by white space, a `[` or the end of the line.
 */
export const LOG_FIELDS: readonly Rule[] = [
  {
    name: 'date, host and program',
    printedBy: 'syslog and journald',
    pattern: /(?:<\d+>)?[A-Z][a-z]{2} [ \d]?\d \d\d:\d\d:\d\d [\w.-]+(?: [\w./-]+(?=:))?/,
    examples: ['<13>Jan  2 03:04:05 web-1 node:', 'Jan 12 03:04:05 web-1'],
  },
  {
    name: 'process, level and tag',
    printedBy: "Android's logcat",
    pattern: /(?:\d+ +\d+ )?[VDIWEF][ /][\w./-]{1,60} {0,20}(?:\( *\d+\))?(?=:)/,
    examples: ['1234 1250 E ReactNativeJS:', 'E/ReactNativeJS( 1234):'],
  },
  {
    name: 'request ID',
    printedBy: 'AWS Lambda and web servers',
    pattern: /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/,
    examples: ['0b7e4c1a-52d3-4f60-9a18-c3d2e1f0a9b8'],
  },
  {
    name: 'date or time',
    printedBy: 'most loggers',
    pattern: TIMESTAMP,
    examples: ['2026-01-02T03:04:05Z', '03:04:05.123 PM', '1/2/2026'],
  },
  {
    name: 'process name and ID',
    printedBy: 'syslog and Heroku',
    // A digit or a colon is required, so that a function such as `useCallback[load]` does not match.
    pattern: /[\w./-]{1,60}\[(?=[^\]]{0,40}(?:\d|\]:))[\w.:-]{1,40}\]/,
    examples: ['sshd[412]', 'app[web]:'],
  },
  {
    name: 'error marker',
    printedBy: 'npm',
    pattern: /npm (?:ERR!|error)/,
    examples: ['npm ERR!', 'npm error'],
  },
  {
    name: 'stream, and whether the line is full or partial',
    printedBy: "Kubernetes' container logs",
    pattern: /std(?:out|err) [FP]/,
    examples: ['stderr F'],
  },
  {
    name: 'level',
    printedBy: 'most loggers',
    pattern: /TRACE|DEBUG|INFO|LOG|NOTICE|WARN(?:ING)?|ERROR|ERR!?|FATAL|SEVERE|CRITICAL/,
    examples: ['ERROR', 'WARNING:'],
  },
  {
    name: 'service name and bar',
    printedBy: 'Docker Compose and PM2',
    pattern: /(?:\d+\|)?[\w.-]{1,60} {0,40}\|/,
    examples: ['web-1  |', '0|app  |'],
  },
  {
    name: 'quote marks, border, bullet or list number',
    printedBy: 'mail clients, terminal tools and editors',
    pattern: />{1,9}|[|│┃•*+-]|#\d{1,3}|\d{1,3}[.)]/,
    examples: ['>>', '│', '•', '#3', '3.'],
  },
  {
    name: 'tag in square brackets',
    printedBy: 'most loggers',
    // Before ` @ `, it is a function name in Chrome's console.
    pattern: regex`\[(?!${TRACE_TEXT_IN_BRACKETS})[^\]\n]{1,80}\](?! @ )`,
    examples: ['[worker 2]', '[Error]'],
  },
];
