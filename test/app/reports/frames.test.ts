import { describe, expect, test } from 'vitest';
import { brief, framesIn, lines, outline } from './read';

const APP = 'https://ferry.test/app.js';
const only = (line: string) => framesIn(lines('Error: late', line))[0];

describe('one frame', () => {
  test.each([
    [`at Ferry.board [as embark] (${APP}:3:14)`, `Ferry.board [as embark] ${APP}:3:14`],
    [`at <anonymous> (${APP}:3:14)`, `- ${APP}:3:14`],
    [`at board (${APP}:3)`, `board ${APP}:3:-`],
    [`at board (${APP}:0:0)`, `board ${APP}:0:0`],
    [`at board (${APP}:3:14) [angular]`, `board ${APP}:3:14`],
    ['at Array.sort (<anonymous>)', 'Array.sort -:-:-'],
    ['at sort (native:1:11)', 'sort -:-:-'],
    ['at <anonymous>:1:9', '- <anonymous>:1:9'],
    ['at D:\\Ferry (beta)\\main.js:3:14', '- D:\\Ferry (beta)\\main.js:3:14'],
    ['at board (\\\\nas\\my apps\\main.js:3:14)', 'board \\\\nas\\my apps\\main.js:3:14'],
    ['at board (https://ferry.test/a(1.js:3:14)', 'board https://ferry.test/a(1.js:3:14'],
    [
      'at board (https://ferry.test/list.php?p=2:3:14)',
      'board https://ferry.test/list.php?p=2:3:14',
    ],
    ['at tick (ext:core/01_core.js:3:14)', 'tick ext:core/01_core.js:3:14'],
    ['at run (blob:https://ferry.test/9d2c:3:14)', 'run blob:https://ferry.test/9d2c:3:14'],
    ['at ./src/a.js (webpack:///(ssr)/./a.js:3:14)', './src/a.js webpack:///(ssr)/./a.js:3:14'],
    [`board/<@${APP}:3:14`, `board/< ${APP}:3:14`],
    [`module code@${APP}:3:14`, `module code ${APP}:3:14`],
    [`seats["a b"]@${APP}:3:14`, `seats["a b"] ${APP}:3:14`],
    ['@debugger eval code:1:7', '- debugger eval code:1:7'],
    ['f@moz-extension://4e1a/content.js:3:14', 'f moz-extension://4e1a/content.js:3:14'],
    ['https://cdn.test/ui@2.0.1/a.js:3:14', '- https://cdn.test/ui@2.0.1/a.js:3:14'],
    [`at board line 3, column 14 (${APP}:3)`, `board ${APP}:3:14`],
    [`File "${APP}", line 3, col 14, in board`, `board ${APP}:3:14`],
    [`${APP} in board at line 3:14`, `board ${APP}:3:14`],
    [`Line 3 of linked script ${APP}: In function board`, `board ${APP}:3:-`],
    [`2\tFile "${APP}" line 3 col 14 in board`, `board ${APP}:3:14`],
    [`at board (${APP}, line 3, column 14)`, `board ${APP}:3:14`],
    ['\tboard — app.js:3:14', 'board app.js:3:14'],
    ['board\t@\tVM41 app.js:3', 'board VM41 app.js:3:-'],
    ['at board (src/a.ts:3:14 <- tests.js:8:2)', 'board src/a.ts:3:14'],
    [`./.pnpm/ui@next/a.js@${APP}:3:14`, `./.pnpm/ui@next/a.js ${APP}:3:14`],
    ['at board@app.js:3:14', 'board app.js:3:14'],
    ['at board/<@/js/app.js:3:14', 'board/< /js/app.js:3:14'],
    ['at Ferry.t [as board]@app.js:3:14', 'Ferry.t [as board] app.js:3:14'],
    ['at board /srv/app.js:3:14', 'board /srv/app.js:3:14'],
    ['at ? @7.js:3:14', '- 7.js:3:14'],
    ['at @app.js:3:14', '- app.js:3:14'],
    ['at @dock/ui/a.js:3:14', '- @dock/ui/a.js:3:14'],
    ['at ui@2/a.js:3:14', '- ui@2/a.js:3:14'],
    ['at .pnpm/ui@next/a.js:3:14', '- .pnpm/ui@next/a.js:3:14'],
    [' ❯ board src/ferry.ts:3:14', 'board src/ferry.ts:3:14'],
  ])('%s', (line, expected) => {
    expect(brief(only(line))).toBe(expected);
  });

  test.each([
    [`at async board (${APP}:3:14)`, { function: 'board', isAsync: true }],
    [`at async ${APP}:3:14`, { function: null, file: APP, isAsync: true }],
    [`at new Ferry (${APP}:3:14)`, { function: 'Ferry', isConstructor: true }],
    [`async*board@${APP}:3:14`, { function: 'board', isAsync: true }],
    [`setInterval handler*@${APP}:3:14`, { function: null, isAsync: true }],
    [
      `at sum (eval at inner (eval at outer (${APP}:3:14)), <anonymous>:1:2)`,
      { function: 'sum', file: APP, line: 3, column: 14, isEval: true },
    ],
    [
      `sum@${APP} line 3 > eval line 1 > Function:5:6`,
      { file: APP, line: 3, column: null, isEval: true },
    ],
    [
      'at $mix (https://ferry.test/a.wasm:wasm-function[9]:0x1f4)',
      { file: 'https://ferry.test/a.wasm', line: null, column: null, wasmOffset: 500 },
    ],
    ['mix@https://ferry.test/a.wasm:wasm-function[9]:0x1f4', { function: 'mix', wasmOffset: 500 }],
    [
      `mix@${APP} line 7 > WebAssembly.Module:wasm-function[9]:0x1f4`,
      { line: null, wasmOffset: 500 },
    ],
    [
      `mix ${APP} line 7 > WebAssembly.Module:500`,
      { function: 'mix', line: null, wasmOffset: 500 },
    ],
    ['mix https://ferry.test/a.wasm:500', { file: 'https://ferry.test/a.wasm', wasmOffset: 500 }],
  ])('the marks of %s', (line, expected) => {
    expect(only(line)).toMatchObject({ ...expected, text: line });
  });
});

