import { describe, expect, test } from 'vitest';
import { withChanges } from '../../../../app/crashes/changes/crash-changes';
import { symbolicateCrashes } from '../../../../app/crashes/symbolicate-crashes';
import { engineWith } from '../../../support/engine';
import {
  built,
  LINE_TOTAL,
  releasesOf,
  SAFE_LINE_TOTAL,
  SUBTOTAL,
  shop,
} from '../../../support/shop-releases';

const SAFE = shop(SAFE_LINE_TOTAL + SUBTOTAL);

async function compare(
  releases,
  { crashed = '2.0.0', more = {}, since = undefined, edit = String } = {},
) {
  const { files, trace } = releasesOf({ [crashed]: shop(), ...releases }, crashed);
  const { workspace } = await engineWith({ ...files, ...more });
  const report = await symbolicateCrashes(workspace, edit(trace), {});
  const { changes, sentences, warnings } = (await withChanges(workspace, report, since)).traces[0]
    .changes;
  const statuses = changes?.functions.map(({ status }) => status);
  return { ...changes, statuses, text: sentences.join(' '), warnings };
}

describe('the same function in another release', () => {
  test('an edit is listed, with the place of the old line', async () => {
    const { functions, statuses, text } = await compare({
      '1.0.0': shop(`\n\n${SAFE_LINE_TOTAL}${SUBTOTAL}`),
    });
    expect(functions.map(({ label }) => label)).toEqual([
      'lineTotal',
      'subtotal › map callback',
      'subtotal',
      'checkout',
    ]);
    expect(statuses).toEqual(['changed', 'unchanged', 'unchanged', 'unchanged']);
    expect(functions[0].lines.filter(({ kind }) => kind !== 'same')).toMatchObject([
      { kind: 'removed', line: 4, text: '  const cents = (product.price?.cents ?? 0) * quantity;' },
      { kind: 'added', line: 2, text: '  const cents = product.price.cents * quantity;' },
    ]);
    expect(functions[0]).toMatchObject({
      isLineChanged: true,
      otherPlace: { position: { line: 4 } },
    });
    expect(text).toBe(
      'The function that crashed has changed since 1.0.0. There is no difference in 3 other functions in the stack trace. The first open release with this code is 2.0.0.',
    );
  });

  test.each([
    [
      'moved in its file',
      shop(SUBTOTAL + LINE_TOTAL),
      { status: 'unchanged', isFileChanged: true },
    ],
    [
      'given other line ends',
      shop((LINE_TOTAL + SUBTOTAL).replaceAll('\n', '\r\n')),
      { status: 'unchanged', isFileChanged: false },
    ],
    [
      'given a comment',
      shop(LINE_TOTAL.replace('{\n', '{ // why\n') + SUBTOTAL),
      { status: 'reformatted' },
    ],
    [
      'renamed',
      shop((LINE_TOTAL + SUBTOTAL).replaceAll('lineTotal', 'sum1')),
      { status: 'unchanged', otherName: 'sum1' },
    ],
    [
      'moved from another file',
      shop(`import { lineTotal } from './line';\n${SUBTOTAL}`, { 'line.js': LINE_TOTAL }),
      {
        status: 'unchanged',
        isInOtherFile: true,
        otherPlace: { source: { displayName: 'src/line.js' } },
      },
    ],
    [
      'moved from another file and edited',
      shop(`import { lineTotal } from './line';\n${SUBTOTAL}`, { 'line.js': SAFE_LINE_TOTAL }),
      { status: 'changed', isInOtherFile: true },
    ],
    ['added', shop(SUBTOTAL.replace('lineTotal(line)', 'line.total')), { status: 'added' }],
  ])('a function that was %s', async (_, before, expected) => {
    expect((await compare({ '1.0.0': before })).functions[0]).toMatchObject(expected);
  });

  test('a namesake that is still in its own file is another function', async () => {
    const other = { 'other.js': `${SAFE_LINE_TOTAL}globalThis.other = lineTotal;` };
    const withOther = (pricing) => shop(`import './other';\n${pricing}`, other);
    const { statuses } = await compare({
      '1.0.0': withOther(SUBTOTAL.replace('lineTotal(line)', 'line.total')),
      '2.0.0': withOther(LINE_TOTAL + SUBTOTAL),
    });
    expect(statuses[0]).toBe('added');
  });

  test('callbacks of one name are told apart by their code, not their order', async () => {
    const [head, names, totals, ...tail] = SUBTOTAL.split('\n');
    const swapped = [head, totals, names, ...tail].join('\n');
    const moved = await compare({ '1.0.0': shop(LINE_TOTAL + swapped) });
    expect(moved.statuses).toEqual(['unchanged', 'unchanged', 'changed', 'unchanged']);
    expect(moved.text).toContain(
      'has not changed since 1.0.0. In the stack trace, subtotal changed.',
    );
    const edited = await compare({
      '1.0.0': shop(LINE_TOTAL + swapped.replace('=> lineTotal(line)', '=> lineTotal(line) | 0')),
    });
    expect(edited.functions[1]).toMatchObject({
      status: 'changed',
      otherPlace: { position: { line: 6 } },
    });
    const without = [head, names, 'const totals = [lineTotal(lines[0])];', ...tail].join('\n');
    expect((await compare({ '1.0.0': shop(LINE_TOTAL + without) })).statuses[1]).toBe('added');
  });

  test('the chunk may have another name', async () => {
    const { statuses } = await compare({}, { more: built('1.0.0', SAFE, { file: 'chunk-9f.js' }) });
    expect(statuses[0]).toBe('changed');
  });
});

