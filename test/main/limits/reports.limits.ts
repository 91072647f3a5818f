import { truncateSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, onTestFinished, vi } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { parseReport } from '../../../app/reports/parse-report';
import { Symbolicator } from '../../../app/symbolicate/symbolicator';
import { filterStream } from '../../../main/cli/filter-stream';
import { callsOn } from '../../support/calls';
import { mapscope } from '../../support/command';
import { engineWith } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { mapOf, minify } from '../../support/maps';
import { buildTwoFileProgram, crashOf } from '../../support/two-file-program';
import { limitTest, lowerLimits, numbered, times } from './limit-test';

const MAP = mapOf([[[0, 0, 0, 0]]]);
const TRACE = 'Error: boom\n    at f (app.js:1:1)';
const CAPPED = { env: { NODE_OPTIONS: '--max-old-space-size=384' }, timeout: 50_000 };
const framesIn = (text: string) => parseReport(text).traces.flatMap(({ frames }) => frames);

limitTest('reportBytes', 'a huge report is refused', () => {
  const report = `${folderWith({ 'crash.txt': '' })}/crash.txt`;
  truncateSync(report, LIMITS.reportBytes + 1);
  const { status, stderr } = mapscope(['symbolicate', report], CAPPED);
  expect([status, stderr]).toEqual([1, expect.stringContaining('than the limit of 64 MiB')]);
});

limitTest('contextLines', 'more is refused', () => {
  const source = 'run();\n'.repeat(1000);
  const map = mapOf([[[0, 0, 500, 0]]], { sourcesContent: [source] });
  const path = `${folderWith({ 'app.js.map': map })}/app.js.map`;
  const around = (lines: number) => mapscope(['lookup', path, '1:1', `--context=${lines}`], CAPPED);
  expect(around(LIMITS.contextLines).stdout.match(/run/g)).toHaveLength(
    2 * LIMITS.contextLines + 1,
  );
  expect(around(LIMITS.contextLines + 1).stderr).toContain('from 0 to 100');
});

limitTest('filterBytes', 'a line with no end is passed on in pieces', async () => {
  const { workspace } = await engineWith({});
  const piece = Buffer.alloc(65_536, 'a');
  const count = (4 * LIMITS.filterBytes) / piece.length + 1;
  const written: number[] = [];
  const write = vi.spyOn(process.stdout, 'write');
  write.mockImplementation((bytes) => written.push(bytes.length) > 0);
  onTestFinished(() => write.mockRestore());
  await filterStream(Readable.from(Array(count).fill(piece)), new Symbolicator(workspace), {});
  expect(written).toEqual([...Array(4).fill(LIMITS.filterBytes), piece.length]);
});

