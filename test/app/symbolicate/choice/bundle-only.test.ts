import { expect, test } from 'vitest';
import { unwrap } from '../../../../app/base/failure';
import { answerCall } from '../../../../app/engine/engine';
import { symbolicate } from '../../../../app/symbolicate/symbolicate';
import { codes, engineWith } from '../../../support/engine';
import { crashedRelease, laterRelease, sentryEvent } from '../../../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_CRASH } from '../../../support/sample';

const ID = '85314830-023f-4cf1-a267-535f4e37bb17';

async function answerWithoutMaps(files: Record<string, unknown>, text = SAMPLE_CRASH) {
  const bundles = Object.entries(files).filter(([path]) => !path.endsWith('.map'));
  const { workspace } = await engineWith(Object.fromEntries(bundles));
  const [{ frames, builds }] = (await symbolicate(workspace, text)).traces;
  const [{ options, certainty }] = builds;
  const release = [options[0].release, certainty?.level];
  return { workspace, frame: frames[0], choice: builds[0], release };
}

test('the bundle alone tells the release, and is shown at the frame', async () => {
  const { workspace, frame, release } = await answerWithoutMaps({
    ...laterRelease('2.3.0'),
    ...crashedRelease('2.4.0'),
    ...laterRelease('2.5.0', 'globalThis.more = 1;'),
  });
  expect(release).toEqual(['2.4.0', 'confirmed']);
  expect(frame).toMatchObject({ match: 'unresolved', original: null });
  const { build, position } = frame.generated;
  expect(SAMPLE_BUNDLE.slice(position.column)).toMatch(/^cents/);

  const request = { build, source: null, around: position, isPretty: true };
  const { rows } = unwrap(await answerCall(workspace, 'excerpt', request));
  expect(rows.length).toBeGreaterThan(20);
  expect(rows.map(({ text }) => text).join('')).toBe(SAMPLE_BUNDLE.replaceAll('\n', ''));
});

test('the wrong bundle is doubted, and its frames say so', async () => {
  const { frame, release } = await answerWithoutMaps(laterRelease('2.5.0'));
  expect(release).toEqual(['2.5.0', 'doubted']);
  expect([frame.match, codes(frame).at(-1)]).toEqual(['unresolved', 'poor-fit']);
});

test('releases with the same bundle are not told apart', async () => {
  const files = { ...crashedRelease('2.4.0'), ...crashedRelease('2.4.1') };
  const { choice } = await answerWithoutMaps(files);
  expect([choice.certainty.level, choice.tie.releases]).toEqual([
    'unconfirmed',
    ['2.4.0', '2.4.1'],
  ]);
});

test('a frame with no column confirms nothing', async () => {
  const text = 'Error: no price\n    at https://shop.example.com/shop.min.js:1';
  expect((await answerWithoutMaps(crashedRelease('2.4.0'), text)).release[1]).toBe('unconfirmed');
});

test('a debug ID in the bundle proves its release', async () => {
  const files = {
    ...crashedRelease('2.4.0'),
    ...crashedRelease('2.4.1', { tail: `\n//# debugId=${ID}` }),
  };
  expect((await answerWithoutMaps(files, sentryEvent(ID))).release).toEqual(['2.4.1', 'proven']);
});

test("an extension's file of the same name is not taken for the wrong release", async () => {
  const text = SAMPLE_CRASH.replace(/https:\/\/[^/]+/g, 'chrome-extension://abc');
  const { frame, choice } = await answerWithoutMaps(laterRelease('2.5.0'), text);
  expect([codes(frame), frame.generated, choice.winner]).toEqual([
    ['browser-extension'],
    null,
    null,
  ]);
});
