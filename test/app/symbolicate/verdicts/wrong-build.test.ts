import { describe, expect, test } from 'vitest';
import { codes, engineWith, lookUpIn } from '../../../support/engine';
import { minify } from '../../../support/maps';
import { crashedRelease, sentryEvent } from '../../../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../../../support/sample';

const ID = '85314830-023f-4cf1-a267-535f4e37bb17';
const OTHER_ID = ID.replace('8', '9');
const verdictOf = (answer) => [answer.match, codes(answer)];

describe('a map with another debug ID is never trusted', () => {
  const padding = 'x'.repeat(5000);
  const buried = (debugId: string) => ({ x_before: padding, debugId, x_after: padding });
  const inline = (debugId: string) =>
    `data:application/json;base64,${Buffer.from(JSON.stringify({ ...SAMPLE_MAP, debugId })).toString('base64')}`;
  const tail = `\n//# debugId=${ID}`;

  test.each([
    ['the report', (id) => crashedRelease('.', { map: buried(id) }), sentryEvent(ID)],
    ['its bundle', (id) => crashedRelease('.', { map: buried(id), tail }), SAMPLE_CRASH],
    ['both', (id) => crashedRelease('.', { map: buried(id), tail }), sentryEvent(ID)],
    [
      'the bundle that holds it',
      (id) => ({ 'shop.min.js': SAMPLE_BUNDLE.replace('shop.min.js.map', inline(id)) + tail }),
      sentryEvent(ID),
    ],
  ])('where indexing missed that ID, and it differs from that of %s', async (_, files, text) => {
    const frameWith = async (id: string) => (await engineWith(files(id))).frames(text)[0];
    expect(verdictOf(await frameWith(ID))).toEqual(['exact', []]);
    expect(verdictOf(await frameWith(OTHER_ID))).toEqual(['approximate', ['debug-id-mismatch']]);
  });

  test('where the user chose it', async () => {
    const { workspace, report } = await engineWith(
      crashedRelease('.', { map: { debugId: OTHER_ID } }),
    );
    const decide = () => ({ build: workspace.catalog.builds[0].id });
    const [frame] = report(sentryEvent(ID), { decide }).traces[0].frames;
    expect(verdictOf(frame)).toEqual(['approximate', ['debug-id-mismatch']]);
    expect(frame.reasons[0].text).toMatch(new RegExp(`${ID}.*${OTHER_ID}`));
  });
});

test('a build that is itself a guess breaks no tie', async () => {
  const source = 'export function schedule(job) {\n  return job.run();\n}';
  const vendor = (folder: string, top: string) => {
    const { code, map } = minify(top + source);
    return { [`${folder}/vendor.js`]: code, [`${folder}/vendor.js.map`]: map };
  };
  const { frames } = await engineWith({
    ...vendor('r1', ''),
    ...vendor('r2', '\n\n'),
    ...crashedRelease('r2', { name: 'shop.77e0b1c2.js' }),
  });
  const text = `${SAMPLE_CRASH.replaceAll('shop.min', 'shop.4be1c07a')}    at https://shop.example.com/vendor.js:${minify(source).placeOf('run')}`;
  expect(verdictOf(frames(text).at(-1))).toEqual(['approximate', ['build-tie']]);
});

test('a position in a bundle that has moved away from its map is in doubt', () => {
  const at = (banner: string) =>
    lookUpIn({ 'shop.min.js': banner + SAMPLE_BUNDLE, 'shop.min.js.map': SAMPLE_MAP })('1:112');
  expect(verdictOf(at(''))).toEqual(['exact', []]);
  expect(verdictOf(at('/*! Shop 2.4 */'))).toEqual(['approximate', ['map-mismatch']]);
});