describe('the first release with the code', () => {
  test('releases are ordered by version, and code may have come back', async () => {
    const { comparedWith, history } = await compare({
      '1.2.0': SAFE,
      '1.9.0': shop(),
      '1.10.0': SAFE,
      '3.0.0': SAFE,
    });
    expect(comparedWith).toEqual({ name: '1.10.0', order: 'earlier' });
    expect(history).toMatchObject({ first: '1.9.0', before: '1.2.0' });
  });

  test('it is followed through a move to another file', async () => {
    const inOwnFile = (text) =>
      shop(`import { lineTotal } from './line';\n${SUBTOTAL}`, { 'line.js': text });
    const { history } = await compare({
      '1.0.0': inOwnFile(SAFE_LINE_TOTAL),
      '1.1.0': inOwnFile(LINE_TOTAL),
      '1.2.0': inOwnFile(LINE_TOTAL),
      '1.3.0': shop(),
    });
    expect(history.first).toBe('1.1.0');
  });

  test('comments and layout do not make it newer', async () => {
    const commented = LINE_TOTAL.replace('{\n', '{ // why (and how)\n').replace(
      ' * ',
      '\n/* each */ * ',
    );
    const { history } = await compare({
      '1.0.0': SAFE,
      '1.1.0': shop(commented + SUBTOTAL),
      '1.2.0': SAFE,
    });
    expect(history.first).toBe('1.1.0');
  });

  test('code in the earliest open release is not said to start there', async () => {
    const { text } = await compare({ '1.0.0': shop() });
    expect(text).toContain('This code is already in 1.0.0, the earliest open release.');
  });

  test('another program is not the release before', async () => {
    const more = {
      '1.5.0/dist/lib.js.map': { version: 3, sources: ['lib.ts'], names: [], mappings: 'AAAA' },
    };
    expect((await compare({ '1.0.0': SAFE }, { more })).comparedWith.name).toBe('1.0.0');
  });
});

describe('what is not known', () => {
  test('a map with no source text', async () => {
    const { statuses, text } = await compare(
      {},
      { more: built('1.0.0', SAFE, { sourcesContent: false }) },
    );
    expect(new Set(statuses)).toEqual(new Set(['unknown']));
    expect(text).toContain('The map of 1.0.0 does not hold the text of src/pricing.js.');
    expect(text).toContain('This code is in 2.0.0, and may be older: 1.0.0 could not be compared.');
  });

  test('a release with no maps does not make the code new', async () => {
    const { functions } = await compare({}, { more: { '1.0.0/dist/app.js': 'old();' } });
    expect(functions[0]).toMatchObject({
      status: 'unknown',
      why: expect.stringContaining('no usable map'),
    });
  });

  test('one other release of unknown order is compared, without "since"', async () => {
    const { text, warnings } = await compare({ blue: SAFE }, { crashed: 'green' });
    expect(text).toBe(
      'The function that crashed is different in blue. There is no difference in 3 other functions in the stack trace.',
    );
    expect(warnings).toContain('Their names do not say whether blue came before or after green.');
  });

  test('among several of unknown order, the user chooses', async () => {
    const releases = { blue: SAFE, red: shop() };
    const { comparedWith, text } = await compare(releases, { crashed: 'green' });
    expect(comparedWith).toBeNull();
    expect(text).toMatch(
      /do not say which came before green.*also in red, whose order is not known/,
    );
    expect((await compare(releases, { crashed: 'green', since: 'blue' })).statuses[0]).toBe(
      'changed',
    );
  });

  test('a later release is compared only on request', async () => {
    expect((await compare({ '3.0.0': SAFE })).text).toMatch(/^No release before 2.0.0 is open/);
    expect((await compare({ '3.0.0': SAFE }, { since: '3.0.0' })).text).toContain(
      'is different in the later release 3.0.0.',
    );
  });

  test('a crash from a release that is not open is not compared', async () => {
    const edit = (trace) => trace.replace(/app\.js:\d+/g, 'app.js:5000');
    expect((await compare({ '1.0.0': SAFE }, { edit })).text).toMatch(
      /^Nothing was compared, because/,
    );
  });

  test('a release that fits the crash equally well is not the release before', async () => {
    const twin = Object.entries(built('2.0.0', shop())).map(([path, text]) => [
      path.replace('2.0.0', '1.9.0'),
      `${text}\n`,
    ]);
    const { comparedWith, warnings } = await compare(
      { '1.0.0': SAFE },
      { more: Object.fromEntries(twin) },
    );
    expect(comparedWith.name).toBe('1.0.0');
    expect(warnings.join(' ')).toMatch(/The crash matches (1\.9|2\.0)\.0 as well/);
  });
});
