import fc from 'fast-check';
import { expect, test } from 'vitest';
import { brief, outline } from './read';
import { CONTAINERS, PREFIXES, REWRITES } from './wrappings';

const RUNS = { seed: 2031, numRuns: 2000 };
const MESSAGE = 'TypeError: can\'t read "berth" of <nothing>';
const WRAPS = { ...CONTAINERS, ...PREFIXES, ...REWRITES };

const frame = fc.record({
  function: fc.constantFrom(null, 't', 'Ferry.board', '$e', '__sail', 'get seats', 'größe'),
  file: fc.constantFrom(
    'https://ferry.test/js/main.3f9a.js',
    'https://ferry.test:8443/a.js?v=2&lang=nb',
    'https://cdn.test/npm/@dock/ui@2.1.0/index.mjs',
    'https://ferry.test/app/(trips)/[id]/page.js',
    '/srv/ferry/node_modules/@dock/net/index.js',
    'C:\\Ferry Desk (x64)\\resources\\new\\main.js',
    'index.android.bundle',
  ),
  line: fc.integer({ min: 1, max: 9000 }),
  column: fc.integer({ min: 1, max: 900_000 }),
});
type Frame = typeof frame extends fc.Arbitrary<infer T> ? T : never;

const location = ({ file, line, column }: Frame) => `${file}:${line}:${column}`;
const ENGINES: Record<string, (frame: Frame) => string> = {
  v8: (at) => (at.function ? `    at ${at.function} (${location(at)})` : `    at ${location(at)}`),
  firefox: (at) => `${at.function ?? ''}@${location(at)}`,
  hermes: (at) => `    at ${at.function ?? 'anonymous'} (address at ${location(at)})`,
  datadog: (at) => `  at ${at.function ?? '<anonymous>'} @ ${location(at)}`,
};

const keyOf = (table: object) => fc.constantFrom(...Object.keys(table));
const frames = fc.array(frame, { minLength: 2, maxLength: 6 });
const print = (engine: string, all: Frame[]) => [MESSAGE, ...all.map(ENGINES[engine])].join('\n');
const expected = (all: Frame[]) => [[MESSAGE, ...all.map((one) => brief({ ...one, text: '' }))]];

test("any engine's frames come out of any stack of wrappings unchanged", () => {
  const rewrite = fc.array(keyOf(REWRITES), { maxLength: 1 });
  const wrappings = fc.array(keyOf({ ...CONTAINERS, ...PREFIXES }), { maxLength: 3 });
  fc.assert(
    fc.property(keyOf(ENGINES), frames, rewrite, wrappings, (engine, all, inner, outer) => {
      const text = [...inner, ...outer].reduce(
        (held, name) => WRAPS[name](held),
        print(engine, all),
      );
      expect(outline(text), text).toEqual(expected(all));
    }),
    RUNS,
  );
});

test('a structured report comes out of any stack of wrappings unchanged', () => {
  const wrappings = fc.array(keyOf({ ...CONTAINERS, ...PREFIXES }), { maxLength: 2 });
  fc.assert(
    fc.property(frames, fc.constantFrom(0, 2), wrappings, (all, indent, names) => {
      const report = JSON.stringify({ message: MESSAGE, stack: all }, null, indent);
      const text = names.reduce((held, name) => WRAPS[name](held), report);
      expect(outline(text), text).toEqual(expected(all));
    }),
    RUNS,
  );
});

test('a trace broken at any width of terminal keeps its positions', () => {
  const positions = (rows: string[][]) => rows.flat().map((row) => /:\d+:\d+$/.exec(row)?.[0]);
  fc.assert(
    fc.property(keyOf(ENGINES), frames, fc.integer({ min: 50, max: 90 }), (engine, all, width) => {
      const text = print(engine, all).replace(new RegExp(`.{${width}}(?=.)`, 'g'), '$&\n');
      expect(positions(outline(text)), text).toEqual(positions(expected(all)));
    }),
    RUNS,
  );
});

test('a record cut off anywhere gives only positions that it had', () => {
  fc.assert(
    fc.property(keyOf(ENGINES), frames, fc.nat(), (engine, all, cut) => {
      const record = JSON.stringify({ stack: print(engine, all) });
      const text = record.slice(0, cut % record.length);
      const positioned = outline(text).flatMap((trace) =>
        trace.slice(1).filter((row) => /:\d/.test(row)),
      );
      expect(positioned, text).toEqual(expected(all)[0].slice(1, positioned.length + 1));
    }),
    RUNS,
  );
});