describe("Hermes's columns", () => {
  const units = (...rows: string[]) => framesIn(lines(...rows)).map((frame) => frame.columnUnit);

  test('an address is a bytecode offset, and `anonymous` is no name', () => {
    const frame = only('at anonymous (address at main.jsbundle:1:0)');
    expect(frame).toMatchObject({ function: null, column: 0, columnUnit: 'bytecode' });
  });

  test('source text is counted in bytes where the trace shows its engine', () => {
    expect(units('Error: late, js engine: hermes', 'at f (a.js:1:9)')).toEqual(['utf8']);
    expect(units('at map (native)', 'at global (a.js:1:9)')).toEqual([undefined, 'utf8']);
    expect(units('at f (a.js:1:4)', 'at global (a.js:1:9)')).toEqual(['utf8', 'utf8']);
  });

  test('either sign alone is one that V8 gives too', () => {
    expect(units('at Array.map (native)', 'at f (a.js:1:9)')).toEqual([undefined, undefined]);
    expect(units('at anonymous (a.js:1:9)')).toEqual([undefined]);
  });

  test("React Native's summary gives offsets with no file", () => {
    expect(only('board@1:5200')).toMatchObject({
      file: null,
      column: 5200,
      columnBase: 0,
      columnUnit: 'bytecode',
    });
  });
});

describe('copies of consoles and overlays', () => {
  test.each([
    ['Chrome', ['board @ app.js:3', 'setTimeout (async)', '(anonymous) @ app.js:8'], 'app.js'],
    ['Firefox', [`    board ${APP}:3`, '    React 7', `    <anonymous> ${APP}:8`], APP],
    ['Safari', ['\tboard (app.js:3)', '\t(anonymous function) (app.js:8)'], 'app.js'],
    ['Bugsnag', ['app.js:3 - board', 'app.js:8 - <unknown>'], 'app.js'],
    ['React Native', ['board', '  app.js:3', '<unknown>', '  app.js:8'], 'app.js'],
    ['older Firefox', ['board', `${APP}:3`, '<anonymous>', `${APP}:8`], APP],
    ['a table', ['| board | @ | app.js:3 |', '| (anonymous) | @ | app.js:8 |'], 'app.js'],
  ])('%s', (_name, rows, file) => {
    expect(outline(lines('Uncaught RangeError: full', ...rows))).toEqual([
      ['RangeError: full', `board ${file}:3:-`, `- ${file}:8:-`],
    ]);
  });

  test('the overlay of Next.js', () => {
    const rows = ['Call Stack', 'board', 'src/a.tsx (3:14)', 'sail', 'src/b.tsx (8:2)'];
    expect(outline(lines('Unhandled Runtime Error', 'TypeError: full', '', ...rows))).toEqual([
      ['TypeError: full', 'board src/a.tsx:3:14', 'sail src/b.tsx:8:2'],
    ]);
  });

  test("a web view's console line", () => {
    const head = 'I/chromium( 411): [INFO:CONSOLE(3)] "Uncaught TypeError: full';
    const last = `I/chromium( 411):     at board (${APP}:3:14)", source: ${APP} (3)`;
    expect(outline(lines(head, last))).toEqual([['TypeError: full', `board ${APP}:3:14`]]);
  });
});
