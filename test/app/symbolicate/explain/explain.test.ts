import { transformSync } from 'esbuild';
import { decode } from 'react-error-decoder';
import { describe, expect, test } from 'vitest';
import { LogFilter } from '../../../../app/crashes/filter/log-filter';
import { parseReport } from '../../../../app/reports/parse-report';
import { symbolicate } from '../../../../app/symbolicate/symbolicate';
import { Symbolicator } from '../../../../app/symbolicate/symbolicator';
import { crash } from '../../../support/crash';
import { codes, engineOn, engineWith } from '../../../support/engine';
import { folderWith } from '../../../support/folders';

async function traceOf(text, files = {}) {
  const { workspace } = await engineOn(Object.keys(files).length > 0 ? [folderWith(files)] : []);
  return (await symbolicate(workspace, text)).traces[0];
}

async function explanationOf(text, files = {}) {
  return (await traceOf(text, files)).explanation;
}

const reactError = (code, link = `https://react.dev/errors/${code}`) =>
  `Error: Minified React error #${code}; visit ${link} for the full message.`;

describe("React's numbers", () => {
  test('take their arguments as plain text', async () => {
    const [before, after] = decode.collection[31].split('%s');
    const link = 'https://react.dev/errors/31?args[]=%25s%20%26%20%24%26';
    expect((await explanationOf(reactError(31, link))).text).toBe(`${before}%s & $&${after}`);
  });

  test.each([
    reactError(3, 'https://react.dev/errors/3?args[]=a%20b&args[]=c'),
    `Uncaught ${reactError(3, 'https://reactjs.org/docs/error-decoder.html?invariant=3&args[]=a%20b&args[]=c')}`,
    reactError(3, 'https://react.dev/errors/3?args%5B%5D=a%20b&amp;args%5B%5D=c'),
    JSON.stringify({
      stack: reactError(3, 'https://react.dev/errors/3?args[]=a%20b&amp;args[]=c'),
    }),
    `Invariant Violation: ${reactError(3, 'https://react.dev/errors/3?args[]=a%20b&args[]=c').slice(7)}\n    at f (app.js:1:2)`,
  ])('are expanded from %s', async (text) => {
    expect(await explanationOf(text)).toEqual({
      kind: 'error-code',
      isAppCode: true,
      title: 'React error #3',
      text: decode.collection[3].replace('%s', 'a b').replace('%s', 'c'),
      advice: null,
    });
  });

  test('show an argument that was cut off as unknown', async () => {
    const { text } = await explanationOf('Minified React error #3');
    expect(text).toBe(decode.collection[3].replaceAll('%s', '…'));
  });

  test('link to React when they are newer than the table', async () => {
    expect(await explanationOf(reactError(99999))).toMatchObject({
      text: expect.stringContaining('newer version'),
      advice: 'Look it up at https://react.dev/errors/99999',
    });
  });

  test('are explained one by one in a log', async () => {
    const symbolicator = new Symbolicator((await engineOn([])).workspace);
    const answer = (code, args = '') => {
      const message = reactError(code, `https://react.dev/errors/${code}${args}`);
      const [trace] = parseReport(`${message}\n    at f (app.js:1:2)`).traces;
      return symbolicator.answer({ trace, relatedTraces: [] });
    };
    const [first, second] = [await answer(310), await answer(300)];
    expect(first.explanation.text).toContain('more hooks');
    expect(second.explanation.text).toContain('fewer hooks');
    const [seven, eight] = [await answer(31, '?args[]=7'), await answer(31, '?args[]=8')];
    expect(eight.frames).toBe(seven.frames);
    expect(eight.explanation.text).toContain('found: 8');
  });
});

/** Builds a library as a bundler does for production, with its source in the map. */
function productionBuild(source, sourcefile = 'node_modules/ferry/index.ts') {
  const { code, map } = transformSync(source, {
    loader: 'ts',
    sourcefile,
    sourcemap: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"', ngDevMode: 'false', DEV: 'false' },
  });
  return { 'app.js': code, 'app.js.map': map };
}

