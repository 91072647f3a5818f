import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBugLookUp } from '../../../../app/api/bugs/look-up';
import { withKnownBug } from '../../../../app/api/known-groups';
import { describeOrigin, logFacts, logWarnings } from '../../../../app/api/present/group-text';
import { NO_SNIPPETS } from '../../../../app/crashes/export/export-content';
import { exportLog } from '../../../../app/crashes/export/log/export-log';
import { symbolicateCrashes } from '../../../../app/crashes/symbolicate-crashes';
import { TimeCounter } from '../../../../app/crashes/triage/time-counter';
import { Triage } from '../../../../app/crashes/triage/triage';
import { Symbolicator } from '../../../../app/symbolicate/symbolicator';
import { engineWith } from '../../../support/engine';
import { buildFourBugRelease, LATER_CODE } from '../../../support/four-bug-program';

const first = buildFourBugRelease('1.0');
const second = buildFourBugRelease('2.0', LATER_CODE);
const BOTH = { ...first.files, ...second.files };

async function read(entries: string[], files: Record<string, unknown> = BOTH) {
  const triage = new Triage(new Symbolicator((await engineWith(files)).workspace), {
    keepsOccurrences: true,
  });
  for (const entry of entries) await triage.feed(`${entry}\n`);
  await triage.endLog();
  return triage;
}

async function summaryOf(entries: string[], baseline?: string[], files = BOTH) {
  const earlier = baseline && (await read(baseline, files));
  return (await read(entries, files)).grouping.summarise(100, earlier?.grouping);
}

const seen = async (...prefixes: string[]) =>
  new Map(logFacts(await summaryOf(prefixes.map((text) => text + first.crash('noPrice'))))).get(
    'Seen',
  );

test('first and last seen say what the log leaves out', async () => {
  expect(await seen('2026-01-02T10:00:00+02:00 ', '2026-01-01T23:00:00Z ERROR Failed\n', '')).toBe(
    '1 Jan 2026 23:00:00 to 2 Jan 2026 08:00:00 UTC. 1 crash has no time, or none in the same form.',
  );
  expect(await seen('2026-01-02 10:00:00 ')).toBe(
    '2 Jan 2026 10:00:00. The log gives no time zone.',
  );
  expect(await seen('Dec 31 23:00:00 web node: ', 'Mar  1 01:00:00 web node: ')).toMatch(
    /^31 Dec 23:00:00 to 1 Mar 01:00:00\. The log gives no year/,
  );
  expect(await seen('23:59:58 ', '00:00:01 ', '23:59:59 ', '00:10:00 ')).toMatch(
    /^23:59:58 to 00:10:00\. The log gives no clear date/,
  );
  expect(await seen('', '')).toBeUndefined();
});

test('a time on the line above a trace survives where a large log is cut', async () => {
  const above = `2026-01-02T03:04:05Z ERROR Request failed ${'.'.repeat(3000)}`;
  const { crashes, timeline } = await summaryOf(
    Array(500).fill(`${above}\n${first.crash('noTax')}`),
  );
  expect([crashes, timeline.untimed]).toEqual([500, 0]);
});

test("a group's chart counts each time in the log's interval for it, in any order", () => {
  const offsets = fc.array(fc.tuple(fc.nat(9), fc.nat(400), fc.boolean()), { minLength: 1 });
  const property = fc.property(offsets, (entries) => {
    const [log, group] = [new TimeCounter(), new TimeCounter()];
    const inGroup: number[] = [];
    for (const [index, [power, count, isInGroup]] of entries.entries()) {
      const time = { kind: 'utc', milliseconds: 1.7e12 + count * 10 ** power } as const;
      log.add(time);
      if (index > 0 && !isInGroup) continue;
      group.add(time);
      inGroup.push(time.milliseconds);
    }
    const { start, interval, counts, first, last } = log.timelineOf([group], inGroup.length);
    const expected = counts.map(() => 0);
    for (const time of inGroup) expected[Math.floor((time - start) / interval)]++;
    expect(counts).toEqual(expected);
    expect(counts.length).toBeLessThanOrEqual(48);
    expect([first, last]).toEqual([Math.min(...inGroup), Math.max(...inGroup)]);
  });
  fc.assert(property, { seed: 14 });
});

