import { expect, test } from 'vitest';
import {
  DEFAULT_TABLE,
  filterGroups,
  sortedBy,
  sortGroups,
} from '../../../../renderer/crash/log/group-rows';

const group = (label: string, facts: object) => ({
  label,
  match: 'exact',
  reasons: [],
  messages: [],
  releases: [],
  newInRelease: null,
  ...facts,
});
const GROUPS = [
  group('price', {
    releases: [{ name: '2.10' }],
    timeline: { last: 5 },
    known: { state: 'open', ticket: 'SHOP-4' },
  }),
  group('refund', { newInRelease: '2.10' }),
  group('audit', {
    releases: [{ name: '2.9' }],
    timeline: { last: 9 },
    known: { isRegression: true },
  }),
];
const labels = (groups) => groups.map(({ label }) => label).join(' ');

test('a column sorts both ways, and groups with nothing in it stay last', () => {
  const byLast = sortedBy(DEFAULT_TABLE, 'last');
  expect(labels(sortGroups(GROUPS, byLast))).toBe('audit price refund');
  expect(labels(sortGroups(GROUPS, sortedBy(byLast, 'last')))).toBe('price audit refund');
  expect(labels(sortGroups(GROUPS, sortedBy(byLast, 'bug')))).toBe('audit price refund');
  expect(labels(sortGroups(GROUPS, sortedBy(byLast, 'releases')))).toBe('price audit refund');
  expect(labels(sortGroups(GROUPS, sortedBy(byLast, 'status')))).toBe('audit refund price');
});

test('a group must have every word of the filter, and the chosen release', () => {
  const filtered = (options) => labels(filterGroups(GROUPS, { ...DEFAULT_TABLE, ...options }));
  expect(filtered({ filter: 'shop-4  PRICE' })).toBe('price');
  expect(filtered({ filter: 'shop-4 audit' })).toBe('');
  expect(filtered({ release: '2.9' })).toBe('audit');
});
