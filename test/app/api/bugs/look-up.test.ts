import { expect, test } from 'vitest';
import { createBugLookUp } from '../../../../app/api/bugs/look-up';

const id = 'bug-0123456789';
const BLANK = {
  id,
  title: '',
  state: 'open',
  ticket: '',
  note: '',
  fixedIn: '',
  brokenIn: [],
  mergedFrom: [],
};

test('a bug with no record and no sighting is not known', () => {
  expect(createBugLookUp([BLANK])({ id: 'bug-aaaaaaaaaa', releases: [] })).toBeNull();
});

test('a known bug says its state, sightings, ticket and note', () => {
  const [first, last] = [3, 9].map((day) => new Date(2026, 4, day, 12).toISOString());
  const others = { count: 3, first, last, releases: ['2.3', '2.4'] };
  const lookUp = createBugLookUp(
    [{ ...BLANK, ticket: 'SHOP-412', note: 'Reload.' }],
    [{ id, others }],
  );
  expect(lookUp({ id, releases: ['2.4'] }).sentences).toEqual([
    'It is still open.',
    'Seen 3 times before, from 2026-05-03 to 2026-05-09, in 2.3, 2.4.',
    'Ticket: SHOP-412',
    'Note: Reload.',
  ]);
});

test.each([
  [{ fixedIn: '2.5' }, ['2.5'], true, 'Marked fixed in 2.5, but it is back in 2.5.'],
  [{ fixedIn: '2.5' }, ['2.4', '2.10'], true, 'back in 2.10.'],
  [{ fixedIn: '2.5.0' }, ['shop@2.5.0 (blue)'], true, 'back in shop@2.5.0 (blue).'],
  [{ fixedIn: '2.5.0' }, ['v2.5.0-rc.1'], false, 'before the fix'],
  [{ fixedIn: 'shop@2.5.0' }, ['admin@2.5.0'], false, 'cannot tell'],
  [{ fixedIn: '2.5.0 (green)' }, ['2.5.0 (blue)'], false, 'cannot tell'],
  [{ fixedIn: '2.5' }, ['2.4'], false, 'This crash is from 2.4, before the fix.'],
  [{ fixedIn: '2.5' }, ['4be1c07'], false, 'cannot tell whether 4be1c07 came before or after'],
  [{ fixedIn: '2.5' }, [], false, 'The release of this crash is not known.'],
  [
    { brokenIn: ['2.3', '2.4'] },
    ['2.5'],
    true,
    'Marked fixed after 2.3, 2.4, but it is back in 2.5',
  ],
  [{ brokenIn: ['2.2', '2.4'] }, ['2.3'], false, 'before the fix'],
  [{ brokenIn: ['dist'] }, ['dist'], false, 'from dist, where it was already seen'],
  [{ brokenIn: ['2.4', 'main'] }, ['2.5'], false, 'cannot tell'],
  [{}, ['2.5'], false, 'Marked fixed. Mapscope cannot tell'],
])('fixed with %j, and crashed in %j: back is %s', (fields, releases, isRegression, words) => {
  const known = createBugLookUp([{ ...BLANK, state: 'fixed', ...fields }])({ id, releases });
  expect(known).toMatchObject({ isRegression, sentences: [expect.stringContaining(words)] });
});

test('a crash that failed on another property may be another bug in the same function', () => {
  const lookUp = createBugLookUp([{ ...BLANK, failedOn: 'cents' }]);
  const doubts = (message: string) => lookUp({ id, message, releases: [] }).sentences.slice(1);
  expect(doubts("TypeError: Cannot read properties of undefined (reading 'rate')")).toEqual([
    'This may be another bug in the same function: the known one failed on “cents”, and this one on “rate”.',
  ]);
  expect(doubts("TypeError: undefined is not an object (evaluating 'e.price.cents')")).toEqual([]);
  expect(doubts('')).toEqual([]);
});

test('a crash from one of several releases is back only if all of them should have the fix', () => {
  const lookUp = createBugLookUp([{ ...BLANK, state: 'fixed', fixedIn: '2.5' }]);
  expect(lookUp({ id, releases: ['2.5', '2.6'], isTie: true }).isRegression).toBe(true);
  expect(lookUp({ id, releases: ['2.4', '2.5'], isTie: true })).toMatchObject({
    isRegression: false,
    sentences: [
      'Marked fixed in 2.5. This crash is from 2.4 or 2.5, so it may or may not be back.',
    ],
  });
});

test('what was written under a raw ID shows for the bug, until its own line holds it', () => {
  const raw = { ...BLANK, id: 'raw-0123456789', state: 'ignored', ticket: 'S-1', note: 'Reload.' };
  const crash = { id, printedIds: [raw.id], releases: [] };
  const alone = { id, state: 'ignored', ticket: 'S-1', note: 'Reload.' };
  expect(createBugLookUp([raw])(crash)).toMatchObject(alone);
  const seen = [{ id, printedIds: [raw.id], others: null }];
  expect(createBugLookUp([raw], seen)({ id, releases: [] })).toMatchObject(alone);

  const own = { ...BLANK, ticket: 'S-12', note: 'No price.' };
  expect(createBugLookUp([raw, own], seen)(crash)).toMatchObject({
    state: 'open',
    ticket: 'S-12, S-1',
    note: 'No price.\nReload.',
  });
  expect(createBugLookUp([raw, { ...own, mergedFrom: [raw.id] }])(crash).note).toBe('No price.');
});
