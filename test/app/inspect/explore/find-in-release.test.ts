import { expect, test } from 'vitest';
import { unwrap } from '../../../../app/base/failure';
import { answerCall } from '../../../../app/engine/engine';
import { engineWith } from '../../../support/engine';
import { built, LINE_TOTAL, SAFE_LINE_TOTAL, SUBTOTAL, shop } from '../../../support/shop-releases';

/** Where the `quantity` that ends line 3 of pricing.js is in another release. */
async function follow(sources, options = {}) {
  const { workspace } = await engineWith({
    ...built('2.0.0', shop()),
    ...built('1.0.0', sources, { file: 'chunk-9f.js', ...options }),
  });
  const build = workspace.catalog.builds.find(({ id }) => id.endsWith('app.js')).id;
  const request = { build, source: '0', position: { line: 2, column: 38 }, release: '1.0.0' };
  const { place, note } = unwrap(await answerCall(workspace, 'findInRelease', request));
  return [
    place && `${place.source.displayName}:${place.position.line}:${place.position.column}`,
    note,
  ];
}

test.each([
  ['its function moved down', shop(SUBTOTAL + LINE_TOTAL), 'src/pricing.js:7:38', null],
  [
    'it was indented',
    shop(LINE_TOTAL.replaceAll('\n  ', '\n    ') + SUBTOTAL),
    'src/pricing.js:2:40',
    null,
  ],
  [
    'its line was edited',
    shop(SAFE_LINE_TOTAL + SUBTOTAL),
    'src/pricing.js:2:46',
    'This line is different in 1.0.0.',
  ],
  [
    'its function is in another file',
    shop(`import { lineTotal } from './line';\n${SUBTOTAL}`, { 'line.js': LINE_TOTAL }),
    'src/line.js:2:38',
    'In 1.0.0 this code is in src/line.js.',
  ],
  [
    'its line is gone',
    shop(LINE_TOTAL.replace(/.*const cents.*\n/, '') + SUBTOTAL),
    'src/pricing.js:2:2',
    'That line is not in 1.0.0. This is where it would be.',
  ],
  [
    'its function is gone',
    shop(SUBTOTAL),
    'src/pricing.js:0:0',
    'lineTotal is not in 1.0.0. This is the nearest code.',
  ],
  ['its file is gone', { 'main.js': 'console.log(1);' }, null, 'src/pricing.js is not in 1.0.0.'],
])('a place is followed when %s', async (_, sources, place, note) => {
  expect(await follow(sources)).toEqual([place, note]);
});

test('with no source text, the line number is kept with a warning', async () => {
  const found = await follow(shop(SUBTOTAL + LINE_TOTAL), { sourcesContent: false });
  expect(found).toEqual(['src/pricing.js:2:38', expect.stringContaining('may be other code')]);
});