limitTest('reportLayers', 'further layers are not unwrapped', () => {
  // With \u escapes, each layer adds to the length and does not double it.
  const quoted = (text: string) =>
    text.replace(/[\\"\n]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const wrapped = (layers: number) =>
    times(layers, String).reduce((text) => `{"stack":"${quoted(text)}"}`, TRACE);
  const messageAt = (layers: number) => parseReport(wrapped(layers)).traces[0]?.message;
  expect(messageAt(LIMITS.reportLayers)).toBe('Error: boom');
  expect(messageAt(LIMITS.reportLayers + 1)).not.toBe('Error: boom');
  expect(messageAt(200)).not.toBe('Error: boom');
});

limitTest('recordDepth', 'what lies deeper is read as a record of its own', () => {
  const record = (depth: number) =>
    `${'{"a":'.repeat(depth)}${JSON.stringify({ stack: TRACE })}${'}'.repeat(depth)}`;
  const traceAt = (depth: number) => parseReport(record(depth)).traces[0];
  expect(traceAt(LIMITS.recordDepth - 1).textBefore).toBeFalsy();
  for (const depth of [LIMITS.recordDepth, 100_000]) {
    expect(traceAt(depth).message).toBe('Error: boom');
    expect(traceAt(depth).textBefore).toContain('{"a":');
  }
});

limitTest('frameCharacters', 'a longer line is no frame', () => {
  const withPath = (length: number) => `Error\n    at f (/${'a'.repeat(length)}.js:1:1)`;
  expect(framesIn(withPath(LIMITS.frameCharacters - 100))).toHaveLength(1);
  expect(framesIn(withPath(LIMITS.frameCharacters))).toEqual([]);
  expect(framesIn(withPath(8_000_000))).toEqual([]);
});

limitTest('messageLines', 'a longer message loses its start, and keeps its frames', () => {
  const traceOf = (lines: number) =>
    parseReport(TRACE.replace('\n', `\n${'and more\n'.repeat(lines - 1)}`)).traces[0];
  expect(traceOf(LIMITS.messageLines).message).toMatch(/^Error: boom/);
  for (const lines of [LIMITS.messageLines + 1, 100_000]) {
    expect(traceOf(lines).message).not.toContain('boom');
    expect(traceOf(lines).frames).toHaveLength(1);
  }
});

limitTest('translatedCharacters', 'a longer message stays minified', async () => {
  const { code, map, placeOf } = minify('export function greet(session) { session.user.id(); }');
  const { report } = await engineWith({ 'app.js': code, 'app.js.map': map });
  const name = /greet\((\w)/.exec(code)[1];
  const translated = (length: number) => {
    const message = `TypeError: ${name}.user is undefined, `.padEnd(length, 'x');
    return report(`${message}\ngreet@app.js:${placeOf(`${name}.user`)}`).traces[0]
      .translatedMessage;
  };
  expect(translated(LIMITS.translatedCharacters)).toContain('session.user');
  expect(translated(LIMITS.translatedCharacters + 1)).toBeNull();
});

limitTest('listedBuilds', 'further builds of the same name are left out', async () => {
  const files = numbered(LIMITS.listedBuilds + 50, (at) => [`${at}/app.js.map`, MAP]);
  const call = await callsOn(files);
  const [trace] = (await call('symbolicate', { text: TRACE })).traces;
  expect(trace.builds[0].options).toHaveLength(LIMITS.listedBuilds);
});

/** The verdict on a crash whose URL names none of three open builds, of which one fits it. */
async function matchByEvidence() {
  const { code, files } = buildTwoFileProgram();
  const others = numbered(2, (at) => [`other-${at}.js.map`, MAP]);
  const { frames } = await engineWith({ ...files('dist'), ...others });
  return frames(crashOf(code, 'https://example.com/api/script'))[0].match;
}

limitTest('triedBuilds', 'with more open, a file is not looked for by its frames', async () => {
  expect(await matchByEvidence()).toBe('approximate');
  lowerLimits({ triedBuilds: 2 });
  expect(await matchByEvidence()).toBe('unresolved');
});

limitTest('triedBytes', 'with more open, a file is not looked for by its frames', async () => {
  lowerLimits({ triedBytes: 200 });
  expect(await matchByEvidence()).toBe('unresolved');
});

/** Sums up a log in which each crash is of a kind of its own, and the last comes twice. */
async function summaryOf(kinds: number) {
  const call = await callsOn({ 'app.js.map': MAP });
  const crashes = times(kinds, (at) => `Error: boom\n    at f (other.js:1:${at + 1})\n`);
  const log = await call('startLog');
  await call('feedLog', { log, text: crashes.join('') + crashes.at(-1), endsFile: true });
  return call('summariseLog', { log });
}

limitTest('crashKinds', 'further kinds are counted, and not grouped', async () => {
  lowerLimits({ crashKinds: 5000 });
  expect(await summaryOf(6000)).toMatchObject({ crashes: 6001, groupCount: 5000, ungrouped: 1001 });
});

limitTest('listedGroups', 'the largest are listed', async () => {
  const { groups, groupCount } = await summaryOf(LIMITS.listedGroups + 100);
  expect([groups.length, groupCount]).toEqual([LIMITS.listedGroups, LIMITS.listedGroups + 100]);
  expect(groups[0].count).toBe(2);
});

async function groupOfRepeats(count: number) {
  const call = await callsOn({ 'app.js.map': MAP });
  const log = await call('startLog');
  await call('feedLog', { log, text: `${TRACE}\n\n`.repeat(count), endsFile: true });
  return (await call('summariseLog', { log })).groups[0];
}

limitTest('occurrences', 'later crashes are counted, and cannot be opened', async () => {
  const count = LIMITS.occurrences + 5;
  expect(await groupOfRepeats(count)).toMatchObject({ count, keptCrashes: LIMITS.occurrences });
});

limitTest('occurrenceBytes', 'once they are used, only examples are kept', async () => {
  lowerLimits({ occurrenceBytes: 1 });
  expect(await groupOfRepeats(10)).toMatchObject({ count: 10, keptCrashes: 2 });
});

limitTest('openLogs', 'the log that was used least recently makes room', async () => {
  const call = await callsOn({ 'app.js.map': MAP });
  const [first, second] = await Promise.all(times(LIMITS.openLogs, () => call('startLog')));
  await call('feedLog', { log: first, text: TRACE, endsFile: true });
  await call('startLog');
  await expect(call('summariseLog', { log: second })).rejects.toThrow('no longer holds this log');
  expect((await call('summariseLog', { log: first })).crashes).toBe(1);
});
