import { describe, expect, test } from 'vitest';
import { framePosition } from '../../../app/reports/frame-position';
import { framesIn, lines, outlineWithGaps, tracesIn } from './read';

const read = (...rows: string[]) => outlineWithGaps(lines(...rows));
const EXCERPT = [
  '  2 |   log("at quoted (quoted.js:1:2)");',
  "> 3 |   throw new Error('full');",
  '    |         ^',
  ...Array.from({ length: 8 }, (_, index) => ` ${index + 4} | sail();`),
];

describe('Next.js', () => {
  test.each([
    'Object.t [as board]',
    'module evaluation',
    'Deck.useCallback[board]',
    '(app-pages-browser)/./node_modules/@dock/sea-map/a.mjs',
    'on',
    'at',
    '4821',
  ])('the first frame may be named %s', (name) => {
    expect(
      read('Error: full', 'Call Stack', name, 'out\\a.js (1:44)', 't', 'out\\a.js (1:90)'),
    ).toEqual([['Error: full', `${name} out\\a.js:1:44`, 't out\\a.js:1:90']]);
  });

  test.each([
    [
      'double spacing',
      lines('Error: full', 'Call Stack', 't', 'a.js (1:4)', 'e', 'a.js (1:9)').replaceAll(
        '\n',
        '\n\n',
      ),
    ],
    ['one line for each frame', lines('Error: full', 'Call Stack', 't a.js (1:4)', 'e a.js (1:9)')],
    ['no line breaks', 'Error: full Call Stack t a.js (1:4) e a.js (1:9)'],
  ])('a paste with %s', (_name, text) => {
    expect(read(text)).toEqual([['Error: full', 't a.js:1:4', 'e a.js:1:9']]);
  });

  test('frames with no position keep their order in the stack', () => {
    const rows = ['map', '<anonymous> (0:0)', 'dial', 'lib/dial.js', 't', 'src/my deck/a.js (1:9)'];
    expect(read('Error: full', 'Call Stack', ...rows)).toEqual([
      ['Error: full', 'map -:-:-', 'dial lib/dial.js:-:-', 't src/my deck/a.js:1:9'],
    ]);
  });

  test("the source's heading is a frame, and its excerpt holds none", () => {
    const source = ['Source', 'src/a.ts (3:9) @ board', '', ...EXCERPT];
    expect(read('Error: full', '', ...source, 'Call Stack', 'sail', 'src/b.ts (8:2)')).toEqual([
      ['Error: full', '… board src/a.ts:3:9', 'sail src/b.ts:8:2'],
    ]);
  });

  test('a heading that the stack repeats counts once', () => {
    const source = ['src/a.ts (3:9) @ board', '', ...EXCERPT];
    const stack = [
      'Call Stack',
      '9',
      '',
      'Hide 8 ignore-listed frame(s)',
      'board',
      'src/a.ts (3:9)',
    ];
    expect(read('Runtime Error', '', 'No seats', '', ...source, ...stack)).toEqual([
      ['No seats', 'board src/a.ts:3:9'],
    ]);
  });

  test('hidden frames may be anywhere, and a folded library is where it stands', () => {
    const [first, second] = [lines('t', 'a.js (1:4)'), lines('e', 'a.js (1:9)')];
    const everywhere = [['Error: full', '… t a.js:1:4', '… e a.js:1:9']];
    const head = lines('Error: full', 'Call Stack');
    expect(read(head, '5', '', 'Show 3 ignore-listed frame(s)', first, second)).toEqual(everywhere);
    expect(read(head, first, second, 'Show collapsed frames')).toEqual(everywhere);
    expect(read(head, first, 'React', second)).toEqual([
      ['Error: full', 't a.js:1:4', '… e a.js:1:9'],
    ]);
  });

  test('a frame that cannot be read leaves a gap', () => {
    const rows = ['n', 'a.js (1:x)', 't', 'a.js (1:4)', 'r', 'a.js (1:x)', 'e', 'a.js (1:9)'];
    expect(read('Error: full', 'Call Stack', ...rows)).toEqual([
      ['Error: full', '… t a.js:1:4', '… e a.js:1:9'],
    ]);
  });

  test('two overlays are two traces', () => {
    const overlay = (message: string) =>
      lines('Console Error', '', message, '', 'Call Stack', 't', 'a.js (1:4)');
    expect(read(overlay('No seats'), overlay('No crew')).map(([message]) => message)).toEqual([
      'No seats',
      'No crew',
    ]);
  });

  test('what its button copies', () => {
    const rows = ['## Error Type', 'Runtime Error', '', '## Error Message', 'No seats', '', ''];
    expect(read(...rows, '    at t (a.js:1:4)')).toEqual([['No seats', 't a.js:1:4']]);
  });
});