const stackOf = (files, call) =>
  crash(files['app.js'], call).replace(/\n +at (?!.*app\.js).*/g, '');

async function explainCrash(source, call) {
  const files = productionBuild(source);
  return explanationOf(stackOf(files, call), files);
}

// These are written in the styles of Redux, Immer, MobX, Angular and Svelte.
const BESIDE_NUMBER = `
function short(code) { return 'Minified Ferry error #' + code + '; visit https://ferry.test/' + code; }
function board(seats) {
  if (seats < 0) throw new Error(process.env.NODE_ENV === 'production' ? short(1) : 'No debts.');
  if (seats > 9)
    throw new Error(process.env.NODE_ENV === 'production' ? short(2) : \`Only 9 seats, \` + \`not \${seats}.\`);
}
function sail(seats) { board(seats); return seats; }`;

const DIE = `
function die(error: number, ...args) {
  if (DEV) throw new Error(String(errors[error]));
  const values = args.length > 0 ? ' ' + args.join(',') : '';
  throw new Error(\`[Ferry] minified error nr: \${error}\${values}. Full error at: https://ferry.test/e\`);
}
function fail(code, ...args) { die(code, ...args); return code; }`;

const ARRAY_TABLE = `
const errors = DEV ? ['Closed.', function (deck) { return 'No deck ' + deck + '.'; }] : [];
function enableCars() { if (DEV) errors.push('No cars.', 'No vans.'); }${DIE}`;

const OBJECT_TABLE = `
const nice = { 0: 'Closed.', 7(deck, seat) { return \`No seat \${seat.toString()} on \${deck}.\`; } } as const;
const errors = DEV ? nice : ({} as any);${DIE}`;

const RUNTIME_ERRORS = `
class RuntimeError extends Error {
  constructor(code, message) { super('NG0' + Math.abs(code) + (message ? ': ' + message : '')); }
}
function board(token) { throw new RuntimeError(-203, ngDevMode && \`\${token} is late.\`); }
function count() {
  let message = null;
  if (ngDevMode) message = 'Nobody is aboard.';
  throw new RuntimeError(950, message);
}
function find() { throw new RuntimeError(-201, ngDevMode && 'No such berth.'); }
function rethrow(code) { throw new RuntimeError(code, null); }`;

const BRANCHES = `
function late() {
  if (DEV) {
    const error = new Error(\`too_late\\nThe ferry has left\\nhttps://svelte.dev/e/too_late\`);
    throw error;
  } else {
    throw new Error(\`https://svelte.dev/e/too_late\`);
  }
}`;

