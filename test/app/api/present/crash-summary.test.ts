import { expect, test } from 'vitest';
import { bugQueryOf } from '../../../../app/api/bugs/bug-query';
import { summariseCrash } from '../../../../app/api/present/crash-summary';
import { trimFrames } from '../../../../app/api/present/trim-frames';
import { plainVerdictOf, titleOfDoubt } from '../../../../app/api/present/verdict-text';
import { NO_SNIPPETS } from '../../../../app/crashes/export/export-content';
import { ticketText } from '../../../../app/crashes/export/ticket';
import { symbolicate } from '../../../../app/symbolicate/symbolicate';
import { engineOn } from '../../../support/engine';
import { folderWith } from '../../../support/folders';
import { crashedRelease, laterRelease, sentryEvent } from '../../../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../../../support/sample';

const ID = '85314830-023f-4cf1-a267-535f4e37bb17';
const OTHER_ID = '11111111-023f-4cf1-a267-535f4e37bb17';
const [MESSAGE, ...FRAMES] = SAMPLE_CRASH.trimEnd().split('\n');
const RIGHT = crashedRelease('2.4.0');
const PRICING_IS_LIBRARY = crashedRelease('2.4.0', {
  map: { ignoreList: [SAMPLE_MAP.sources.findIndex((source) => source.includes('pricing'))] },
});

async function tracesOf(files, text = SAMPLE_CRASH, options = {}) {
  const { workspace } = await engineOn(files ? [folderWith(files)] : []);
  return (await symbolicate(workspace, text, options)).traces;
}

async function summaryOf(...input: Parameters<typeof tracesOf>) {
  const summary = summariseCrash(await tracesOf(...input));
  return { ...summary, text: summary.sentences.join(' ') };
}

test('the right release gives the function, file, line and release', async () => {
  expect(await summaryOf({ ...RIGHT, ...laterRelease('2.5.0') })).toMatchObject({
    status: 'found',
    text: 'Crashed in lineTotal, at src/cart/pricing.ts, line 20. The crash is from release 2.4.0. All 8 frames match this release.',
    warnings: [],
  });
});

test('the count of matching frames names its file if the trace has others', async () => {
  const text = `${SAMPLE_CRASH.trimEnd()}\n    at run (https://a.example/vendor.js:1:50)`;
  expect((await summaryOf(RIGHT, text)).release.why).toBe(
    'All 8 frames match this release (counting only shop.min.js).',
  );
});

test('releases that tie are named as releases, also without a version', async () => {
  const summary = await summaryOf({ ...crashedRelease('blue'), ...crashedRelease('green') });
  expect(summary.release.label).toBe('release blue or green');
  const three = { ...crashedRelease('blue'), ...crashedRelease('green'), ...crashedRelease('red') };
  expect((await summaryOf(three)).release.label).toBe('one of 3 releases, such as blue or red');
});

test('a tie gives its releases their full names, in the answer and for the history', async () => {
  const files = { ...crashedRelease('shop-1.0.0'), ...crashedRelease('shop-1.1.0') };
  const names = ['shop-1.0.0', 'shop-1.1.0'];
  expect((await summaryOf(files)).release.names).toEqual(names);
  const [trace] = await tracesOf(files);
  expect(bugQueryOf([{ ...trace, bugId: 'bug-0123456789' }]).releases).toEqual(names);
});

test('a template inside its component is named after that', async () => {
  const [trace] = await tracesOf(RIGHT);
  const frame = { ...trace.frames[0], function: null, label: 'Prices › (template)' };
  const { headline } = summariseCrash([{ ...trace, frames: [frame] }]);
  expect(headline).toBe('Crashed in the template of Prices');
});

test('the wrong release names no function and no line', async () => {
  expect(await summaryOf(laterRelease('2.5.0'))).toMatchObject({
    status: 'wrong-release',
    frame: null,
    text: 'Where it crashed is not known. Release 2.5.0 does not match this crash. Do not rely on the functions and lines shown.',
    warnings: [expect.stringContaining('probably not the build that crashed')],
  });
});

test('a line that may be off, a guess and a correction each read differently', async () => {
  const [trace] = await tracesOf(RIGHT);
  const near = summariseCrash([{ ...trace, frames: trace.frames.slice(-1) }]);
  expect(near.sentences[0]).toBe(
    'Probably crashed in top-level code, at src/main.ts, near line 19.',
  );
  const guess = await summaryOf(RIGHT, 'Error: x\n    at l (https://a.example/shop.min.js:1)');
  expect([guess.status, guess.headline.split(' ')[0]]).toEqual(['guess', 'Possibly']);
  expect(guess.warnings).toEqual([expect.stringContaining('has no column')]);
  const corrected = await summaryOf(laterRelease('2.5.0'), SAMPLE_CRASH, {
    decide: () => ({ correct: true }),
  });
  expect(corrected.text).toBe(
    'Possibly crashed in lineTotal, at src/cart/pricing.ts, line 20. That is from release 2.5.0, which may not be the one that crashed.',
  );
});

