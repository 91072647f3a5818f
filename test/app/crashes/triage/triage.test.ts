import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeVariants } from '../../../../app/crashes/triage/merge-variants';
import { Triage } from '../../../../app/crashes/triage/triage';
import { LogSplitter } from '../../../../app/reports/log-splitter';
import { parseReport } from '../../../../app/reports/parse-report';
import { symbolicate } from '../../../../app/symbolicate/symbolicate';
import { Symbolicator } from '../../../../app/symbolicate/symbolicator';
import { engineWith } from '../../../support/engine';
import { buildFourBugRelease, LATER_CODE, withAtSigns } from '../../../support/four-bug-program';

const first = buildFourBugRelease('1.0');
const second = buildFourBugRelease('2.0', LATER_CODE);

async function groupsOf(
  traces: string[],
  files: Record<string, unknown> = { ...first.files, ...second.files },
) {
  const triage = new Triage(new Symbolicator((await engineWith(files)).workspace));
  await triage.feed(traces.join('\n\n'));
  await triage.endLog();
  return triage.grouping.summarise(100).groups;
}

test('one bug is one group across releases and engines, with the builds that it was seen in', async () => {
  const [old, later] = [first.crash('noPrice'), second.crash('noPrice')];
  expect(await groupsOf([withAtSigns(old), old, later, withAtSigns(later), later])).toMatchObject([
    {
      count: 5,
      label: 'price',
      message: expect.stringContaining("(reading 'cents')"),
      builds: [
        { name: '2.0/till.js', count: 3 },
        { name: '1.0/till.js', count: 2 },
      ],
    },
  ]);
});

test('two lines of one function, and two callers of one helper, are different bugs', async () => {
  const bugs = ['noPrice', 'noTax', 'badCount', 'badRefund'] as const;
  const groups = await groupsOf(bugs.flatMap((bug) => [first.crash(bug), second.crash(bug)]));
  expect(groups.map(({ label, count }) => `${count} ${label}`)).toEqual([
    '2 price',
    '2 price',
    '2 positive',
    '2 positive',
  ]);
  expect(new Set(groups.map(({ id }) => id)).size).toBe(4);
});

test('stopping in the middle of a trace makes no group of its first half', async () => {
  const triage = new Triage(new Symbolicator((await engineWith(first.files)).workspace));
  const crash = first.crash('noTax');
  await triage.feed(`${crash}\n${crash}\n${crash.slice(0, -20)}`);
  await triage.cutLog();
  expect(triage.grouping.summarise(100)).toMatchObject({ crashes: 2, groupCount: 1 });
});

test('a group counts its different messages, whatever numbers they hold', async () => {
  const saying = (message: string) => first.crash('badRefund').replace(/.*/, `Error: ${message}`);
  const [{ messages }] = await groupsOf(
    ['no phone', 'no email in 7', 'no email in 8a1f'].map(saying),
  );
  expect(messages).toEqual([
    { text: 'Error: no email in 7', count: 2 },
    { text: 'Error: no phone', count: 1 },
  ]);
});

test('a bug has the same ID in the log of another release', async () => {
  const [[old], [later]] = await Promise.all(
    [first, second].map(({ crash }) => groupsOf([crash('badRefund')])),
  );
  expect(old.id).toBe(later.id);
});

test('a crash from a build that is not open is not grouped by the answers of the wrong map', async () => {
  const traces = [first.crash('noPrice'), second.crash('noPrice'), second.crash('noPrice')];
  const [doubtful, sure] = await groupsOf(traces, first.files);
  expect(sure).toMatchObject({ count: 1, match: 'exact' });
  expect(doubtful).toMatchObject({ count: 2, builds: [] });
  expect(['exact', 'within']).not.toContain(doubtful.match);
});

test('a trace and its cause are one crash, and the cause tells crashes apart', async () => {
  const wrapped = (cause) => `${first.crash('badRefund')}\nCaused by: ${first.crash(cause)}`;
  const groups = await groupsOf([wrapped('noPrice'), wrapped('badCount'), wrapped('noPrice')]);
  expect(groups.map(({ count, example }) => [count, JSON.parse(example.json).length])).toEqual([
    [2, 2],
    [1, 2],
  ]);
});