test('a bug is new if only the latest release has it, and an earlier release crashed too', async () => {
  const newIn = async (...args: Parameters<typeof summaryOf>) =>
    (await summaryOf(...args)).groups.map(({ newInRelease }) => newInRelease);
  const [oldPrice, price, refund] = [
    first.crash('noPrice'),
    second.crash('noPrice'),
    second.crash('badRefund'),
  ];
  expect(await newIn([oldPrice, price, refund, first.crash('badCount')])).toEqual([
    null,
    '2.0',
    null,
  ]);
  expect(await newIn([price, refund])).toEqual([null, null]);
  expect(await newIn([price, refund], [oldPrice])).toEqual([null, '2.0']);
  const unordered = {
    ...buildFourBugRelease('blue').files,
    ...buildFourBugRelease('green', LATER_CODE).files,
  };
  expect(await newIn([oldPrice, refund], undefined, unordered)).toEqual([null, null]);
});

test('a baseline is compared by bug ID, and what has no source is not called new', async () => {
  const stranger = 'Error: lost\n    at f (https://example.com/other.js:1:2)';
  const log = [second.crash('noPrice'), second.crash('badRefund'), stranger];
  const earlier = [first.crash('noPrice'), first.crash('noPrice'), stranger.replace(':2', ':7')];
  const { groups, baseline } = await summaryOf(log, earlier);
  expect(groups.map(({ baselineCount }) => baselineCount)).toEqual([2, 0, null]);
  expect(baseline).toEqual({ crashes: 3, unidentified: 1, newGroups: 1 });
  const alone = await symbolicateCrashes((await engineWith(BOTH)).workspace, earlier[0]);
  expect(groups[0].bugId).toBe(alone.traces[0].bugId);
});

test('a fixed bug is back if any of its releases should have the fix', async () => {
  const { groups } = await summaryOf([first.crash('noPrice'), second.crash('badRefund')]);
  const records = groups.map(({ bugId: id }) => ({
    id,
    state: 'fixed',
    fixedIn: '2.0',
    brokenIn: [],
  }));
  expect(groups.map((group) => withKnownBug(group, createBugLookUp(records)))).toMatchObject([
    { known: { isRegression: false } },
    { known: { isRegression: true }, newInRelease: null },
  ]);
});

test("a group's crashes are opened in the log's order, each with its own message and release", async () => {
  const saying = (release, text) => release.crash('badRefund').replace(/.*/, `Error: ${text}`);
  const triage = await read([
    saying(first, 'a'),
    first.crash('noTax'),
    saying(second, 'b'),
    saying(first, 'c'),
  ]);
  const [group] = triage.grouping.summarise(1).groups;
  const opened = await Promise.all([0, 1, 2].map((index) => triage.withCrash(group, index)));
  expect(
    opened.map(({ occurrence, traces: [{ message, builds }] }) => [
      occurrence.number,
      message,
      builds[0].options[0].release,
    ]),
  ).toEqual([
    [1, 'Error: a', '1.0'],
    [3, 'Error: b', '2.0'],
    [4, 'Error: c', '1.0'],
  ]);
  await expect(triage.withCrash(group, 3)).rejects.toThrow('not kept');
});

test('a log against the wrong release warns in each format, and its ticket names no function', async () => {
  const crashes = [second.crash('noPrice'), second.crash('badRefund'), 'Script error.'];
  const triage = await read(crashes, first.files);
  const log = await triage.withExamples(triage.grouping.summarise(100));
  expect(log).toMatchObject({ crashes: 3, doubted: 2, notAppCode: 1, releases: [] });
  for (const format of ['ticket', 'v8', 'markdown'] as const)
    expect(exportLog(format, log, NO_SNIPPETS)).toMatch(
      /^3 crashes.*\n\n.*Warning.*affects 2 of the 3 crashes/,
    );
  expect(JSON.parse(exportLog('json', log, NO_SNIPPETS)).doubts).toMatchObject([
    { file: 'https://example.com/till.js', reasons: [{ code: 'poor-fit' }] },
  ]);
  const ticket = exportLog('ticket', log, NO_SNIPPETS);
  expect(ticket).not.toContain('src/till.js');
  expect(ticket).toMatch(/Not the app's code: 1 crash\n\n1\. 1 crash: /);
  expect(logWarnings(await summaryOf(crashes))).toEqual([]);
});

test('groups of one bug are told apart by their callers', async () => {
  const [message, inPrice, inSell, ...rest] = first.crash('noPrice').split('\n');
  const otherCallers = first.crash('badRefund').split('\n').slice(2);
  const crashes = [[inSell, ...rest], otherCallers].map((callers) =>
    [message, inPrice, ...callers].join('\n'),
  );
  const origins = async (entries: string[]) => {
    const log = await summaryOf(entries);
    return log.groups.map((group) => describeOrigin(group, log));
  };
  expect(await origins(crashes)).toEqual([
    'called from sell, from globalThis.bugs.noPrice',
    'called from refund, from globalThis.bugs.badRefund',
  ]);
  expect(await origins([crashes[0], first.crash('badRefund')])).toEqual([
    '',
    'from refund in till.js',
  ]);
});