describe("other libraries' codes", () => {
  test.each([
    [BESIDE_NUMBER, 'sail(-1)', 'Ferry error #1', 'No debts.'],
    [BESIDE_NUMBER, 'sail(12)', 'Ferry error #2', 'Only 9 seats, not ….'],
    [ARRAY_TABLE, 'fail(0)', 'Ferry error #0', 'Closed.'],
    [ARRAY_TABLE, 'fail(1, "a,b")', 'Ferry error #1', 'No deck a,b.'],
    [ARRAY_TABLE, 'fail(3)', 'Ferry error #3', 'No vans.'],
    [OBJECT_TABLE, 'fail(7, "top", 4)', 'Ferry error #7', 'No seat 4 on top.'],
    [OBJECT_TABLE, 'fail(7, "a,b", 4)', 'Ferry error #7', 'No seat … on ….'],
    [RUNTIME_ERRORS, 'board("a")', 'Angular error NG0203', '… is late.'],
    [RUNTIME_ERRORS, 'count()', 'Angular error NG0950', 'Nobody is aboard.'],
    [RUNTIME_ERRORS, 'rethrow(-201)', 'Angular error NG0201', 'No such berth.'],
    [BRANCHES, 'late()', 'Svelte error too_late', 'The ferry has left'],
  ])('are read from the sources (%#)', async (source, call, title, text) => {
    expect(await explainCrash(source, call)).toMatchObject({ title, text, isAppCode: true });
  });

  test("are found by name in Angular's TypeScript", async () => {
    const source =
      `const enum RuntimeErrorCode {\n  LATE = -203,\n  NO_BERTH = -201,\n}${RUNTIME_ERRORS}`
        .replace('(-203', '(RuntimeErrorCode.LATE')
        .replace(/function find.*/, '');
    const files = productionBuild(source, 'packages/core/src/errors.ts');
    const textOf = async (call) => (await explanationOf(stackOf(files, call), files)).text;
    expect(await textOf('board("a")')).toBe('… is late.');
    expect(await textOf('rethrow(-201)')).toBe("Angular's name for this code is NO_BERTH.");
  });

  test("are read from a plain throw only in the library's own package", async () => {
    const source = "function board() {\n  throw new Error('The ferry is full.');\n}";
    const explainIn = (sourcefile) => {
      const files = productionBuild(source, sourcefile);
      const stack = stackOf(files, 'board()').replace(
        'The ferry is full.',
        'Minified Ferry error #4',
      );
      return explanationOf(stack, { 'app.js.map': files['app.js.map'] });
    };
    expect((await explainIn('node_modules/ferry/src/board.ts')).text).toBe('The ferry is full.');
    expect((await explainIn('src/board.ts')).text).toContain('do not have the full message');
  });

  test('come with a caution from a build that is not confirmed', async () => {
    const files = productionBuild(BESIDE_NUMBER);
    const copies = {
      '1.0.0/app.js.map': files['app.js.map'],
      '1.1.0/app.js.map': `${files['app.js.map']} `,
    };
    const trace = await traceOf(stackOf(files, 'sail(-1)'), copies);
    expect(trace.builds[0].certainty.level).toBe('unconfirmed');
    expect(trace.explanation).toMatchObject({
      text: 'No debts.',
      advice: expect.stringContaining('not confirmed'),
    });
  });

  test('are not guessed', async () => {
    const files = productionBuild(BESIDE_NUMBER);
    const stack = stackOf(files, 'sail(12)');
    const refusal = (why) => ({
      text: expect.stringContaining(why),
      advice: 'Look it up at https://ferry.test/2',
    });
    expect(await explanationOf(stack)).toMatchObject(refusal('is not open'));
    expect(await explanationOf(stack.split('\n')[0], files)).toMatchObject(
      refusal('no stack trace'),
    );

    const renumbered = productionBuild(BESIDE_NUMBER.replace('short(2)', 'short(3)'));
    expect(await explanationOf(stack, renumbered)).toMatchObject(refusal('do not have'));
    expect((await explainCrash(OBJECT_TABLE, 'fail(1)')).text).toContain('do not have');

    const table = productionBuild(OBJECT_TABLE);
    const doubted = { ...table, 'app.js': `${table['app.js']}//# debugId=${crypto.randomUUID()}` };
    doubted['app.js.map'] = { ...JSON.parse(table['app.js.map']), debugId: crypto.randomUUID() };
    expect((await explanationOf(stackOf(table, 'fail(0)'), doubted)).text).toContain('may not be');
  });

  test('need no explanation in a development build', async () => {
    const text = 'Error: NG0100: Expression has changed\n    at f (app.js:1:2)';
    expect(await explanationOf(text)).toBeUndefined();
  });
});