test.each([
  [
    'a trace cut short joins the only one that it could be',
    [
      ['v8', 'ab'],
      ['v8', 'a'],
    ],
    1,
  ],
  [
    'and stays apart where it could be either of two',
    [
      ['v8', 'ab'],
      ['v8', 'ac'],
      ['v8', 'a'],
    ],
    3,
  ],
  [
    'Safari may lack a caller',
    [
      ['v8', 'abc'],
      ['javascriptcore', 'bc'],
    ],
    1,
  ],
  [
    'V8 may not lack a caller',
    [
      ['v8', 'abc'],
      ['v8', 'bc'],
    ],
    2,
  ],
  [
    'two engines may report different lines for one bug',
    [
      ['v8', 'ab', 'x'],
      ['spidermonkey', 'ab', 'y'],
    ],
    1,
  ],
  [
    'two lines from one engine are two bugs',
    [
      ['v8', 'ab', 'x'],
      ['v8', 'ab', 'y'],
    ],
    2,
  ],
])('%s', (_, variants, bugs) => {
  const counted = variants.map(([engine, callers, line = '']) => ({
    engine,
    callers: [...callers],
    line,
    count: 1,
  }));
  expect(mergeVariants(counted)).toHaveLength(bugs);
  expect(mergeVariants(counted.toReversed())).toHaveLength(bugs);
});

test('a repeated trace gets the answer that it would get alone, whatever its message', async () => {
  const { workspace } = await engineWith({ ...first.files, ...second.files });
  const symbolicator = new Symbolicator(workspace);
  const crash = first.crash('noPrice');
  for (const text of [
    crash,
    crash.replace('TypeError', 'Other'),
    crash.replace("'cents'", "'absent'"),
    crash,
  ]) {
    expect(
      await symbolicator.answer({ trace: parseReport(text).traces[0], relatedTraces: [] }),
    ).toEqual((await symbolicate(workspace, text)).traces[0]);
  }
});

test('a log holds the same traces however it is cut into pieces', () => {
  const crash = first.crash('noTax');
  const entry = fc.constantFrom(
    crash,
    `12:00:01 ERROR ${crash.replace('\n', '\nsecond line of the message\n')}`,
    `${crash}\nCaused by: ${first.crash('noPrice')}`,
    crash.replace(/^/gm, '2026-01-02T03:04:05Z web | '),
    `\n${withAtSigns(crash)}\n`,
    JSON.stringify({ level: 'error', stack: crash }),
    '12:00:02 INFO signed in at noon as a@example.com',
    'INFO served\n'.repeat(30).trimEnd(),
  );
  const essence = (text: string) =>
    parseReport(text).traces.map(({ message, relation, frames }) => [
      message,
      relation,
      frames.length,
    ]);
  let cuts = 0;
  const property = fc.property(
    fc.array(entry, { minLength: 5, maxLength: 40 }),
    fc.integer({ min: 1, max: 900 }),
    (entries, size) => {
      const log = entries.join('\n');
      const splitter = new LogSplitter({ messageLines: 12, maxBlockLength: 1e6 });
      const pieces = log.match(new RegExp(`[^]{1,${size}}`, 'g'));
      const blocks = [...pieces.map((piece) => splitter.push(piece)), splitter.finish()].filter(
        Boolean,
      );
      cuts += blocks.length - 1;
      expect(blocks.join('')).toBe(log);
      expect(blocks.flatMap(essence)).toEqual(essence(log));
    },
  );
  fc.assert(property, { seed: 61, numRuns: 150 });
  expect(cuts).toBeGreaterThan(300);
});

test('a long text with no place to split is still passed on', () => {
  const splitter = new LogSplitter({ messageLines: 12, maxBlockLength: 1000 });
  const blocks = Array.from({ length: 100 }, () => splitter.push('x'.repeat(100)));
  expect(blocks.filter(Boolean).map(({ length }) => length)).toEqual(Array(10).fill(1000));
});