describe('Create React App', () => {
  test('excerpts and buttons do not end the trace, and collapsed frames are gaps', () => {
    const text = lines(
      'TypeError: full',
      '▶ 2 stack frames were collapsed.',
      ...['(anonymous function)', 'src/a.js:3', ...EXCERPT, 'View compiled'],
      ...['Module../src/b.js', 'src/b.js:3', ...EXCERPT, 'View compiled'],
      '▶ 20 stack frames were collapsed.',
      ...['fn', 'webpack/bootstrap:150'],
    );
    expect(read(text)).toEqual([
      [
        'TypeError: full',
        '… - src/a.js:3:-',
        'Module../src/b.js src/b.js:3:-',
        '… fn webpack/bootstrap:150:-',
      ],
    ]);
    expect(tracesIn(text)[0].textBetween).toBe('▶ 2 stack frames were collapsed.');
    expect(framesIn(text)[0].textAfter).toBe(lines(...EXCERPT, 'View compiled'));
  });

  test('one compiled frame', () => {
    expect(read('TypeError: full', 'Object.t [as board]', 'http://ferry.test/a.js:1:44')).toEqual([
      ['TypeError: full', 'Object.t [as board] http://ferry.test/a.js:1:44'],
    ]);
  });
});

test("Vite's overlay has a location above its excerpt, and drops its last bracket", () => {
  const frames = ['    at t (file:///v/a.js:1:4)', '    at async e (file:///v/a.js:1:90'];
  const text = lines('The import is missing', '/src/b.js:3:9', ...EXCERPT, ...frames);
  const message = 'The import is missing\n/src/b.js:3:9';
  expect(read(text, 'Click outside to close it.')).toEqual([
    [message, 't file:///v/a.js:1:4', 'e file:///v/a.js:1:90'],
  ]);
  expect(read(text)).toEqual([[message, 't file:///v/a.js:1:4']]);
});

describe("React Native's columns", () => {
  const record = (file: string, more = {}) =>
    JSON.stringify({ stack: [{ file, methodName: 'board', lineNumber: 32, column: 36, ...more }] });
  const lookedUp = (text: string) =>
    framesIn(text).map((frame) => [frame.column, framePosition(frame, () => null).column]);

  test.each([
    ['logcat', lines('Error: full, stack:', 'board@32:36')],
    ['a RAM bundle in logcat', lines('Error: full, stack:', 'board@7.js:1:36')],
    ['the red box', lines('Error: full', 'board', '    index.bundle?platform=ios:32:36')],
    ['a record from Hermes', record('/data/app/bundle-3f9a.js')],
    ['a record from JavaScriptCore', record('main.jsbundle', { arguments: [] })],
  ])('count from 0 in %s', (_name, text) => {
    expect(lookedUp(text)).toEqual([[36, 36]]);
  });

  test.each([
    ["the engine's own stack", lines('Error: full', 'board@index.bundle:32:36')],
    ['LogBox', lines('Error: full', 'Call Stack', 'board', 'index.bundle:32:36')],
    ["a web page's record", record('https://ferry.test/a.js', { arguments: [] })],
  ])('count from 1 in %s', (_name, text) => {
    expect(lookedUp(text)).toEqual([[36, 35]]);
  });
});
