import { expect, test } from 'vitest';
import { parseReport } from '../../../app/reports/parse-report';
import { lines } from './read';

test.each([
  [
    'times',
    lines('We sailed at 07:45:10', 'at 9:15', 'at 2031-02-03T04:05:06', 'lunch@12:30', 'tea@16:15'),
  ],
  ['dates', lines('Error: late', '    at Mon Feb 3 2031 11:15:26', '    at 03/Feb/2031:11:15:26')],
  [
    'ports',
    lines(
      'Error: refused',
      '  at http://ferry.test:8080',
      '  at db.ferry.test:5432',
      '  at 10.1.2.3:80',
    ),
  ],
  [
    'addresses',
    lines('deploy@ferry.test:22', 'git@git.test:2222', 'postgres://app@db.test:5432', 'ui@2.1.0'),
  ],
  [
    'prose with a location',
    lines('It breaks at app.js:3:14 on Safari.', 'And maybe at lib.js:8:2'),
  ],
  ['prose that starts with "at"', lines('Error: none', 'at least', 'at noon (roughly)')],
  [
    'Python',
    lines(
      'Traceback (most recent call last):',
      '  File "ferry.py", line 3, in board',
      '  File "<string>", line 1, in <module>',
      'ValueError: full',
    ),
  ],
  [
    'Java',
    lines(
      'java.lang.Error: full',
      '\tat a.Ferry.board(Ferry.kt:3)',
      '\tat a.b.c(SourceFile:8)',
      '\tat a.b.d(Unknown Source:2)',
      '\tat a.b.e(Native Method)',
    ),
  ],
  [
    'Go',
    lines(
      'panic: full',
      'main.board(0x1)',
      '\t/src/ferry/main.go:31 +0x1d',
      'main.main()',
      '\t/src/ferry/main.go:8',
    ),
  ],
  ['Ruby', lines("ferry.rb:3:in 'board': full (RuntimeError)", "\tfrom ferry.rb:8:in '<main>'")],
  [
    '.NET',
    lines(
      'System.InvalidOperationException: full',
      '   at Ferry.Board(Int32 seats) in C:\\src\\Ferry.cs:line 31',
      '   at Ferry.Main()',
    ),
  ],
  [
    'Rust',
    lines(
      "thread 'main' panicked at src/main.rs:3:14:",
      '   0: ferry::board',
      '             at ./src/main.rs:3:14',
    ),
  ],
  ['PHP', lines('Fatal error: Uncaught Error: full in /www/a.php:3', '#0 /www/b.php(8): board()')],
  [
    'Dart',
    lines(
      'StateError: full',
      '#0      board (package:ferry/a.dart:3:14)',
      '#1      main (file:///a.dart:8:2)',
    ),
  ],
  [
    'tsc',
    lines(
      "src/a.ts:3:14 - error TS2304: Cannot find name 'x'.",
      "src/b.ts(8,2): error TS1005: ';' expected.",
    ),
  ],
  [
    'ESLint',
    lines(
      '/src/a.js',
      '  3:14  error  Unexpected var  no-var',
      'src/b.js:8:2: Missing semicolon. [Error/semi]',
    ),
  ],
  [
    'esbuild',
    lines('✘ [ERROR] Could not resolve "x"', '', '    src/a.js:3:14:', '      3 │ import "x"'),
  ],
  ['webpack', lines('ERROR in ./src/a.ts:3:14', 'ERROR in ./src/b.ts:8:2', ' @ ./src/c.js 1:0-20')],
  ['a list of locations', lines('src/a.js:3:14', 'src/b.js:8:2')],
  ['logged lines', lines('app.js:3 ready', 'app.js:8 connected')],
  [
    'findings as JSON',
    JSON.stringify([{ file: 'a.js', line: 3, column: 14, message: 'Unexpected var' }]),
  ],
  ["a record's caller", JSON.stringify({ msg: 'ready', caller: 'file:///srv/a.js:3:14' })],
  [
    "another language's event",
    JSON.stringify({ frames: [{ filename: 'a.py', lineno: 3, function: 'f' }] }),
  ],
  ['nothing', ''],
])('%s', (_name, text) => {
  expect(parseReport(text)).toEqual({ traces: [], textAfter: text });
});

test.each(['(', '[', '{"a":', '@', ' ', 'at ', '\\', '"', '&amp;', ':1', '<a ', '%25'])(
  'a long run of %j ends and hides nothing after it',
  (unit) => {
    const report = parseReport(`${unit.repeat(100_000)}\n\nError: late\n    at f (a.js:3:14)`);
    expect(report.traces).toMatchObject([{ message: 'Error: late', frames: [{ column: 14 }] }]);
  },
);