describe('a browser extension', () => {
  const ID = 'abcdefghijklmnopabcdefghijklmnop';
  const source =
    'function fill(page) {\n  return page.form.name;\n}\nfunction run() {\n  return fill({}) + 1;\n}';
  const files = productionBuild(source, 'src/content.ts');
  const own = stackOf(files, 'run()').replaceAll('app.js', `chrome-extension://${ID}/app.js`);
  const foreign = own.replace(/:1:(\d+)/g, ':40:$1');

  test.each([
    `chrome-extension://${ID}/a.js`,
    'moz-extension://0b7e4c1a-52d3/a.js',
    'safari-extension://com.a.b/a.js',
    'safari-web-extension://0B7E4C1A/a.js',
    'webkit-masked-url://hidden/',
  ])('is recognised at %s', async (url) => {
    const trace = await traceOf(`TypeError: no\nmap@[native code]\nf@${url}:2:51`, files);
    expect(trace.frames.map(codes)).toEqual([['native'], ['browser-extension']]);
    expect(trace.explanation).toMatchObject({ kind: 'browser-extension', isAppCode: false });
  });

  test('is not blamed for a handler that it only wrapped, or below lost frames', async () => {
    const wrapper = `    at g (chrome-extension://${ID}/a.js:2:51)`;
    const trace = await traceOf(`${stackOf(files, 'run()')}\n${wrapper}`, files);
    expect(trace.explanation).toBeUndefined();
    expect(codes(trace.frames.at(-1))).toEqual(['browser-extension']);
    expect(await explanationOf(`Error: no\n    ... 3 more\n${wrapper}`)).toBeUndefined();
  });

  test("is not taken for another release of the app's file of the same name", async () => {
    const trace = await traceOf(foreign, files);
    expect(trace.explanation.text).toContain(ID);
    expect(trace.builds).toMatchObject([{ winner: null, doubts: [] }]);
  });

  test('is answered when its own build is open, and doubted when that is another release', async () => {
    const trace = await traceOf(own, files);
    expect(trace.explanation).toBeUndefined();
    expect(trace.frames[0]).toMatchObject({
      function: 'fill',
      original: { position: { line: 1 } },
    });

    const doubted = await traceOf(foreign, { ...files, 'manifest.json': { manifest_version: 3 } });
    expect(doubted.explanation).toBeUndefined();
    expect(doubted.builds[0].certainty.level).toBe('doubted');
  });
});

describe('a chunk that failed to load', () => {
  const releases = { '2.3.0/cart-4be1c07a.js': 'a()', '2.4.0/cart-9f21d3b0.js': 'b()' };
  const url = 'https://shop.test/assets/cart-4be1c07a.js';

  test.each([
    `TypeError: Failed to fetch dynamically imported module: ${url}?t=1`,
    `TypeError: error loading dynamically imported module: ${url}`,
    `ChunkLoadError: Loading chunk 7 failed.\n(missing: ${url})\n    at f (app.js:1:2)`,
    'ChunkLoadError: Failed to load chunk /assets/cart-4be1c07a.js from module 964',
  ])('names the release that has it: %s', async (text) => {
    expect(await explanationOf(text, releases)).toMatchObject({
      kind: 'chunk-load',
      isAppCode: false,
      text: expect.stringMatching(/load cart-4be1c07a\.js\..* deploy .* Release 2\.3\.0 has/),
      advice: expect.stringContaining('reload'),
    });
  });

  test('names no release without the file, and does not blame a deploy for a timeout', async () => {
    const safari = await explanationOf('TypeError: Importing a module script failed.', releases);
    expect(safari.text).not.toContain('Release');
    const timeout = await explanationOf(`Loading chunk 7 failed.\n(timeout: ${url})`);
    expect(timeout.text).toContain('timed out');
  });
});

test('"Script error." is explained, and a message that only quotes it is not', async () => {
  expect(await explanationOf('Script error.')).toMatchObject({
    kind: 'cross-origin-script',
    isAppCode: false,
    advice: expect.stringContaining('crossorigin'),
  });
  const quoting = 'Error: expected Script error. to be ignored\n    at f (app.js:1:2)';
  expect(await explanationOf(quoting)).toBeUndefined();
});

test('the log filter leaves a crash with no frames as it is, and does not count it as skipped', async () => {
  const files = productionBuild(BESIDE_NUMBER);
  const symbolicator = new Symbolicator((await engineWith(files)).workspace);
  const filter = new LogFilter(symbolicator, (text) => text, { snippets: () => null });
  const frameless = '10:00:01 ERROR Script error.\n{"message":"Loading chunk 7 failed."}\n';
  const stack = `${stackOf(files, 'sail(12)')}\n`;
  const rewritten = await filter.rewrite(stack, stack);
  const log = frameless + stack + frameless;
  expect(rewritten).toContain('ferry/index.ts:6');
  expect(await filter.rewrite(log, log)).toBe(frameless + rewritten + frameless);
  expect(filter.skippedTraces).toBe(0);
});
