import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KEPT, LIMITS, SERVICE } from '../../../app/api/limits';
import { formatBytes, formatCount } from '../../../app/present/quantities';

function inWords(name: string, value: number) {
  if (/bytes/i.test(name)) return formatBytes(value);
  if (name.endsWith('Milliseconds')) return `${value / 1000} s`;
  return name.endsWith('Seconds') ? `${value} s` : formatCount(value);
}

test('the manual lists every limit, with its value', () => {
  const inCode = Object.entries({ '': LIMITS, 'KEPT.': KEPT, 'SERVICE.': SERVICE }).flatMap(
    ([group, limits]) =>
      Object.entries(limits).map(([name, value]) => [group + name, inWords(name, value)]),
  );
  const rows = readFileSync('docs/security.md', 'utf8').matchAll(
    /^\|[^|]+\| (\d[^|]*?) +\|[^|]+\| `([\w.]+)` +\|$/gm,
  );
  const listed = [...rows].map(([, value, name]) => [name, value]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(inCode));
});