test('own code is not said to have crashed when it only called what did', async () => {
  const library = await tracesOf(PRICING_IS_LIBRARY);
  expect(summariseCrash(library).headline).toBe('Crashed in library code called from Cart.total');
  const trimmed = library.map((trace) => trimFrames(trace, { hideLibrary: true, depth: 1 }));
  expect(summariseCrash(trimmed)).toEqual(summariseCrash(library));

  const onlyLibrary = [MESSAGE, ...FRAMES.slice(0, 4)].join('\n');
  expect((await summaryOf(PRICING_IS_LIBRARY, onlyLibrary)).headline).toMatch(
    /rashed in library code: lineTotal$/,
  );
  const unmappedCaller = `${onlyLibrary}\n    at z (https://a.example/page.js:1:5)`;
  expect((await summaryOf(PRICING_IS_LIBRARY, unmappedCaller)).place).toBe(
    'src/cart/pricing.ts, line 20',
  );
  const vendor = ['Error: x', '    at z (https://a.example/vendor.js:1:5)', ...FRAMES.slice(1)];
  expect(await summaryOf(RIGHT, vendor.join('\n'))).toMatchObject({
    headline:
      'Crashed in unidentified code called from an unnamed function (subtotal › map callback)',
    warnings: [expect.stringContaining('vendor.js')],
  });
});

test('a cause is named after the error that it led to, or in its place', async () => {
  const cause = `Caused by: ${SAMPLE_CRASH}`;
  const wrapped = await summaryOf(
    RIGHT,
    ['Error: no receipt', ...FRAMES.slice(6), cause].join('\n'),
  );
  expect(wrapped.sentences.slice(0, 2)).toEqual([
    'Crashed in checkOut, at src/main.ts, line 16.',
    'It began as another error, in lineTotal (src/cart/pricing.ts, line 20).',
  ]);
  const outer = 'Error: failed\n    at run (node:internal/main:1:1)';
  expect((await summaryOf(RIGHT, `${outer}\n${cause}`)).headline).toBe(
    'Caused by an error in lineTotal',
  );
});

test('a guessed name and an unconfirmed release are said to be so', async () => {
  const map = { ...SAMPLE_MAP, sourcesContent: undefined };
  expect((await summaryOf(crashedRelease('2.4.0', { map }))).headline).toBe(
    'Crashed in lineTotal (name guessed)',
  );
  const alone = await summaryOf(
    { '2.4.0/shop.min.js.map': map },
    'TypeError: no price\n    at l (shop.min.js:1:169)',
  );
  expect(alone.text).toMatch(
    /^Probably crashed in an unknown function, .* may be from release 2\.4\.0\..*add the bundle/,
  );
});

test('releases that tie are all named', async () => {
  const { release, text } = await summaryOf({ ...RIGHT, ...crashedRelease('2.4.1') });
  expect(release.names).toEqual(['2.4.0', '2.4.1']);
  expect(text).toContain('may be from release 2.4.0 or 2.4.1.');
});

test('with no map there is no place, and a bundle still tells the release', async () => {
  const unknown = 'Where it crashed is not known. No usable source map was found for shop.min.js.';
  expect(await summaryOf(null)).toMatchObject({
    status: 'not-found',
    text: unknown,
    warnings: [expect.stringContaining('nothing is open')],
  });
  const bundles = {
    '2.4.0/shop.min.js': SAMPLE_BUNDLE,
    '2.5.0/shop.min.js': laterRelease('2.5.0')['2.5.0/shop.min.js'],
  };
  expect((await summaryOf(bundles)).text).toBe(
    `${unknown} The crash is from release 2.4.0. All 8 frames match this release.`,
  );
  expect((await summaryOf(laterRelease('2.5.0'), SAMPLE_CRASH, { strict: true })).text).toBe(
    'Where it crashed is not known. No reliable line was found for shop.min.js. It was looked up in release 2.5.0.',
  );
});

test("a crash that is not the app's code says so, and asks for no map", async () => {
  const text = 'TypeError: x\n    at f (chrome-extension://abcdefghijklmnop/content.js:1:50)';
  expect(await summaryOf(RIGHT, text)).toMatchObject({
    status: 'not-app-code',
    text: expect.stringMatching(/browser extension/i),
    warnings: [],
  });
});

test('a debug ID mismatch is titled for what differs', async () => {
  const judged = async (mapId: string, text: string) => {
    const tail = `\n//# debugId=${ID}`;
    const root = folderWith(crashedRelease('.', { map: { debugId: mapId }, tail }));
    const { workspace } = await engineOn([root]);
    const build = workspace.catalog.local.builds[0].id;
    const [trace] = (await symbolicate(workspace, text, { decide: () => ({ build }) })).traces;
    const [doubt] = trace.builds[0].doubts;
    return [doubt.code, titleOfDoubt(doubt), plainVerdictOf(trace.frames[0])];
  };
  expect(await judged(ID, sentryEvent(OTHER_ID))).toEqual([
    'debug-id-mismatch',
    'The crash is from another release',
    'wrong-release',
  ]);
  expect(await judged(OTHER_ID, SAMPLE_CRASH)).toEqual([
    'debug-id-mismatch',
    'The map does not match its bundle',
    'wrong-map',
  ]);
});

test('a ticket has the answer, each warning once, and then the frames', async () => {
  const [answer, warnings, ...rest] = ticketText(
    await tracesOf(laterRelease('2.5.0')),
    NO_SNIPPETS,
  ).split('\n\n');
  expect(answer).toMatch(/^Where it crashed is not known\. Release 2\.5\.0 does not match/);
  expect(warnings).toMatch(/^Warning: .*probably not the build that crashed[^\n]*$/);
  expect(rest.at(-1)).toContain(
    `${MESSAGE}\n1. lineTotal at src/cart/pricing.ts:19:11 [Wrong release?]\n   was l at shop.min.js:1:112\n2.`,
  );
  expect(rest.at(-1)).toContain('3. Array.map [Built in]');

  const two = ticketText(await tracesOf(RIGHT, `${SAMPLE_CRASH}\n${SAMPLE_CRASH}`), NO_SNIPPETS);
  expect(two.match(/^Crash \d of 2\nCrashed in lineTotal/gm)).toHaveLength(2);
});
